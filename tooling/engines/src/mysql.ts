import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accounts, database, host, ports } from './addresses.ts';
import type { Engine } from './engine.ts';
import { installDebian, run, unprivileged } from './system.ts';

const { admin, reader } = accounts;
const server = '/usr/sbin/mariadbd';

const setup = `CREATE DATABASE ${database};
CREATE USER ${admin.user}@'${host}' IDENTIFIED BY '${admin.password}';
GRANT ALL ON *.* TO ${admin.user}@'${host}' WITH GRANT OPTION;
CREATE USER ${reader.user}@'${host}' IDENTIFIED BY '${reader.password}';
GRANT SELECT ON *.* TO ${reader.user}@'${host}';
`;

export const mysql: Engine = {
  install() {
    // The programs of mariadb-server, without its system service.
    if (!existsSync(server)) installDebian('mariadb-server-core', 'mariadb-client-core');
  },
  prepare(directory) {
    const user = unprivileged(directory);
    const common = [
      '--no-defaults',
      `--datadir=${join(directory, 'data')}`,
      `--tmpdir=${directory}`,
      '--skip-name-resolve',
    ];
    run({ file: 'mariadb-install-db', args: [...common, '--skip-test-db'], ...user });
    writeFileSync(join(directory, 'setup.sql'), setup);
    const args = [
      ...common,
      `--bind-address=${host}`,
      `--port=${ports.mysql}`,
      `--socket=${join(directory, 'socket')}`,
      `--init-file=${join(directory, 'setup.sql')}`,
      // Debian's defaults, under which 'a', 'A' and 'a ' are equal.
      '--character-set-server=utf8mb4',
      '--collation-server=utf8mb4_general_ci',
      '--innodb-flush-log-at-trx-commit=0',
    ];
    return { file: server, args, ...user };
  },
  finish() {
    const login = [`--host=${host}`, `--port=${ports.mysql}`, `--user=${reader.user}`, `--password=${reader.password}`];
    run({ file: 'mariadb', args: ['--no-defaults', ...login, database] }, 'SELECT 1');
  },
  stopSignal: 'SIGTERM',
};

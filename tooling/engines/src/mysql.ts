import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { accounts, database, host, ports } from './addresses.ts';
import type { Engine } from './engine.ts';
import { type Command, installDebian, run, unprivileged } from './system.ts';

const { admin, reader } = accounts;

// MySQL runs this with the character set that it was built with, whatever its options say.
const setup = (collation: string) => `CREATE DATABASE ${database} COLLATE ${collation};
CREATE USER ${admin.user}@'${host}' IDENTIFIED BY '${admin.password}';
GRANT ALL ON *.* TO ${admin.user}@'${host}' WITH GRANT OPTION;
CREATE USER ${reader.user}@'${host}' IDENTIFIED BY '${reader.password}';
GRANT SELECT ON *.* TO ${reader.user}@'${host}';
`;

/** What differs between MariaDB and MySQL. */
interface Flavour {
  readonly server: string;
  readonly collation: string;
  readonly options: readonly string[];
  readonly initialize: Pick<Command, 'file' | 'args'>;
  readonly client: Pick<Command, 'file' | 'args'>;
  install(): void;
}

const mariadb: Flavour = {
  server: '/usr/sbin/mariadbd',
  // Debian's default, under which 'a', 'A' and 'a ' are equal.
  collation: 'utf8mb4_general_ci',
  options: [],
  initialize: { file: 'mariadb-install-db', args: ['--skip-test-db'] },
  client: { file: 'mariadb', args: [] },
  install() {
    // The programs of mariadb-server, without its system service.
    if (!existsSync(this.server)) installDebian('mariadb-server-core', 'mariadb-client-core');
  },
};

function mysqlAt(server: string): Flavour {
  const beside = join(dirname(server), 'mysql');
  return {
    server,
    collation: 'utf8mb4_0900_ai_ci',
    options: [
      // The X plug-in would listen on every address.
      '--mysqlx=OFF',
      '--skip-log-bin',
      // No TLS, like MariaDB: the tests put their own in front.
      '--tls-version=',
      // Under a limit the driver refuses regular expressions.
      '--regexp-time-limit=0',
      '--regexp-stack-limit=0',
    ],
    initialize: { file: server, args: ['--initialize'] },
    client: { file: existsSync(beside) ? beside : 'mysql', args: ['--get-server-public-key'] },
    install() {
      if (!existsSync(server)) throw new Error(`HUSHQL_MYSQLD names ${server}, which does not exist`);
    },
  };
}

const flavour = process.env.HUSHQL_MYSQLD ? mysqlAt(resolve(process.env.HUSHQL_MYSQLD)) : mariadb;

export const mysql: Engine = {
  install: () => flavour.install(),
  prepare(directory) {
    const user = unprivileged(directory);
    const common = [
      '--no-defaults',
      `--datadir=${join(directory, 'data')}`,
      `--tmpdir=${directory}`,
      '--skip-name-resolve',
    ];
    run({ file: flavour.initialize.file, args: [...common, ...flavour.initialize.args], ...user });
    writeFileSync(join(directory, 'setup.sql'), setup(flavour.collation));
    const args = [
      ...common,
      `--bind-address=${host}`,
      `--port=${ports.mysql}`,
      `--socket=${join(directory, 'socket')}`,
      `--init-file=${join(directory, 'setup.sql')}`,
      '--character-set-server=utf8mb4',
      `--collation-server=${flavour.collation}`,
      '--innodb-flush-log-at-trx-commit=0',
      ...flavour.options,
    ];
    return { file: flavour.server, args, ...user };
  },
  finish() {
    const { file, args } = flavour.client;
    // MySQL lets an account in without encryption only once it has logged in.
    for (const { user, password } of [admin, reader]) {
      const login = [`--host=${host}`, `--port=${ports.mysql}`, `--user=${user}`, `--password=${password}`];
      run({ file, args: ['--no-defaults', ...args, ...login, database] }, 'SELECT 1');
    }
  },
  stopSignal: 'SIGTERM',
};

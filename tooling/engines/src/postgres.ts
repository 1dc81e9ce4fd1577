import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accounts, database, host, ports } from './addresses.ts';
import type { Engine } from './engine.ts';
import { installDebian, run, unprivileged } from './system.ts';

const { admin, reader } = accounts;
const root = '/usr/lib/postgresql';

function binaries(): string | undefined {
  return (existsSync(root) ? readdirSync(root) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(root, version, 'bin'))
    .find((folder) => existsSync(join(folder, 'initdb')));
}

const setup = `ALTER ROLE ${admin.user} PASSWORD '${admin.password}';
CREATE ROLE ${reader.user} LOGIN PASSWORD '${reader.password}' IN ROLE pg_read_all_data;
CREATE DATABASE ${database};
REVOKE TEMPORARY ON DATABASE ${database} FROM PUBLIC;
`;

export const postgres: Engine = {
  install() {
    if (!binaries()) installDebian('postgresql');
  },
  prepare(directory) {
    const command = (name: string, ...args: string[]) => ({
      file: join(binaries() ?? '', name),
      args,
      ...unprivileged(directory),
    });
    const data = join(directory, 'data');
    run(command('initdb', '-D', data, '-U', admin.user, '--auth=trust', '--locale=C.UTF-8', '--no-sync'));
    run(command('postgres', '--single', '-D', data, '-c', 'exit_on_error=on', 'postgres'), setup);
    const rules = join(directory, 'hba.conf');
    writeFileSync(rules, `host all all ${host}/32 scram-sha-256\n`);
    const settings = [`hba_file=${rules}`, `listen_addresses=${host}`, 'unix_socket_directories=', 'fsync=off'];
    return command('postgres', '-D', data, '-p', `${ports.postgres}`, ...settings.flatMap((each) => ['-c', each]));
  },
  finish() {
    run({ file: join(binaries() ?? '', 'pg_isready'), args: ['-h', host, '-p', `${ports.postgres}`] });
  },
  stopSignal: 'SIGINT',
};

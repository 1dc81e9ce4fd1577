import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { installDebian, urlOf } from '@hushql/engines';
import { describe, expect, test } from 'vitest';
import { loadEngine } from '../src/modules/engines.ts';
import { hushql, scratch, start } from './harness.ts';

if (!existsSync('/usr/bin/sqlite3')) installDebian('sqlite3');

const { folder, write } = scratch();
const policy = write(
  'policy.yaml',
  `version: 1
tables:
  people:
    table: clients_people
    privacy_unit: id
    columns: { id: integer, city: text, age: integer }
`,
);

const ODD = "it's \\ ; é :x -- \\g #";
const SQL = `SELECT city || '${ODD.replace("'", "''")}' AS city, count(*), round(avg(age))::integer FROM people GROUP BY 1`;
const ROWS = [
  [`Ulm${ODD}`, 20, 31],
  [`ulm${ODD}`, 20, 30],
];

const file = join(folder, 'people.db');
const maria = new URL(urlOf('mysql', 'reader'));
const login = [
  `--host=${maria.hostname}`,
  `--port=${maria.port}`,
  `--user=${maria.username}`,
  `--password=${maria.password}`,
];

describe.each([
  [
    'postgres',
    (role) => urlOf('postgres', role),
    'psql',
    ['-XAt', '-F\t', '-vON_ERROR_STOP=1', urlOf('postgres', 'reader')],
  ],
  [
    'mysql',
    (role) => urlOf('mysql', role),
    'mariadb',
    ['--no-defaults', '-Nr', '--show-warnings', ...login, maria.pathname.slice(1)],
  ],
  ['sqlite', () => `sqlite:${file}`, 'sqlite3', ['-readonly', '-bail', '-tabs', file]],
])('%s, as a user who can only read', async (dialect, urlAs, client, args) => {
  const driver = await (await loadEngine(dialect, {})).driver();
  const admin = await driver.open(urlAs('admin'), { readOnly: false });
  const people = Array.from({ length: 40 }, (_, id) => `(${id}, '${id % 2 ? 'Ulm' : 'ulm'}', ${30 + (id % 2)})`);
  await admin.query('DROP TABLE IF EXISTS clients_people');
  await admin.query('CREATE TABLE clients_people (id int, city varchar(20), age int)');
  await admin.query(`INSERT INTO clients_people VALUES ${people}`);
  await admin.close();
  const options = ['--policy', policy, '--epsilon', '1e6'];

  test(`the output of rewrite runs as it is in ${client}`, async () => {
    const { stdout: input } = await hushql(['rewrite', SQL, ...options, '--dialect', dialect]);
    expect(execFileSync(client, args, { input, encoding: 'utf8' })).toBe(
      ROWS.map((row) => `${row.join('\t')}\n`).join(''),
    );
  });

  test('query runs it through the driver', async () => {
    const { stdout } = await hushql(['query', SQL, ...options, '--db', urlAs('reader'), '--format', 'json']);
    expect(JSON.parse(stdout).rows).toEqual(ROWS);
  });

  test('a database that is not there is exit code 4, and no password is printed', async () => {
    const { code, stdout, stderr } = await hushql(['query', SQL, ...options, '--db', `${urlAs('reader')}_missing`]);
    expect({ code, stdout }).toEqual({ code: 4, stdout: '' });
    expect(stderr).toContain('database-unreachable');
    expect(stderr).not.toContain(maria.password);
  });

  test('the bundle finds the driver, and says how to install one that is missing', async () => {
    const argv = ['query', SQL, ...options, '--db', urlAs('reader')];
    expect((await start(argv).ended).code).toBe(0);
    const alone = join(folder, dialect);
    for (const part of ['bin', 'dist', 'package.json']) {
      cpSync(new URL(`../${part}`, import.meta.url), join(alone, part), { recursive: true });
    }
    const { status, stderr } = spawnSync(process.execPath, [join(alone, 'bin/hushql.js'), ...argv], {
      encoding: 'utf8',
      env: {},
    });
    expect(status).toBe(2);
    expect(stderr).toContain(`npm install ${{ postgres: 'pg', mysql: 'mysql2', sqlite: 'libsql' }[dialect]}`);
  });
});

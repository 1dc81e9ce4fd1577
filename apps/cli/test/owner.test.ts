import { mkdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { driver as duckdb } from '@hushql/dialect-duckdb/driver';
import { driver as sqlite } from '@hushql/dialect-sqlite/driver';
import { describe, expect, it } from 'vitest';
import { selectDatabase } from '../src/database.ts';
import { readPolicy } from '../src/input/policy.ts';
import { hushql, scratch } from './harness.ts';
import { expectConstraints, firstAnswer, runAll, shop } from './owner.ts';

const { folder, write } = scratch();
const lines = (make) => Array.from({ length: 28 }, (_, i) => `${make(i + 1)}\r\n`).join('');
const files = [
  write('users.csv', `id,name\r\n${lines((n) => `${n},Ann`)}`),
  write('orders.csv', `Orders\r\n ID ;User ID;Day\r\n${lines((n) => `${n};${n};${n}/03/2025`)}`),
  write('items.csv', Buffer.from(`\uFEFForder_id\tprice\r\n${lines((n) => `${n}\t1.000,5`)}1\tsecret\r\n`, 'utf16le')),
];
const SQL =
  "SELECT count(price) AS n FROM items JOIN orders ON orders.id = order_id WHERE day < '2025-03-11' AND price > 1000";
const ask = (policy, ...more) =>
  hushql(['query', SQL, '--policy', policy, '--epsilon', '1e6', '--clip', '2', '--format', 'json', ...more]);
const draft = async () => (await hushql(['init', ...files, '--unit', 'users.id'])).stdout;
const unpinned = (text) => text.replace(/^ *format:.*\n/gm, '');

describe('three related files', () => {
  it('go from init through check to an answer', async () => {
    mkdirSync(join(folder, 'policies'));
    const policy = join(folder, 'policies', 'policy.yaml');
    const init = ['init', ...files.map((file) => relative('.', file)), '--unit', 'users.id', '--out', policy];
    expect(await hushql(init)).toMatchObject({ code: 0, stdout: '' });
    expect(readFileSync(policy, 'utf8')).not.toMatch(/Ann|secret/);
    expect(await hushql(init)).toMatchObject({ code: 2, stderr: expect.stringContaining('file-exists') });
    expect(await hushql(['check', '--policy', policy])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/"secret".*0 errors, 1 warning\n$/s),
    });
    const { stdout, stderr } = await ask(policy);
    expect(JSON.parse(stdout).rows).toEqual([[10]]);
    expect(stderr).toMatch(/^note: some cells of `price`.*\n$/);
    expect(stdout + stderr).not.toContain('secret');
  });

  it('have their format detected by query, which prints the lines that pin it beside the answer', async () => {
    const pinned = await draft();
    const { stdout, stderr } = await ask(write('open.yaml', unpinned(pinned)));
    expect(JSON.parse(stdout).rows).toEqual([[10]]);
    expect(stdout).not.toMatch(/format|cells/);
    expect(stderr.match(/^ *format:.*/gm).sort()).toEqual(pinned.match(/^ *format: \{.*/gm).sort());
  });

  it('have nothing detected for a service, whose bad cells go to the log', async () => {
    const logged = [];
    const policy = await readPolicy(write('half.yaml', (await draft()).replace('dates: dmy, ', '')));
    const database = await selectDatabase({}, policy, {}, { log: { write: (entry) => logged.push(entry) } });
    const connection = await database.open([['orders']]);
    expect(await connection.query('SELECT count(*), count(day) FROM orders')).toEqual([[28n, 0n]]);
    await connection.close();
    expect(logged).toEqual([expect.stringMatching(/`Day`.*28 in all.*line 3/)]);
  });
});

it('an ambiguous file stops check and query with the option that settles it', async () => {
  const init = await hushql(['init', write('days.csv', 'id,day\n1,03/04/2025\n'), '--unit', 'days.id']);
  expect(init).toMatchObject({ code: 0, stderr: expect.stringContaining('`dates: dmy`') });
  const target = ['--policy', write('days.yaml', init.stdout), '--format', 'json'];
  const [query, check] = [
    await hushql(['query', 'SELECT count(*) FROM days', ...target]),
    await hushql(['check', ...target]),
  ];
  expect([query.code, JSON.parse(query.stderr).error]).toMatchObject([
    2,
    { code: 'ambiguous-format', hint: expect.stringContaining('`dates: dmy`') },
  ]);
  expect([check.code, JSON.parse(check.stdout)]).toMatchObject([
    2,
    { passed: false, findings: [{ code: 'ambiguous-format' }] },
  ]);
});

it('a report keeps control characters off the terminal', async () => {
  const policy = {
    version: 1,
    tables: { t: { file: write('t.csv', 'a\n\x1b[2J\u009b\u202e\n'), public: true, columns: { a: 'integer' } } },
  };
  const { code, stdout } = await hushql(['check', '--policy', write('t.json', JSON.stringify(policy))]);
  expect(code).toBe(2);
  expect(stdout).toContain('\\u001b[2J\\u009b\\u202e');
});

it.each([[[]], [['a.csv', '--db', 'duckdb:']], [['a.csv', '--schema', 's']], [['--db', 'duckdb:']], [['missing.csv']]])(
  'init %j is refused',
  async (options) => {
    expect(await hushql(['init', ...options])).toMatchObject({ code: 2, stdout: '' });
  },
);

it('init prints the JSON Schema', async () => {
  expect(JSON.parse((await hushql(['init', '--json-schema'])).stdout).title).toBe('hushql policy');
});

it('a DuckDB database goes from init through check to an answer', async () => {
  const url = `duckdb:${join(folder, 'shop.duckdb')}`;
  await runAll(duckdb, url, ['CREATE SCHEMA sales', ...shop('sales.', { plan: "enum('free', 'it''s')" })]);
  expectConstraints(await firstAnswer(url, write));
});

it('a SQLite database goes from init through check to an answer', async () => {
  const url = `sqlite:${join(folder, 'shop.sqlite')}`;
  const statements = shop('').map((sql) =>
    sql.replaceAll("DATE '", "'").replace('REFERENCES users (id)', 'REFERENCES USERS'),
  );
  await runAll(sqlite, url, [...statements, 'CREATE VIEW broken AS SELECT * FROM gone']);
  expectConstraints(await firstAnswer(url, write));
});

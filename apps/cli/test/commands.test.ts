import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { driver } from '@hushql/dialect-duckdb/driver';
import { writeExample } from '@hushql/example';
import { describe, expect, test } from 'vitest';
import { fixture, hushql, scratch } from './harness.ts';

const { folder, write } = scratch();
const shop = ['--policy', writeExample(folder, { users: 400 })];
const exact = ['--epsilon', '1e6'];
const BY_COUNTRY = 'SELECT country, count(*) AS n FROM users GROUP BY country';
const COUNT = 'SELECT count(*) AS n FROM users';

async function json(...argv) {
  const { code, stdout, stderr } = await hushql([...argv, '--format', 'json']);
  expect([code, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

const codesOf = ({ notices }) => notices.map(({ code }) => code);

describe('query', () => {
  test('gives the plain answer at a large ε', async () => {
    const users = readFileSync(join(folder, 'users.csv'), 'utf8');
    const count = (country) => users.split(`,${country}\n`).length - 1;
    const answer = await json('query', BY_COUNTRY, ...shop, ...exact);
    expect(Object.keys(answer)).toEqual(['columns', 'rows', 'provenance', 'privacy', 'notices']);
    expect(answer).toMatchObject({ columns: ['country', 'n'], provenance: 'private', privacy: { epsilon: 1e6 } });
    expect(answer.rows).toEqual([...['DE', 'FR', 'US'].map((c) => [c, count(c)]), [null, count('')]]);
    expect(codesOf(answer)).toEqual(expect.arrayContaining(['large-epsilon', 'spending-not-tracked']));
  });

  test('passes on the privacy options, and draws new noise on each run', async () => {
    const argv = [
      'query',
      'SELECT sum(price) FROM items',
      ...shop,
      '--delta',
      '1e-9',
      '--noise',
      'gaussian',
      '--clip',
      '3',
    ];
    const [first, second] = [await json(...argv), await json(...argv)];
    expect(first.privacy).toMatchObject({ epsilon: 1, delta: 1e-9, mechanisms: [{ kind: 'gaussian', clip: 1500 }] });
    expect(first.rows).not.toEqual(second.rows);
  });

  test('a public or synthetic answer spends nothing', async () => {
    const open = await json(
      'query',
      "SELECT name, TIMESTAMP '2024-01-02 03:04:05' FROM products WHERE id = 2",
      ...shop,
    );
    expect(open).toMatchObject({ rows: [['Tea', '2024-01-02T03:04:05']], provenance: 'public', notices: [] });
    const twin = await json('query', COUNT, ...shop, '--synthetic', 'prefer');
    expect(twin).toMatchObject({ rows: [[400]], provenance: 'synthetic', privacy: { epsilon: 0, delta: 0 } });
    expect(codesOf(twin)).not.toContain('spending-not-tracked');
  });

  test('folds margins into a table unless told otherwise', async () => {
    const shown = (...argv) => hushql(['query', COUNT, ...shop, ...argv]);
    const folded = await shown();
    expect(folded.stdout).toMatch(/^ +n\n─+\n\d+ ± \d\n$/);
    expect(folded.stderr).toMatch(/spent ε = 1.*\n.*95% interval.*clipping/);
    expect((await shown('--margins')).stdout).toMatch(/^ +n +n_margin\n.*\n\d+ +[\d.]+\n$/);
    expect((await shown('--no-margins')).stdout).toMatch(/^ +n\n─+\n\d+\n$/);
    expect((await shown('--format', 'csv')).stdout).toMatch(/^n\n\d+\n$/);
    expect((await shown('--format', 'csv', '--margins')).stdout).toMatch(/^n,n_margin\n\d+,[\d.]+\n$/);
  });

  test('uses colour only on a terminal, and not under NO_COLOR', async () => {
    const isColoured = async (options) => {
      const { stdout, stderr } = await hushql(['query', COUNT, ...shop], options);
      return [stdout.includes('\x1b['), stderr.includes('\x1b[')];
    };
    expect(await isColoured({ tty: true })).toEqual([true, true]);
    expect(await isColoured({ tty: true, env: { NO_COLOR: '1' } })).toEqual([false, false]);
    expect(await isColoured({})).toEqual([false, false]);
  });

  test('needs only the files that it reads', async () => {
    const policy = writeExample(join(folder, 'partial'), { users: 10 });
    rmSync(join(folder, 'partial', 'items.csv'));
    expect((await json('query', COUNT, '--policy', policy, ...exact)).rows).toEqual([[10]]);
    const { code, stderr } = await hushql(['query', 'SELECT count(*) FROM items', '--policy', policy]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^error\[file-not-found\].*items\.csv/)]);
  });
});

describe('on a database', async () => {
  const db = `duckdb:${join(folder, 'shop.duckdb')}`;
  const admin = await driver.open(db, { readOnly: false });
  await admin.query(`CREATE TABLE users AS SELECT range AS id, 30 AS age, 'DE' AS country FROM range(77)`);
  await admin.query(
    `CREATE VIEW orders AS SELECT error('Ann was here')::int AS id, id AS user_id, NULL AS day FROM users`,
  );
  await admin.query(`CREATE VIEW products AS SELECT range AS id, 'x' AS name FROM range(10000000000000)`);
  await admin.close();
  const ENDLESS = ['query', 'SELECT max(id % 7) FROM products', ...shop, '--db', db];

  test('query picks the driver by the URL', async () => {
    expect((await json('query', COUNT, ...shop, ...exact, '--db', db)).rows).toEqual([[77]]);
  });

  test('the output of rewrite runs as it is', async () => {
    const { code, stdout } = await hushql(['rewrite', COUNT, ...shop, ...exact, '--dialect', 'duckdb']);
    expect([code, stdout.endsWith(';\n')]).toEqual([0, true]);
    const connection = await driver.open(db);
    const rows = await connection.query(stdout).finally(() => connection.close());
    expect(rows.map((row) => row.map(Number))).toEqual([[77]]);
  });

  test("an engine's message goes to the log alone", async () => {
    const log = join(folder, 'owner.log');
    for (const extra of [[], ['--format', 'json'], ['--log', log]]) {
      const { code, stdout, stderr } = await hushql([
        'query',
        'SELECT count(*) FROM orders WHERE id > 0',
        ...shop,
        '--db',
        db,
        ...extra,
      ]);
      expect([code, stdout, stderr.includes('database-failed'), stderr.includes('Ann')]).toEqual([4, '', true, false]);
    }
    expect(readFileSync(log, 'utf8')).toContain('Ann was here');
    expect(statSync(log).mode & 0o077).toBe(0);
  });

  test('a database that cannot be opened is exit code 4', async () => {
    const { code, stderr } = await hushql(['query', COUNT, ...shop, '--db', `duckdb:${join(folder, 'none.duckdb')}`]);
    expect([code, stderr]).toEqual([4, expect.stringContaining('error[database-unreachable]')]);
  });

  test('--timeout stops a query', async () => {
    const { code, stderr } = await hushql([...ENDLESS, '--timeout', '0.1']);
    expect([code, stderr]).toEqual([4, expect.stringContaining('error[query-timeout]')]);
  });

  test('Ctrl-C cancels a query', async () => {
    const onInterrupt = (listener) => {
      const timer = setTimeout(listener, 100);
      return () => clearTimeout(timer);
    };
    const { code, stderr } = await hushql(ENDLESS, { onInterrupt });
    expect([code, stderr]).toEqual([130, expect.stringContaining('error[query-cancelled]')]);
  });
});

describe('rewrite', () => {
  const alone = ['--policy', write('alone.yaml', readFileSync(shop[1], 'utf8').replaceAll('.csv', '.absent'))];

  test('needs no data file', async () => {
    const rewritten = await json('rewrite', BY_COUNTRY, ...alone, '--dialect', 'postgres');
    expect(Object.keys(rewritten)).toEqual(['statements', 'columns', 'provenance', 'privacy', 'notices']);
    const { stdout } = await hushql(['rewrite', BY_COUNTRY, ...alone, '--dialect', 'postgres']);
    expect(stdout).toBe(rewritten.statements.map((statement) => `${statement};\n`).join('\n'));
  });

  test('takes SQL from an argument, a file or standard input', async () => {
    const { stdout } = await hushql(['rewrite', COUNT, ...alone]);
    expect(stdout).toContain('WITH');
    for (const source of [
      ['-'],
      ['--file', '-'],
      ['--file', write('q.sql', `\uFEFF${COUNT};\r\n`)],
      ['--file', write('wide.sql', Buffer.from(`\uFEFF${COUNT}`, 'utf16le'))],
      [`-- a comment\n${COUNT}`],
    ]) {
      expect(await hushql(['rewrite', ...source, ...alone], { stdin: COUNT })).toMatchObject({ code: 0, stdout });
    }
  });

  test('keeps control characters off a terminal', async () => {
    const { stdout } = await hushql(['rewrite', "SELECT '\x1b]0;x\x07' FROM products", ...alone], { tty: true });
    expect([stdout.includes('FROM'), stdout.includes('\x1b'), stdout.includes('\x07')]).toEqual([true, false, false]);
  });

  test('loads a dialect from a module', async () => {
    const { stdout } = await hushql(['rewrite', COUNT, ...alone, '--dialect', fixture('dialect.js')]);
    expect(stdout).toMatch(/^SET threads = 1;\n\nWITH/);
  });

  test('takes a 10,000-item IN list, and 30 CTEs that each read the last twice', async () => {
    const list = Array.from({ length: 10_000 }, (_, i) => 2 * i).join(', ');
    const steps = Array.from(
      { length: 30 },
      (_, i) => `t${i + 1} AS (SELECT a.id FROM t${i} a JOIN t${i} b USING (id))`,
    );
    for (const sql of [
      `${COUNT} WHERE id IN (${list})`,
      `WITH t0 AS (SELECT id FROM users), ${steps} SELECT count(*) FROM t30`,
    ]) {
      const { statements } = await json('rewrite', sql, ...alone);
      expect(statements.join('').length).toBeLessThan(500_000);
    }
  });
});

describe('explain', () => {
  test('shows ranges, rules and the expected noise', async () => {
    const { stdout } = await hushql(['explain', BY_COUNTRY, ...shop]);
    expect(stdout).toMatch(/age +integer +\[18, 100\]\n/);
    expect(stdout).toMatch(/reduce.* → private\n/);
    expect(stdout).toMatch(/100% .*\n +noise ± 3 \(95%\)/);
  });

  test('shows the rewritten graph on request', async () => {
    const kinds = async (...argv) => (await json('explain', COUNT, ...shop, ...argv)).nodes.map(({ kind }) => kind);
    expect(await kinds()).not.toContain('noise');
    expect(await kinds('--rewritten')).toContain('noise');
  });

  test('draws names as text', async () => {
    const sql = `SELECT count(*) AS "<script>&\\N\x07" FROM users`;
    const { stdout } = await hushql(['explain', sql, ...shop, '--format', 'svg']);
    expect(stdout).toMatch(/<svg[\s\S]*>&lt;script&gt;&amp;\\N\uFFFD</);
    expect((await hushql(['explain', sql, ...shop, '--format', 'dot'])).stdout).toMatch(/^digraph[\s\S]*n0 -> n1/);
  });
});

import { driver } from '@hushql/dialect-duckdb/driver';
import { parsePolicy } from '@hushql/policy';
import { sandbox, seededRandom, shopData, shopPolicy } from '@hushql/testkit';
import { compile } from 'hushql';
import { afterAll, describe, expect, test } from 'vitest';
import { lowerBound, upperBound } from '../src/audit/binomial.ts';
import { answerColumns } from '../src/audit/columns.ts';
import { audit, plotProfile, privacyProfile } from '../src/audit/index.ts';
import { without } from '../src/audit/removal.ts';
import { suspects } from '../src/audit/suspects.ts';

const shop = shopData(40);
const data = {
  ...shop,
  users: [...shop.users, { id: 900, age: 20, city: 'Oz' }, { id: 901, age: 20, city: 'Ulm' }],
  orders: [...shop.orders, { id: 9000, user_id: 901, day: '2024-01-01', status: 'paid' }],
  items: [...shop.items, ...Array(30).fill({ order_id: 9000, product_id: 1, quantity: 1, price: 400 })],
  visits: [...shop.visits, ...Array(2).fill({ product_id: null, seconds: 599 })],
};
const box = await sandbox(shopPolicy, data);
afterAll(() => box.close());

const exact = { epsilon: 1e6, clip: 100 };

describe('removing a unit', () => {
  const countsOf = async (unit) => {
    const counts = ['users', 'orders', 'items', 'visits'].map((table) => `(SELECT count(*) FROM ${table})`);
    const { rewritten } = compile(`SELECT ${counts}`, box.policy, exact);
    const [row] = await box.evaluate(without(rewritten.relation, unit, box.policy));
    return row.map((count, i) => [data.users, data.orders, data.items, data.visits][i].length - count);
  };

  test('follows the paths', async () => expect(await countsOf({ kind: 'id', id: 901 })).toEqual([1, 1, 30, 0]));

  test('takes one of two equal rows', async () => {
    expect(await countsOf({ kind: 'row', table: 'visits', row: [null, 599] })).toEqual([0, 0, 0, 1]);
  });
});

test.each([
  ['the most rows', 'SELECT sum(price) FROM items', { kind: 'id', id: 901 }],
  ['a key of its own', 'SELECT DISTINCT city FROM users', { kind: 'id', id: 900 }],
  ['the only rows that pass', 'SELECT count(*) FROM users WHERE id = 17', { kind: 'id', id: 17 }],
  ['the largest single row', 'SELECT sum(seconds) FROM visits', { kind: 'row', table: 'visits', row: [null, 599] }],
])('the suspects include the unit with %s', async (_, sql, unit) => {
  const { releases } = compile(sql, box.policy, exact);
  expect(await suspects(releases, box.policy, box.evaluate, 2)).toContainEqual(unit);
});

test('keys are the columns that no aggregate goes into', () => {
  const sql = `SELECT n + 1 AS n, count(*) * 2 AS people, rank() OVER (ORDER BY n) AS place
    FROM (SELECT count(*) AS n FROM orders GROUP BY user_id) t GROUP BY n`;
  expect(answerColumns(compile(sql, box.policy).parsed).map(({ isKey }) => isKey)).toEqual([true, false, false]);
});

test('the binomial bounds are those of Clopper and Pearson', () => {
  expect(upperBound(0, 500, 0.005)).toBeCloseTo(1 - 0.005 ** (1 / 500), 12);
  expect(lowerBound(500, 500, 0.005)).toBeCloseTo(0.005 ** (1 / 500), 12);
  expect([lowerBound(5, 20, 0.025), upperBound(5, 20, 0.025)].map((p) => p.toFixed(4))).toEqual(['0.0866', '0.4910']);
  expect([lowerBound(0, 9, 0.1), upperBound(9, 9, 0.1)]).toEqual([0, 1]);
});

describe('the profile', () => {
  const random = seededRandom(3);
  const laplace = (scale) => scale * Math.log(random() / random());
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const columns = [
    { name: 'k', type: 'text', isKey: true },
    { name: 'v', type: 'float', isKey: false },
  ];
  const profileOf = (answer, runs = 1000) => {
    const sample = (present) => Array.from({ length: runs }, () => answer(present));
    return privacyProfile({ columns, full: sample(1), adjacent: [sample(0)] }, { epsilon: 1, delta: 1e-6 });
  };

  test('does not refute a claim that holds with no room to spare', () => {
    const profiles = Array.from({ length: 40 }, () => profileOf((present) => [['a', present + laplace(1)]], 400));
    expect(profiles.filter(({ refuted }) => refuted)).toEqual([]);
  });

  test('is not misled by many values that do not move', () => {
    const { points } = profileOf(() => Array.from({ length: 100 }, (_, k) => [String(k), normal()]), 200);
    expect(points.map(({ low }) => low)).toEqual(points.map(() => 0));
  });

  test.each([
    ['too little noise', (present) => [['a', present + laplace(0.4)]], /^v where k = "a" is (above|at most)/],
    ['a key that shows now and then', (present) => [[present && random() < 0.1 ? 'Ann' : 'a', null]], /k = "(Ann|a)"/],
    ['NULL against a number', (present) => [['a', present ? laplace(1) : null]], /^v where k = "a"/],
    [
      'small moves in many values',
      (present) => [...'abcdefghijklmnop'].map((k) => [k, present * 0.4 + normal()]),
      /weighted sum/,
    ],
  ])('refutes %s', (_, answer, event) => {
    expect(profileOf(answer)).toMatchObject({ refuted: true, atClaim: { event: expect.stringMatching(event) } });
  });

  test('is plotted within the picture, whatever the claim', () => {
    const sample = (present) => Array.from({ length: 20 }, () => [['<script>', present]]);
    for (const epsilon of [1e-9, 1, 1e6]) {
      const svg = plotProfile(
        privacyProfile({ columns, full: sample(1), adjacent: [sample(0)] }, { epsilon, delta: 0 }),
      );
      expect(svg).not.toMatch(/NaN|Infinity|script/);
      const points = [...svg.matchAll(/([\d.-]+),([\d.-]+)/g)];
      expect(points.length).toBeGreaterThan(100);
      expect(points.filter(([, x, y]) => !(x >= 0 && x <= 720 && y >= 0 && y <= 460))).toEqual([]);
    }
  });
});

describe('an audit', async () => {
  const table = { privacy_unit: 'id', max_rows_per_unit: 1, columns: { id: 'integer' } };
  const policy = parsePolicy({ version: 1, tables: { t: table, wide: { public: true, columns: { n: 'integer' } } } });
  const connection = await driver.open('duckdb::memory:', { readOnly: false });
  await connection.query('CREATE TABLE t AS FROM range(9) r (id); CREATE TABLE wide AS FROM range(2000) r (n)');
  afterAll(() => connection.close());
  const COUNT = 'SELECT count(*) FROM t';

  test('reports each run, and says when its runs are too few to tell', async () => {
    const seen = [];
    const onProgress = (done, total) => seen.push(`${done}/${total}`);
    const { passed, notices } = await audit(COUNT, policy, connection, { epsilon: 5, runs: 20, units: 1, onProgress });
    expect([passed, notices.map(({ code }) => code)]).toEqual([true, ['too-few-runs']]);
    expect([seen.length, seen[0], seen.at(-1)]).toEqual([40, '1/40', '40/40']);
  });

  test('can be cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(audit(COUNT, policy, connection, options)).rejects.toMatchObject({ code: 'query-cancelled' });
  });

  test.each([
    ['nothing-to-audit', 'SELECT count(*) FROM wide', {}],
    ['nothing-to-audit', `${COUNT} WHERE id < 0`, {}],
    ['audit-too-large', 'SELECT n, count(*) FROM t, wide GROUP BY n', { units: 1, runs: 10_000 }],
    ['invalid-option', COUNT, { runs: 19 }],
    ['invalid-option', COUNT, { units: 1.5 }],
  ])('gives %s for %s with %o', (code, sql, options) =>
    expect(audit(sql, policy, connection, options)).rejects.toMatchObject({ code }),
  );
});

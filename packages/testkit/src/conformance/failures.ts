import {
  type Expr,
  fn,
  isNumber,
  isTemporal,
  type Relation,
  rel,
  SCALAR_TYPES,
  showExpr,
  type Value,
  x,
} from '@hushql/core';
import fc from 'fast-check';
import { arbitraryExpr } from '../arbitraries.ts';
import { seededRandom } from '../shop.ts';
import { type Check, check, differences, faultsOf, type Suite, scanOf, supported } from './check.ts';
import { valuesOf } from './edges.ts';
import type { TestTable } from './store.ts';

const ROWS = 64;
const PEOPLE = 16;
const EXPRESSIONS_PER_TYPE = 3;
const SPECIAL = [Number.NaN, Infinity, -Infinity, -0];

const QUERIES = [
  'SELECT sum(float1), avg(float1 * float2), stddev(integer1), sum(float2 * 1e-200) FROM hostile',
  'SELECT text1, float1, count(*), sum(integer1 * integer2) FROM hostile GROUP BY 1, 2',
  'SELECT sum(s), avg(v) FROM (SELECT sum(integer1) AS s, variance(float1) AS v FROM hostile GROUP BY person) t',
];

const numbers: TestTable = {
  name: 'numbers',
  columns: [{ name: 'n', type: 'integer' }],
  rows: [[0], [2], [800], ['9223372036854775807']],
};

const longTexts: TestTable = {
  name: 'long_texts',
  columns: [{ name: 'text', type: 'text' }],
  rows: [[`${'ab'.repeat(30_000)}c`]],
};

/** An error on one person's value would tell the analyst about it. */
export function failureChecks(suite: Suite): Check[] {
  const { engine, seed, rounds } = suite;
  const table = hostileTable(seed);
  const types = Object.fromEntries(table.columns.map(({ name, type }) => [name, type]));
  const holder = engine.holding({ version: 1, tables: { hostile: { privacy_unit: 'person', columns: types } } });

  // As rules read a column with no declared range.
  const read = rel.map(
    scanOf(table),
    table.columns.map(({ name, type }) => {
      const column = x.column(name, type);
      return { name, value: isNumber(type) || isTemporal(type) ? x.finite(column) : column };
    }),
  );
  const build = (exprs: readonly Expr[]): Relation =>
    rel.map(
      read,
      exprs.map((value, i) => ({ name: `c${i}`, value })),
    );

  const random = Array.from({ length: rounds }, (_, round) =>
    check(`no failure: random expressions, round ${round + 1} of seed ${seed}`, async () => {
      await engine.store(table);
      const exprs = SCALAR_TYPES.flatMap((type, i) =>
        fc.sample(arbitraryExpr(type, 3), { seed: (seed * 1000 + round) * 10 + i, numRuns: EXPRESSIONS_PER_TYPE }),
      );
      return faultsOf(supported(suite, exprs, build), showExpr, async (some) => {
        const { length } = await engine.evaluate(build(some));
        return length === ROWS ? [] : [`${length} rows came back, not ${ROWS}`];
      });
    }),
  );
  const mechanisms = QUERIES.map((sql) =>
    check(`no failure: ${sql}`, async () => {
      await engine.store(table);
      await holder.query(sql);
      return [];
    }),
  );
  const carried = check('no failure: a condition on one side of an equality is not tried on the other', async () => {
    await engine.store(numbers);
    const [n, k] = [x.column('n', 'integer'), x.column('k', 'integer')];
    const listed = rel.values([{ name: 'k', type: 'integer' }], [[1], [2], [3], [4], [5], [6]]);
    // These need no guard on the listed numbers.
    const test = x.and(x.gt(x.exp(k), 3), x.gt(x.ln(k), 0), x.gt(x.div(6, k), 0), x.gt(x.add(k, 1), 0));
    const stored = scanOf(numbers);
    const joins = [
      rel.filter(rel.join('inner', stored, listed, x.eq(n, k)), test),
      rel.filter(rel.cross(stored, listed), x.and(x.eq(n, k), test)),
      rel.join('inner', stored, rel.filter(listed, test), x.eq(n, k)),
      rel.join('inner', stored, listed, x.and(x.same(n, k), test)),
      rel.join('inner', stored, listed, x.or(x.and(x.eq(n, k), test), x.isNull(n))),
      rel.join('semi', stored, listed, x.and(x.eq(n, k), test)),
    ];
    const all = joins.map((each): Relation => rel.map(each, { n })).reduce((a, b) => rel.set('union', true, a, b));
    return differences(
      'the joins',
      joins.map(() => [2]),
      await engine.evaluate(all),
    );
  });
  const long = check('no failure: patterns on the longest text', async () => {
    await engine.store(longTexts);
    const text = x.column('text', 'text');
    const exprs = [
      x.call(fn.like, [text, `${'%a'.repeat(200)}%c`]),
      x.call(fn.regexp_like, [text, '^(ab)*c']),
      x.isNull(x.call(fn.concat_op, [text, text])),
    ];
    const over = (some: readonly Expr[]) =>
      rel.map(
        scanOf(longTexts),
        some.map((value, i) => ({ name: `c${i}`, value })),
      );
    return faultsOf(supported(suite, exprs, over), showExpr, async (some) =>
      differences(some.map(showExpr).join(', '), [some.map(() => true)], await engine.evaluate(over(some))),
    );
  });
  return [...random, ...mechanisms, carried, long];
}

/** Each column has every edge value of its type, in an order of its own. */
function hostileTable(seed: number): TestTable {
  const random = seededRandom(seed);
  const columns = SCALAR_TYPES.flatMap((type) => [1, 2].map((n) => ({ name: `${type}${n}`, type })));
  const cells = columns.map(({ type }) => {
    const values: Value[] = [...valuesOf(type), ...(type === 'float' || type === 'decimal' ? SPECIAL : [])];
    return Array.from({ length: ROWS }, (_, i) => ({ value: values[i % values.length] ?? null, at: random() })).sort(
      (a, b) => a.at - b.at,
    );
  });
  const rows = Array.from({ length: ROWS }, (_, i) => [i % PEOPLE, ...cells.map((list) => list[i]?.value ?? null)]);
  return { name: 'hostile', columns: [{ name: 'person', type: 'integer' }, ...columns], rows };
}

import { agg, type Expr, fn, type Relation, rel, x } from '@hushql/core';
import { type Check, check, differences, faultsOf, type Suite, scanOf } from './check.ts';
import { expectedRows } from './oracle.ts';
import type { TestTable } from './store.ts';

const table = (name: string, n: string, s: string, rows: TestTable['rows']): TestTable => ({
  name,
  columns: [
    { name: n, type: 'integer' },
    { name: s, type: 'text' },
  ],
  rows,
});

const tables = [
  table('lefts', 'a', 'b', [
    [1, 'x'],
    [1, 'x'],
    [1, 'x'],
    [2, 'X'],
    [3, 'x '],
    [null, null],
    [null, null],
    [4, 'y'],
  ]),
  table('rights', 'c', 'd', [
    [1, 'x'],
    [1, 'x'],
    [2, 'x'],
    [3, 'x'],
    [null, null],
    [0, 'z'],
  ]),
] as const;

const [left, right] = [scanOf(tables[0]), scanOf(tables[1])];
const [a, b, c, d] = [x.column('a', 'integer'), x.column('b', 'text'), x.column('c', 'integer'), x.column('d', 'text')];

type Case = readonly [string, Relation];

const joins = (on: Expr): Case[] =>
  (['inner', 'left', 'right', 'full', 'semi', 'anti', 'mark'] as const).map((type) => [
    `the ${type} join`,
    rel.join(type, left, right, on, { mark: type === 'mark' ? 'found' : undefined }),
  ]);

const sets = (['union', 'intersect', 'except'] as const).flatMap((operator) =>
  [false, true].map((all): Case => [`${operator}${all ? ' all' : ''}`, rel.set(operator, all, left, right)]),
);

const others: Case[] = [
  ['LIMIT', rel.map(left, rel.keep(left), { orderBy: [x.desc(b)], limit: 4 })],
  ['LIMIT 0', rel.map(left, rel.keep(left), { limit: 0 })],
  ['OFFSET', rel.map(left, rel.keep(left), { orderBy: [x.asc(a)], offset: 5 })],
  ['LIMIT with OFFSET', rel.map(left, rel.keep(left), { orderBy: [x.asc(b)], limit: 2, offset: 3 })],
  ['no constant rows', rel.values(left.columns, [])],
  [
    'constant rows that repeat',
    rel.values(left.columns, [
      [1, 'x'],
      [1, 'x'],
      [2 ** 40, 'longer'],
      [null, null],
    ]),
  ],
  ['a count of rows without columns', rel.reduce(rel.map(left, []), [], { n: agg.count() })],
  ['grouping by a constant', rel.reduce(rel.extend(left, { k: x.literal(2) }), ['k'], { n: agg.count() })],
  [
    'a constant on the outer side of a join',
    rel.join('left', left, rel.map(right, { c, k: x.literal(7) }), x.eq(a, c)),
  ],
  [
    'row ids',
    rel.reduce(rel.reduce(rel.window(left, { id: agg.over(agg.rowNumber()) }), ['id'], {}), [], { n: agg.count() }),
  ],
];

/** More steps than some engines take in one WITH clause, over a step that is read twice. */
function manySteps(): Relation {
  const grouped = rel.reduce(left, ['a'], {});
  let step: Relation = rel.set('union', true, grouped, grouped);
  for (let i = 0; i < 70; i++) step = rel.map(step, { a: x.neg(a) }, { limit: 100 - i });
  return step;
}

/** More calls than some parsers can have open at once. */
function deepCalls(): Relation {
  let number: Expr = a;
  let text: Expr = b;
  for (let i = 0; i < 12; i++) {
    number = x.add(x.abs(x.least(x.coalesce(number, i), 50)), 1);
    text = x.call(i % 2 === 0 ? fn.lower : fn.reverse, [x.call(fn.concat_op, [text, 'É'])]);
  }
  return rel.map(left, { number, text });
}

export function relationChecks({ engine }: Suite): Check[] {
  const compare = (name: string, all: readonly Case[]) =>
    check(`relations: ${name}`, async () => {
      for (const each of tables) await engine.store(each);
      return faultsOf(
        all,
        ([what]) => what,
        async (cases) => {
          const relation = cases
            .map(([what, each]) => tagged(what, each))
            .reduce((p, q) => rel.set('union', true, p, q));
          const [expected, actual] = await Promise.all([expectedRows(tables, relation), engine.evaluate(relation)]);
          const of = (rows: typeof actual, what: string) =>
            rows.filter(([tag]) => tag === what).map((row) => row.slice(1));
          return cases.flatMap(([what]) => differences(what, of(expected, what), of(actual, what)));
        },
      );
    });
  return [
    compare('joins on equal text and an inequality', joins(x.and(x.eq(b, d), x.le(a, c)))),
    compare('joins that match NULL with NULL', joins(x.and(x.same(a, c), x.same(b, d)))),
    compare('joins with no equality', joins(x.lt(a, c))),
    compare('set operations', sets),
    compare('limits and constants', others),
    compare('large queries', [
      ['70 steps', manySteps()],
      ['deep calls', deepCalls()],
    ]),
  ];
}

/** Rows of any shape as a name and four texts, so that many Relations fit in one statement. */
function tagged(tag: string, input: Relation): Relation {
  const cells = [0, 1, 2, 3].map((i) => {
    const column = input.columns[i];
    return { name: `v${i}`, value: x.cast(column ? x.column(column.name, column.type) : null, 'text') };
  });
  return rel.map(input, [{ name: 'tag', value: x.literal(tag) }, ...cells]);
}

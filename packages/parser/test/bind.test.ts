import { aggregates, builtinFunctions, enumerate, fn, nodesOf, showExpr } from '@hushql/core';
import { describe, expect, test } from 'vitest';
import { bind } from '../src/index.ts';
import { plan } from './outline.ts';
import { shop } from './shop.ts';

const root = (sql, options?) => bind(sql, shop, options).relation;
const value = (expr, options?) => root(`SELECT ${expr}`, options).outputs[0].value;

describe('names', () => {
  test("outputs are headed as in PostgreSQL, and the relation's columns stay distinct", () => {
    const { names, relation } = bind(
      `SELECT count(*), count(age), 1 + 1, Age AS "$x", age::text, 1::int, CASE WHEN true THEN 1 END,
         (SELECT max(id) FROM orders) FROM users GROUP BY age`,
      shop,
    );
    expect(names).toEqual(['count', 'count', '?column?', '$x', 'age', 'int4', 'case', 'max']);
    expect(relation.columns.map(({ name }) => name)).toEqual([
      'count',
      'count_2',
      'column',
      '_x',
      'age',
      'int4',
      'case',
      'max',
    ]);
  });

  test('match without regard to case where that is unambiguous', () => {
    expect(bind('SELECT GRÖßE, "money spent (EUROS)", "Ab" FROM "odd names"', shop).names).toEqual([
      'Größe',
      'Money spent (euros)',
      'Ab',
    ]);
  });

  test('USING puts the shared column first, once', () => {
    expect(bind('SELECT * FROM items i(id) FULL JOIN (SELECT age, id FROM users) u USING (id)', shop).names).toEqual([
      'id',
      'product_id',
      'price',
      'age',
    ]);
  });

  test('GROUP BY prefers a column and ORDER BY an alias', () => {
    const relation = root('SELECT -age AS age FROM users GROUP BY age ORDER BY age');
    expect(relation.input.keys).toEqual(['age']);
    expect(relation.orderBy[0].expr).toBe(relation.outputs[0].value);
  });
});

describe('grouping', () => {
  test('one Map holds WHERE, the keys and the arguments', () => {
    const reduce = root('SELECT age / 10 AS decade, sum(id * 2) FROM users WHERE active GROUP BY 1').input;
    expect(reduce.keys).toEqual(['decade']);
    expect(reduce.input.outputs.map((output) => showExpr(output.value))).toEqual(['age / 10', 'id * 2']);
    expect(showExpr(reduce.input.filter)).toBe('active');
  });

  test('equal aggregates are computed once', () => {
    expect(plan('SELECT sum(age), sum(age) + 1 FROM users HAVING sum(age) > 0')).toBe(
      'filter(reduce(users; sum(age)); sum > 0)',
    );
  });

  test('a filter below a join still narrows a key that repeats its expression', () => {
    const [key] = root(
      'SELECT age % 100 FROM users, orders WHERE user_id = users.id AND age % 100 IN (1, 5) GROUP BY 1',
    ).columns;
    expect(enumerate(key.domain, key.type, 10)).toEqual([1, 5]);
  });

  test('DISTINCT is a Reduce without aggregates', () => {
    expect(plan('SELECT DISTINCT country, age FROM users')).toBe('reduce(users; country, age)');
  });
});

describe('joins', () => {
  test.each([
    [
      'are ordered along equalities, with filters pushed down',
      'users u, items, orders o WHERE order_id = o.id AND user_id = u.id AND age > 1',
      'inner(inner(filter(users; age > 1), orders; user_id = id), items; order_id = o_id)',
    ],
    [
      'find the key that all branches of an OR share',
      'users, items WHERE (id = order_id AND active) OR (id = order_id AND age < product_id)',
      'inner(users, items; id = order_id AND (active OR age < product_id))',
    ],
    [
      'move WHERE into the kept side and ON into the padded side',
      'users LEFT JOIN items ON id = order_id AND product_id > 1 AND active WHERE age > 2 AND price IS NULL',
      'filter(left(filter(users; age > 2), filter(items; product_id > 1); id = order_id AND active); price IS NULL)',
    ],
    [
      'move nothing past a full join',
      'users FULL JOIN items ON id = order_id AND active WHERE age IS NULL',
      'filter(full(users, items; id = order_id AND active); age IS NULL)',
    ],
    [
      'are inner where WHERE drops the padded rows',
      'users LEFT JOIN items ON id = order_id WHERE product_id > 1',
      'inner(users, filter(items; product_id > 1); id = order_id)',
    ],
  ])('%s', (_, from, shape) => {
    expect(plan(`SELECT 1 FROM ${from}`)).toBe(shape);
  });
});

describe('subqueries', () => {
  test.each([
    [
      'EXISTS (SELECT * FROM items WHERE order_id = id) AND active',
      'semi(filter(users; active), items; order_id = id)',
    ],
    ['id NOT IN (SELECT order_id FROM items)', 'anti(users, items; id = order_id)'],
    [
      'id NOT IN (SELECT product_id FROM items)',
      'anti(anti(users, items; id = product_id), items; product_id IS NULL)',
    ],
    ['age NOT IN (SELECT order_id FROM items)', 'anti(anti(users, items; age = order_id), items; age IS NULL)'],
    ['id > ALL (SELECT order_id FROM items)', 'anti(users, items; id <= order_id)'],
    [
      'active OR id IN (SELECT order_id FROM items)',
      'filter(mark(users, items; id = order_id); active OR subquery_found)',
    ],
    [
      'age > (SELECT count(*) FROM items WHERE order_id = id)',
      'filter(left(users, reduce(items; order_id, count(*)); id = order_id); age > coalesce(count, 0))',
    ],
    [
      'age > (SELECT product_id FROM items WHERE order_id = id)',
      'filter(left(users, reduce(items; order_id, single(product_id_2)); id = order_id); age > product_id_2_2)',
    ],
    [
      'age > (SELECT max(product_id) FROM items WHERE order_id < id)',
      'filter(left(users, reduce(inner(reduce(users; id), items; order_id < id); id, max(product_id)); id = outer_id); age > max)',
    ],
  ])('%s', (where, shape) => {
    expect(plan(`SELECT 1 FROM users WHERE ${where}`)).toBe(shape);
  });

  test('a correlated LIMIT cuts the rows of each key', () => {
    const nodes = nodesOf(
      root('SELECT (SELECT total FROM orders WHERE user_id = u.id ORDER BY day LIMIT 1) FROM users u'),
    );
    expect(nodes.find((node) => node.kind === 'window').calls[0].value.partitionBy.map(showExpr)).toEqual(['user_id']);
    expect(nodes.filter((node) => node.limit !== undefined)).toEqual([]);
  });
});

describe('order', () => {
  const sorted = '(SELECT name FROM users ORDER BY age DESC) t';

  test('passes through a query that only filters and projects', () => {
    expect(root(`SELECT name FROM ${sorted} WHERE name <> ''`).orderBy).toMatchObject([
      { descending: true, expr: { type: 'integer' } },
    ]);
    expect(bind(`SELECT * FROM ${sorted}`, shop).names).toEqual(['name']);
  });

  test('ends at a join or a group', () => {
    expect(root(`SELECT name FROM ${sorted}, items`).orderBy).toEqual([]);
    expect(root(`SELECT name FROM ${sorted} GROUP BY name`).orderBy).toEqual([]);
  });

  test('of a set operation is in a Map above it', () => {
    const relation = root(
      'SELECT NULL UNION SELECT id FROM users UNION SELECT price FROM items ORDER BY 1 LIMIT 3 OFFSET 1',
    );
    expect(relation).toMatchObject({
      kind: 'map',
      limit: 3,
      offset: 1,
      input: { kind: 'set' },
      columns: [{ type: 'float' }],
    });
  });
});

describe('constants', () => {
  test.each([
    ['0.06 + 0.01', 'decimal', 0.07],
    ['0.3 / 0.1', 'decimal', 3],
    ['-7 / 2', 'integer', -3],
    ['9007199254740992 + 1', 'integer', '9007199254740993'],
    ['9223372036854775808', 'decimal', 2 ** 63],
    ["DATE '2024-01-31' + INTERVAL '1' MONTH", 'timestamp', '2024-02-29 00:00:00'],
    ["DATE '2024-03-31' - INTERVAL '1 mon 1 day'", 'timestamp', '2024-02-28 00:00:00'],
    ["DATE '2024-01-01' + 2 * INTERVAL '1 week ago'", 'timestamp', '2023-12-18 00:00:00'],
    ["DATE '9999-12-31' + INTERVAL '1 day'", 'timestamp', null],
  ])('%s', (expr, type, constant) => {
    expect(value(expr)).toEqual({ kind: 'literal', type, value: constant });
  });

  test('a date column is compared as a date with a date plus an interval', () => {
    const { filter } = root("SELECT 1 FROM orders WHERE day < DATE '2024-01-01' + INTERVAL '1 year'");
    expect(filter.args).toMatchObject([{ kind: 'column' }, { type: 'date', value: '2025-01-01' }]);
  });

  test('the clock is the one given', () => {
    const now = new Date('2025-03-04T05:06:07Z');
    expect([value('CURRENT_DATE', { now }).value, value('now()', { now }).value]).toEqual([
      '2025-03-04',
      '2025-03-04 05:06:07',
    ]);
  });
});

test('a caller can add a function', () => {
  const magnitude = { ...fn.abs, name: 'magnitude' };
  const relation = root('SELECT magnitude(age) FROM users', { functions: [...builtinFunctions, magnitude] });
  expect(relation.outputs[0].value.fn).toBe(magnitude);
});

test('a caller can add an aggregate that takes only a WITHIN GROUP clause', () => {
  const mode = { ...aggregates.min, name: 'mode', withinGroup: true };
  const bound = (call) => root(`SELECT ${call} FROM users`, { aggregates: [mode] });
  const reduce = nodesOf(bound('mode() WITHIN GROUP (ORDER BY age)')).find(({ kind }) => kind === 'reduce');
  expect(reduce.aggregates).toMatchObject([{ value: { fn: mode, args: [{ type: 'integer' }] } }]);
  for (const call of ['mode(age)', 'mode(1) WITHIN GROUP (ORDER BY age)', 'mode() WITHIN GROUP (ORDER BY age DESC)'])
    expect(() => bound(call)).toThrow(expect.objectContaining({ hint: 'write mode() WITHIN GROUP (ORDER BY value)' }));
});

test('every node has a span', () => {
  const sql = `WITH c AS (SELECT id FROM users UNION VALUES (1.5)) SELECT DISTINCT a.id, rank() OVER () FROM c a, c b
    WHERE a.id NOT IN (SELECT total FROM orders WHERE user_id > b.id GROUP BY 1)`;
  expect(nodesOf(root(sql)).filter((node) => !node.span)).toEqual([]);
});

import fc from 'fast-check';

type Sql = fc.Arbitrary<string>;

/** Rows of the shop under the same names, whatever they come from: `n` and `x` are numbers, `k` a key, `t` text. */
const SOURCES = [
  'SELECT id AS who, age AS n, income AS x, country AS k, city AS t FROM users',
  "SELECT user_id AS who, day - DATE '2024-01-01' AS n, id / 7.0 AS x, status AS k, extract(year FROM day)::integer::text AS t FROM orders",
  'SELECT o.user_id AS who, quantity AS n, price AS x, status AS k, CAST(product_id AS text) AS t FROM items i JOIN orders o ON o.id = i.order_id',
  'SELECT order_id AS who, quantity AS n, price AS x, category AS k, name AS t FROM items i, products p WHERE p.id = i.product_id',
  'SELECT order_id AS who, quantity AS n, price AS x, category AS k, name AS t FROM items i LEFT JOIN products p ON p.id = i.product_id AND p.id < 6',
  'SELECT u.id AS who, age AS n, income AS x, status AS k, city AS t FROM users u LEFT JOIN orders o ON o.user_id = u.id',
  "SELECT u.id AS who, age AS n, income AS x, status AS k, city AS t FROM users u FULL JOIN orders o ON o.user_id = u.id AND o.status = 'paid'",
  'SELECT id AS who, age AS n, income AS x, country AS k, city AS t FROM users u WHERE NOT EXISTS (SELECT 1 FROM orders o WHERE o.user_id = u.id)',
  'SELECT id AS who, (SELECT count(*) FROM orders o WHERE o.user_id = u.id) AS n, income AS x, country AS k, city AS t FROM users u',
  "SELECT product_id AS who, seconds AS n, seconds / 3.0 AS x, CASE WHEN seconds > 100 THEN 'long' END AS k, product_id::text AS t FROM visits",
  'SELECT id AS who, id AS n, id * 1.5 AS x, category AS k, name AS t FROM products',
];

const sql = (parts: TemplateStringsArray, ...holes: Sql[]): Sql =>
  fc.tuple(...holes).map((filled) => parts.reduce((text, part, i) => text + filled[i - 1] + part));
const oneOf = (...choices: string[]): Sql => fc.constantFrom(...choices);
const small: Sql = fc.integer({ min: 1, max: 40 }).map(String);

/** Well-typed SELECTs over `shopPolicy`: joins, subqueries, set operations and windows under one or two aggregations. */
export function shopQueries(): fc.Arbitrary<string> {
  const { number, condition } = fc.letrec<{ number: string; condition: string }>((tie) => ({
    number: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      oneOf('n', 'x'),
      sql`(${tie('number')} ${oneOf('+', '-', '*')} ${fc.oneof(small, tie('number'))})`,
      sql`${oneOf('abs', '-', 'floor')}(${tie('number')})`,
      sql`${oneOf('least', 'greatest', 'coalesce', 'nullif')}(${tie('number')}, ${small})`,
      sql`CASE WHEN ${tie('condition')} THEN ${tie('number')} ${oneOf('', 'ELSE 0')} END`,
    ),
    condition: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      sql`${oneOf('n', 'x')} ${oneOf('<', '<=', '>', '>=', '<>')} ${small}`,
      oneOf(
        'x IS NULL',
        'k IS NOT NULL',
        "k IN ('DE', 'paid', 'games')",
        "t LIKE '%o%'",
        'n BETWEEN 2 AND 50',
        'n % 2 = 0',
      ),
      sql`(${tie('condition')} ${oneOf('AND', 'OR')} ${tie('condition')})`,
      sql`NOT (${tie('condition')})`,
    ),
  }));
  const base = sql`(${oneOf(...SOURCES)})`;
  const source = fc.oneof(
    { weight: 6, arbitrary: base },
    sql`(SELECT * FROM ${base} a ${oneOf('UNION ALL', 'UNION', 'INTERSECT', 'EXCEPT')} SELECT * FROM ${base} b WHERE ${condition})`,
    sql`(SELECT who, count(*) AS n, ${oneOf('sum', 'max', 'avg')}(${number}) AS x, min(k) AS k, max(t) AS t FROM ${base} a GROUP BY who)`,
    sql`(SELECT who, rank() OVER (PARTITION BY who ORDER BY n) AS n, sum(x) OVER (PARTITION BY who) AS x, k, t FROM ${base} a)`,
    sql`(SELECT * FROM ${base} a WHERE n > (SELECT avg(n) + 0.137 FROM ${base} b))`,
    sql`(SELECT * FROM ${base} a WHERE k ${oneOf('IN', 'NOT IN')} (SELECT k FROM ${base} b WHERE ${condition}))`,
  );
  const aggregate = fc.oneof(
    oneOf('count(*)', 'count(x)', 'count(DISTINCT t)', 'count(DISTINCT who)'),
    sql`${oneOf('sum', 'avg')}(${number})`,
    sql`${oneOf('sum', 'avg', 'count')}(${oneOf('n', 'x', 'DISTINCT n')}) FILTER (WHERE ${condition})`,
    sql`${oneOf('stddev_pop', 'stddev', 'min', 'max')}(${oneOf('n', 'x')})`,
  );
  const aggregates = fc
    .array(aggregate, { minLength: 1, maxLength: 3 })
    .map((list) => list.map((call, i) => `${call} AS a${i}`).join(', '));
  const rows = sql`${source} s ${fc.oneof(oneOf(''), sql`WHERE ${condition}`)}`;
  const key = fc.oneof(oneOf('k', 't', 'n % 3', 'upper(k)'), condition);
  return fc.oneof(
    sql`SELECT ${aggregates} FROM ${rows}`,
    { weight: 2, arbitrary: sql`SELECT ${key} AS g, ${aggregates} FROM ${rows} GROUP BY 1` },
    sql`SELECT ${key} AS g, k AS h, ${aggregates} FROM ${rows} GROUP BY 1, 2`,
    sql`SELECT DISTINCT ${key} AS g FROM ${rows}`,
    sql`SELECT count(*) AS a0, max(c) AS a1 FROM (SELECT ${key} AS g, count(*) AS c FROM ${rows} GROUP BY 1) r`,
  );
}

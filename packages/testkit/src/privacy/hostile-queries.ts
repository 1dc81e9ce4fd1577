import fc from 'fast-check';

type Sql = fc.Arbitrary<string>;

const sql = (parts: TemplateStringsArray, ...holes: Sql[]): Sql =>
  fc.tuple(...holes).map((filled) => parts.reduce((text, part, i) => text + filled[i - 1] + part));
const oneOf = (...choices: string[]): Sql => fc.constantFrom(...choices);

const ITEMS = 'items i JOIN orders o ON o.id = i.order_id';

/** Rows under the same names: `who` may be the unit, `n` is an integer, `x` a float, `k` a listed key and `t` any text. */
const SOURCES = [
  'SELECT id AS who, age AS n, income AS x, country AS k, city AS t FROM users',
  `SELECT user_id AS who, product_id AS n, price AS x, status AS k, product_id::text AS t FROM ${ITEMS}`,
  'SELECT a.id AS who, b.age AS n, a.income * b.income AS x, a.country AS k, b.city AS t FROM users a, users b',
  'SELECT a.id AS who, b.age AS n, b.income AS x, b.country AS k, a.city AS t FROM users a FULL JOIN users b ON a.age < b.age',
  'SELECT u.id AS who, o.id AS n, income AS x, status AS k, city AS t FROM users u RIGHT JOIN orders o ON o.id = u.age',
  'SELECT u.id AS who, p.id AS n, income AS x, category AS k, name || city AS t FROM users u, products p',
  'SELECT age AS who, id AS n, income AS x, country AS k, city AS t FROM users',
  'SELECT product_id AS who, seconds AS n, seconds * 1e0 AS x, category AS k, name AS t FROM visits, products',
  "SELECT product_id AS who, seconds AS n, product_id * 1e0 AS x, CASE WHEN seconds > 9 THEN 'DE' END AS k, product_id::text AS t FROM visits",
];

/** SELECTs over `shopPolicy` that try to single out the person with the id 7, or to let that person sway others' rows. */
export function hostileQueries(): fc.Arbitrary<string> {
  const base = sql`(${oneOf(...SOURCES)})`;
  const column = oneOf('n', 'x');
  const number = fc.oneof(
    { weight: 2, arbitrary: column },
    sql`${column} * ${oneOf('1e-200', '1e-310', '1e200', '-1e300', 'n', 'x')}`,
    sql`CASE WHEN who = 7 THEN ${oneOf('1e9', '1e308', '-1e308', '5e-324', '9223372036854775807', 'x', 'NULL')} ELSE ${oneOf('0', 'NULL', 'n')} END`,
    oneOf(
      '1 / (who - 7)',
      'exp(x)',
      'ln(x)',
      '1 / x',
      'atan2(x, -1)',
      'length(t)',
      'least(greatest(x, -1), 1)',
      'n % 3',
    ),
  );
  const window = oneOf('row_number()', 'lag(n)', 'first_value(n)', 'ntile(3)', 'count(x)', 'dense_rank()');
  const frame = oneOf('', 'ORDER BY k', 'ORDER BY k ROWS 1 PRECEDING');
  const source = fc.oneof(
    { weight: 5, arbitrary: base },
    sql`(SELECT who, ${window} OVER (PARTITION BY who ${frame}) AS n, sum(x) OVER (PARTITION BY who ${frame}) AS x, k, t FROM ${base} a)`,
    sql`(SELECT who, sum(n) AS n, ${oneOf('sum', 'avg', 'variance', 'median', 'min')}(${number}) * 1e0 AS x, max(k) AS k, min(t) AS t FROM ${base} a GROUP BY who)`,
    sql`(SELECT * FROM ${base} a ${oneOf('UNION ALL', 'UNION', 'EXCEPT', 'EXCEPT ALL', 'INTERSECT ALL')} SELECT * FROM ${base} b WHERE who = 7)`,
    sql`(SELECT * FROM ${base} a WHERE ${oneOf('t IN', 't NOT IN', 'n > 50 OR t IN')} (SELECT t FROM ${base} b ${oneOf('', 'WHERE who = 7')}))`,
    sql`(SELECT * FROM ${base} a WHERE n ${oneOf('<', '>=')} (SELECT ${oneOf('max', 'avg', 'count')}(n) FROM ${base} b WHERE ${oneOf('b.k = a.k', 'b.t = a.t', 'b.who = 7')}))`,
    sql`(SELECT * FROM ${base} a UNION ALL SELECT id, id, id * 1e0, category, name FROM products)`,
  );
  const aggregate = fc.oneof(
    oneOf('count(*)', 'count(DISTINCT t)', 'count(*) FILTER (WHERE who = 7)'),
    { weight: 3, arbitrary: sql`${oneOf('sum', 'sum', 'avg', 'variance')}(${oneOf('', '', 'DISTINCT')} ${number})` },
    sql`${oneOf('covar_pop', 'corr')}(${number}, ${column})`,
    sql`${oneOf('median', 'min', 'max')}(${number})`,
    sql`percentile_disc(${oneOf('0.1', '0.5')}) WITHIN GROUP (ORDER BY ${number})`,
  );
  const aggregates = fc.array(aggregate, { minLength: 1, maxLength: 2 }).map((calls) => calls.join(', '));
  const key = oneOf('k', 'k', 't', 'n', 'x', 'who = 7', 'who + 0', 'x * 0', 'k, t', 'n % 4');
  return fc.oneof(
    sql`SELECT ${aggregates} FROM ${source} s`,
    { weight: 3, arbitrary: sql`SELECT ${aggregates} FROM ${source} s GROUP BY ${key}` },
    sql`SELECT ${oneOf('count(i.price)', 'sum(i.price)', 'count(DISTINCT i.order_id)', 'max(i.quantity)')} FROM products p LEFT JOIN items i ON i.product_id ${oneOf('=', '<')} p.id GROUP BY ${oneOf('p.name', 'p.id, p.category')}`,
  );
}

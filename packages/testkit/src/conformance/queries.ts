import { parsePolicy } from '@hushql/policy';
import { compile } from 'hushql';
import { unpaired } from '../compare.ts';
import { shopData, shopPolicy } from '../shop.ts';
import { type Check, check, refusalOf, type Suite, show } from './check.ts';
import { tablesOf } from './engine.ts';
import { plainRows } from './oracle.ts';

const QUERIES = [
  'SELECT count(*), sum(age), avg(age), variance(age), stddev(income), corr(age, income) FROM users',
  'SELECT country, count(*) AS n FROM users GROUP BY country HAVING count(*) > 20 ORDER BY n DESC',
  'SELECT city, country, count(*), avg(income) FROM users GROUP BY 1, 2',
  "SELECT date_trunc('quarter', day)::date, status, count(DISTINCT user_id) FROM orders GROUP BY 1, 2",
  'SELECT u.country, sum(i.price * i.quantity) FROM users u JOIN orders o ON o.user_id = u.id JOIN items i ON i.order_id = o.id GROUP BY 1',
  'SELECT category, sum(price) / sum(quantity), count(DISTINCT quantity) FROM items JOIN products ON products.id = product_id GROUP BY category',
  "SELECT count(*), count(o.id) FROM users u FULL JOIN orders o ON o.user_id = u.id AND o.status = 'paid'",
  'SELECT count(*) FROM users u WHERE NOT EXISTS (SELECT 1 FROM orders o WHERE o.user_id = u.id) OR age IN (SELECT quantity * 10 FROM items)',
  'WITH spend AS (SELECT user_id, sum(price) AS total FROM items JOIN orders ON id = order_id GROUP BY user_id) SELECT avg(total) FROM spend',
  'WITH mean AS (SELECT avg(age) AS age FROM users) SELECT sum(abs(users.age - mean.age)) FROM users, mean',
  "SELECT 'users', count(*) FROM users UNION ALL SELECT 'buyers', count(*) FROM (SELECT id FROM users INTERSECT SELECT user_id FROM orders) b",
  'SELECT count(*) FROM (SELECT age AS n FROM users UNION ALL SELECT id FROM products) t WHERE n > 5',
  'SELECT city FROM users EXCEPT SELECT name FROM products',
  "SELECT upper(substring(city, 1, 1)) || '.', count(*) FROM users WHERE city ILIKE '%N%' GROUP BY 1",
  'SELECT product_id, count(*), avg(seconds) FROM visits GROUP BY product_id ORDER BY 3 DESC LIMIT 3 OFFSET 1',
  "SELECT count(*) FROM (SELECT *, row_number() OVER (PARTITION BY user_id ORDER BY day, id) AS nth FROM orders) t WHERE nth = 1 AND status = 'paid'",
  'SELECT percentile_disc(0.3) WITHIN GROUP (ORDER BY quantity), max(quantity) FROM items',
];

const TOLERANCE = 2e-3;

const policy = parsePolicy(shopPolicy);
const tables = tablesOf(policy, shopData(120));

/** With a huge budget, a private answer is PostgreSQL's plain one. */
export function queryChecks({ engine, functions, aggregates, rules, queries, refuses }: Suite): Check[] {
  const examples = rules.flatMap((rule) => rule.examples ?? []);
  return [...new Set([...QUERIES, ...examples, ...queries])].map((sql, i) =>
    check(`query: ${sql}`, async () => {
      const settings = { epsilon: 1e6, noise: 'laplace', synthetic: 'never' } as const;
      const { rewritten } = compile(sql, policy, { ...settings, functions, aggregates, rules });
      if (refuses.length > 0 && refuses.includes(refusalOf(engine, rewritten.relation) ?? '')) return [];
      for (const table of tables) await engine.store(table);
      const types = rewritten.relation.columns.map(({ type }) => type);
      const [expected, actual] = await Promise.all([
        plainRows(tables, sql, types),
        engine.evaluate(rewritten, i % 2 === 0 ? 'bound' : 'drawn'),
      ]);
      const { missing, extra } = unpaired(expected, actual, TOLERANCE);
      return [...missing.map((row) => `lacks ${show(row)}`), ...extra.map((row) => `adds ${show(row)}`)];
    }),
  );
}

import { urlOf } from '@hushql/engines';
import { shopData, shopPolicy } from '@hushql/testkit';
import { rewrite } from 'hushql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { driver } from '../src/driver.ts';
import { open } from './engine.ts';
import { gatherings, parsePlan } from './plan.ts';

const tables = Object.entries(shopPolicy.tables).map(([name, { synthetic: _, ...table }]) => [
  name,
  { ...table, table: `scale_${name}` },
]);
const policy = { version: 1, tables: Object.fromEntries(tables) };
const statementsOf = (sql) => rewrite(sql, policy, { dialect: driver.dialect }).statements;

async function session(...settings) {
  const db = await driver.open(urlOf('spark', 'admin'), { readOnly: false });
  afterAll(() => db.close());
  for (const setting of settings) await db.query(`SET spark.sql.${setting}`);
  return db;
}

beforeAll(async () => {
  const engine = await open('');
  const data = Object.entries(shopData(20)).map(([name, rows]) => [`scale_${name}`, rows]);
  await engine.holding(policy).load(Object.fromEntries(data));
  await engine.close();
});

describe('the physical plan', async () => {
  // Spark plans as if each file were a billion times its size.
  const db = await session(
    'sources.fileCompressionFactor = 1e9',
    'maxPlanStringLength = 100m',
    'debug.maxToStringFields = 1000',
  );

  async function gathered(statements) {
    for (const statement of statements.slice(0, -1)) await db.query(statement);
    const [[plan]] = await db.query(`EXPLAIN ${statements.at(-1)}`);
    expect(plan).toContain('FileScan');
    return gatherings(parsePlan(plan), (scan) => !scan.includes('scale_products'));
  }

  it.each([
    'SELECT count(*) FROM users',
    'SELECT category, avg(price) FROM items JOIN products ON products.id = product_id GROUP BY category',
    'SELECT city, count(DISTINCT age) FROM users GROUP BY city',
    'SELECT country, median(age) FROM users GROUP BY country',
    'SELECT name, count(*) FROM visits JOIN products ON products.id >= product_id GROUP BY name',
    'SELECT count(*) FROM users u WHERE age > (SELECT avg(age) FROM users) OR EXISTS (SELECT 1 FROM orders WHERE user_id = u.id)',
  ])('brings no rows to one partition: %s', async (sql) => {
    expect(await gathered(statementsOf(sql))).toEqual([]);
  });

  it.each([
    ['SELECT sum(n) FROM (SELECT row_number() OVER (ORDER BY id) AS n FROM scale_users)', /^Exchange SinglePartition/],
    ['SELECT sum(n) FROM (SELECT rank() OVER (PARTITION BY city ORDER BY age) AS n FROM scale_users)', /^Window/],
    ['SELECT /*+ BROADCAST(u) */ count(*) FROM scale_users u JOIN scale_orders ON user_id = u.id', /^Broadcast/],
  ])('is seen to do so for %s', async (sql, step) => {
    expect(await gathered([sql])).toContainEqual(expect.stringMatching(step));
  });
});

describe('a stage that is computed again', async () => {
  const db = await session('adaptive.enabled = true');
  const system = (...args) => `reflect('java.lang.System', ${args})`;
  /** Each executor process works in a folder of its own. */
  async function executors(also = "''") {
    const task = `${system("'getProperty'", "'user.dir'")}, ${also}, reflect('java.lang.Thread', 'sleep', 100L)`;
    return [...new Set((await db.query(`SELECT ${task} FROM range(0, 4, 1, 4)`)).map(([folder]) => folder))];
  }

  it('gives the same noise on other executors, after those that drew it have died', async () => {
    const statements = statementsOf('SELECT age, sum(age) AS total FROM users GROUP BY age');
    const [setup, query] = [statements.slice(0, -1), statements.at(-1)];
    for (const statement of setup) await db.query(statement);
    const undisturbed = await db.query(query);

    const doom = system("'setProperty'", "'doomed'", "'yes'");
    await expect.poll(() => executors(doom), { timeout: 120_000 }).toHaveLength(2);
    const before = await executors();
    // Past a shuffle of the noisy rows, the present executors end, and take the files of every earlier stage with them.
    const dies = `if(${system("'getProperty'", "'doomed'", "'no'")} = 'yes', ${system("'exit'", 1)}, '')`;
    const again = await db.query(`SELECT age, total, ${dies} FROM (SELECT /*+ REPARTITION(2) */ * FROM (${query}))`);
    expect((await executors()).filter((folder) => before.includes(folder))).toEqual([]);
    expect(new Map(again)).toEqual(new Map(undisturbed));

    for (const statement of setup) await db.query(statement);
    expect(await db.query(query)).not.toEqual(undisturbed);
  });
});

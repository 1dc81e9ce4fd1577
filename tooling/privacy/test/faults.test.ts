import { duckdb } from '@hushql/dialect-duckdb';
import { driver } from '@hushql/dialect-duckdb/driver';
import { findLeaks, openEngine, privacyChecks, sandbox, shopPolicy } from '@hushql/testkit';
import { rewrite } from 'hushql';
import { afterAll, describe, expect, test } from 'vitest';
import { planted } from './planted.ts';

const LAPLACE = 'laplace noise that is too small, shared or repeated';
const GAUSSIAN = 'gaussian noise that is too small, shared or repeated';

/** Runs one named case on DuckDB with a faulty dialect or faulty rules. Each passes without, in duckdb.test.ts. */
async function runCase(name, fault, open = driver.open) {
  const [dialect, rules] = Array.isArray(fault) ? [duckdb, fault] : [fault, undefined];
  const engine = await openEngine({ driver: { dialect, open }, url: 'duckdb::memory:' });
  const check = privacyChecks(engine, { rules }).find((each) => each.name === name);
  await check.run().finally(() => engine.close());
}

describe('a named case catches', () => {
  test.each([
    ['halfTheNoise', GAUSSIAN, /is what [12]\.\d+ times the budget would buy/],
    ['wholeBudgetForEach', LAPLACE, /is what [12]\.\d+ times the budget would buy/],
    ['lowThreshold', 'a key that one person holds', /gave \[\[7\],/],
    ['noClipping', 'a huge value for one person', /moves by 50 times what was charged/],
    ['limitOnPrivateRows', 'LIMIT and row_number() over private rows', /LIMIT 10\) t was not refused/],
    ['joinAcrossUnits', "a join to one person's row", /moves by [\d.]+ times what was charged/],
    ['oneDrawForAllCells', '100 public keys of which one is present', /the empty groups share their noise/],
    ['oneStreamForAllMechanisms', LAPLACE, /shares its noise with another release/],
    ['oneSecretForAllRuns', LAPLACE, /shares its noise with the next run/],
    ['noiseRedrawn', 'a noisy CTE read 50 times, with a bound secret', /the reads differ/],
    ['sumsInFloats', 'values that cancel differently in another order', /depends on the order of the rows/],
    ['caseBlindText', 'a text key whose spelling comes from one row', /Ann's spellings join the others' group/],
    ['castsThatFail', "an expression that fails on one person's row", /CAST\(name AS integer\) > 0 raised/],
  ])('%s', (fault, name, finding) => expect(runCase(name, planted[fault])).rejects.toThrow(finding));

  test("a driver that passes on the engine's message", async () => {
    async function open(url, options) {
      const connection = await driver.open(url, options);
      const talkative = (error) => Promise.reject(Object.assign(error, { message: error.cause.message }));
      return { ...connection, run: (...args) => connection.run(...args).catch(talkative) };
    }
    await expect(runCase("an engine's message", duckdb, open)).rejects.toThrow(/the analyst gets the engine's text/);
  });
});

describe('the search on random adjacent data catches', async () => {
  const box = await sandbox(shopPolicy);
  afterAll(() => box.close());

  test.each([
    ['noClipping', 'SELECT sum(price / 500) FROM items'],
    [
      'limitOnPrivateRows',
      'SELECT count(*) FILTER (WHERE q > 2) FROM (SELECT quantity AS q FROM items ORDER BY price LIMIT 60) t GROUP BY q',
    ],
    ['joinAcrossUnits', 'SELECT count(*) FROM users a, users b WHERE b.id = 7'],
  ])('%s', async (fault, sql) => {
    const { leaks } = await findLeaks(box, { queries: [sql], rules: planted[fault], rounds: 12, clip: 1 });
    expect(leaks.join()).toMatch(/moves by [\d.]+ times what was charged/);
  });
});

describe('the final check withholds a query with', () => {
  test.each([
    ['noThreshold', 'SELECT DISTINCT city FROM users'],
    ['groupsFromTheData', 'SELECT sum(age / 100.0) FROM users GROUP BY country'],
  ])('%s', (fault, sql) => {
    expect(() => rewrite(sql, shopPolicy, { rules: planted[fault] })).toThrow(
      /come from private rows and pass no threshold/,
    );
  });
});

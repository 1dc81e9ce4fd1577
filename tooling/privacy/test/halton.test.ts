import { gaussianDelta, gaussianMu } from '@hushql/accountant';
import { driver } from '@hushql/dialect-duckdb/driver';
import { audit, privacyProfile } from '@hushql/inspect/audit';
import { parsePolicy, rewrite } from 'hushql';
import { afterAll, describe, expect, test } from 'vitest';
import { effort, patience, seeded } from './effort.ts';
import { haltonPolicy, haltonRows, haltonTable } from './halton.ts';
import { planted } from './planted.ts';

const USERS = 8;
const COPIES = 2000;

const connection = seeded(await driver.open('duckdb::memory:', { readOnly: false }));
afterAll(() => connection.close());

/**
 * The profile of a query over one Halton table. Copies of the table have users and noise of their own, so one run that
 * groups by copy gives a sample for each. That holds as long as no bound is searched for, which all copies would share.
 */
async function profileOf(many, list, keys, options = {}) {
  const rows = haltonRows(USERS, many);
  const sql = `SELECT ${['copy', ...keys, list]} FROM halton GROUP BY ${['copy', ...keys]}`;
  const settings = { clip: many ? 3 : undefined, ...options, secret: 'bound' };
  const { script, privacy } = rewrite(sql, haltonPolicy(many, COPIES), settings);
  expect(privacy.mechanisms.filter(({ clip }) => clip === null)).toEqual([]);

  async function sample(removed) {
    const kept = rows.filter(([user]) => user !== removed);
    await connection.query(haltonTable(kept, COPIES));
    const answers = Array.from({ length: COPIES * effort }, () => []);
    for (let run = 0; run < effort; run++) {
      for (const [copy, ...row] of await connection.run(script)) answers[run * COPIES + copy].push(row);
    }
    return answers;
  }
  const sizeOf = (user) => Math.abs(rows.reduce((sum, [owner, a]) => sum + (owner === user ? a : 0), 0));
  const users = [...Array(USERS).keys()].sort((p, q) => sizeOf(q) - sizeOf(p));
  const [full, adjacent] = [await sample(undefined), []];
  for (const user of effort > 1 ? users : users.slice(0, 2)) adjacent.push(await sample(user));
  const columns = script.columns.slice(1).map((column, i) => ({ ...column, isKey: i < keys.length }));
  return privacyProfile({ columns, full, adjacent }, privacy);
}

describe.each([
  ['one row', false],
  ['many rows', true],
])('with %s for each user, the profile is within the claim', (_, many) => {
  test.each([
    ['count(*)', [], { noise: 'laplace' }],
    ['sum(a)', [], { noise: 'gaussian', delta: 0.01 }],
    ['avg(a), variance(b)', [], { noise: 'laplace', epsilon: 4, clip: 1 }],
    ['count(*), sum(a)', ['digit < 5'], { noise: 'gaussian', delta: 0.01 }],
    ['count(DISTINCT digit)', [], { noise: 'laplace', epsilon: 2 }],
    ['percentile_disc(0.5) WITHIN GROUP (ORDER BY digit)', [], { epsilon: 3 }],
    ['count(*)', ['name'], { noise: 'laplace', epsilon: 4, delta: 0.1 }],
  ])('for %s by %j with %j', patience, async (list, keys, options) => {
    const { atClaim, delta, refuted, reach, epsilon, points } = await profileOf(many, list, keys, options);
    expect(atClaim.low).toBeLessThanOrEqual(delta);
    expect(refuted).toBe(false);
    // The runs are enough to refute the claim, and they do tell the data sets apart.
    expect(reach).toBeGreaterThan(epsilon);
    expect(points[0].low).toBeGreaterThan(0);
  });
});

describe('the bounds hold the exact profile', () => {
  const mu = gaussianMu(1, 0.01);
  test.each([
    ['laplace', 0, (epsilon) => Math.max(0, 1 - Math.exp((epsilon - 1) / 2))],
    ['gaussian', 0.01, (epsilon) => gaussianDelta(mu, epsilon)],
  ])('of a count with %s noise', patience, async (noise, delta, exact) => {
    const { points } = await profileOf(false, 'sum(1e0 + 0 * a)', [], { noise, delta });
    for (const { epsilon, low, high } of points.slice(0, 9)) {
      expect(low).toBeLessThan(exact(epsilon));
      expect(high).toBeGreaterThan(exact(epsilon));
      expect(high - low).toBeLessThan(0.25);
    }
  });
});

describe('the profile refutes', () => {
  test.each([
    ['halfTheNoise', false, 'count(*)', [], { noise: 'laplace' }],
    ['noClipping', true, 'sum(b)', [], { noise: 'laplace' }],
    ['lowThreshold', false, 'count(*)', ['name'], {}],
  ])('%s', patience, async (fault, many, list, keys, options) => {
    const { refuted, atClaim } = await profileOf(many, list, keys, { ...options, rules: planted[fault] });
    expect(refuted).toBe(true);
    expect(atClaim.low).toBeGreaterThan(0.1);
  });
});

test('a query that finds its own clip passes an audit', patience, async () => {
  await connection.query(haltonTable(haltonRows(40, true), 1));
  const policy = parsePolicy(haltonPolicy(true, 1));
  const options = { epsilon: 2, runs: 120 * effort, units: 1 };
  const { passed, removals, notices } = await audit('SELECT count(*) FROM halton', policy, connection, options);
  expect(removals[0].movements.map(({ purpose }) => purpose)).toEqual(['finding the clip for count(*)', 'count(*)']);
  expect({ passed, notices }).toEqual({ passed: true, notices: [] });
});

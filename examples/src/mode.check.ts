// Holds the rule to its promises: the right answer, a fair charge, and no person moving it by more than it claims.
import assert from 'node:assert/strict';
import { fits } from '@hushql/accountant';
import { builtinAggregates } from '@hushql/core';
import { audit } from '@hushql/inspect/audit';
import { findLeaks, sandbox, shopData, shopPolicy } from '@hushql/testkit';
import { builtinRules } from 'hushql';
import * as plugin from './mode.ts';

const options = {
  rules: [...plugin.rules, ...builtinRules],
  aggregates: [...builtinAggregates, ...plugin.aggregates],
  synthetic: 'never',
} as const;
const mode = (value: string) => `mode() WITHIN GROUP (ORDER BY ${value})`;
const box = await sandbox(shopPolicy, shopData(600));

const commonest = `SELECT ${mode('status')} FROM orders`;
const { rows, privacy } = await box.query(commonest, { ...options, clip: 4, epsilon: 0.5 });
console.log({ rows, mechanisms: privacy.mechanisms });
assert.deepEqual(rows, await box.plain(commonest, ['text']));
await assert.rejects(box.query(`SELECT ${mode('city')} FROM users`, options), { code: 'mode-unbounded' });

// The accountant charges it the whole budget, and no more.
assert.deepEqual(
  privacy.mechanisms.map(({ kind }) => kind),
  ['exponential'],
);
assert.ok(fits(privacy.mechanisms, { epsilon: 0.5, delta: 0 }));
assert.ok(!fits(privacy.mechanisms, { epsilon: 0.49, delta: 0 }));

const queries = [
  `SELECT ${mode('country')} FROM users`,
  `SELECT city, count(*), ${mode('age / 10')} FILTER (WHERE income > 0) FROM users GROUP BY city`,
  `SELECT status, ${mode('extract(month FROM day)::integer')} FROM orders GROUP BY status`,
  `SELECT ${mode('seconds')}, ${mode('seconds > 100')} FROM visits`,
];

// The audit removes the most influential people from this data, and compares many runs with and without each.
const report = await audit(commonest, box.policy, box, { ...options, clip: 2, epsilon: 0.02, runs: 100 });
assert.ok(report.passed);

// This makes data of its own, with one person who breaks every declared bound.
const { leaks, refused, ratios } = await findLeaks(box, { ...options, queries, clip: 2, rounds: 12 });
assert.deepEqual({ leaks, refused }, { leaks: [], refused: [] });
assert.ok(Math.max(...ratios) > 0.99);
await box.close();

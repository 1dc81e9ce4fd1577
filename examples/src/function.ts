// A function of your own. It is defined by others, so it runs on every engine, and its range sets the noise.
import assert from 'node:assert/strict';
import { builtinFunctions, type FunctionDef, ordered, x } from '@hushql/core';
import { sandbox, shopData, shopPolicy } from '@hushql/testkit';

/** `softsign(v)` is v / (1 + |v|). */
const softsign: FunctionDef = {
  name: 'softsign',
  signatures: [{ args: ['float'], returns: 'float' }],
  strict: true,
  // Like any division, it may be NULL near the limits of a double.
  range: () => ordered([[-1, 1]], true),
  define: ({ args: [value = null] }) => x.div(value, x.add(1, x.abs(value))),
};

const functions = [...builtinFunctions, softsign];
const box = await sandbox(shopPolicy, shopData(2000));

// The policy gives `income` no range, yet the query knows its clip and spends nothing on finding one.
const { rows, privacy } = await box.query('SELECT sum(softsign(income / 20000 - 1)) FROM users', { functions });
const plain = await box.plain('SELECT sum(v / (1 + abs(v))) FROM (SELECT income / 20000 - 1 AS v FROM users)', [
  'float',
]);
await box.close();
console.log({ plain, rows, mechanisms: privacy.mechanisms });

assert.deepEqual(
  privacy.mechanisms.map(({ clip }) => clip),
  [1],
);
assert.ok(Math.abs(Number(rows[0]?.[0]) - Number(plain[0]?.[0])) < 10);

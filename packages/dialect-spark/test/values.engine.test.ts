import { anyValue, fn, rel, x } from '@hushql/core';
import { urlOf } from '@hushql/engines';
import { render } from '@hushql/render';
import { afterAll, expect, it } from 'vitest';
import { driver } from '../src/driver.ts';

const db = await driver.open(urlOf('spark', 'admin'), { readOnly: false });
afterAll(() => db.close());

const run = (relation) => db.run(render({ relation, names: relation.columns.map(({ name }) => name) }, driver.dialect));

it('reads stored values of other types without failing', async () => {
  // A stored value, the policy's type, and how it reads.
  const stored = [
    ["'Ann'", 'integer', null],
    ["'Ann'", 'float', null],
    ["'2024-02-30'", 'date', null],
    ["'9007199254740993'", 'integer', '9007199254740993'],
    [`${'9'.repeat(38)}BD`, 'integer', null],
    ['0.3BD', 'decimal', 0.3],
    ["double('NaN')", 'float', null],
    ['1e300D', 'integer', null],
    ['1Y', 'boolean', true],
    ["X'61FF'", 'text', 'a\uFFFD'],
    ["TIMESTAMP '2024-02-29 01:02:03+09:00'", 'timestamp', '2024-02-28 16:02:03'],
  ] as const;
  await db.query(`CREATE TEMPORARY VIEW stored AS SELECT ${stored.map(([value], i) => `${value} AS c${i}`)}`);
  const columns = stored.map(([, type], i) => ({ name: `c${i}`, type, domain: anyValue(type) }));
  expect(await run(rel.table('stored', columns))).toEqual([stored.map(([, , read]) => read)]);
});

it('keeps apart keys that a stored collation would merge', async () => {
  await db.query("CREATE TEMPORARY VIEW folded AS SELECT k COLLATE UTF8_LCASE AS k FROM VALUES ('a'), ('A') AS t (k)");
  const keys = rel.table('folded', [{ name: 'k', type: 'text', domain: anyValue('text') }]);
  expect(await run(rel.reduce(keys, ['k'], {}))).toEqual([['A'], ['a']]);
});

it('writes a float with the fewest digits', async () => {
  const numbers = [1e-323, 0.0001, 100, 2e23, 2.82879384806159e17];
  const rows = rel.values(
    [{ name: 'n', type: 'float' }],
    numbers.map((n) => [n]),
  );
  const written = await run(rel.map(rows, { n: x.column('n', 'float'), text: x.cast(x.column('n', 'float'), 'text') }));
  expect(written.map(([, text]) => text)).toEqual(['1e-323', '0.0001', '100', '2.82879384806159e+17', '2e+23']);
});

it('matches a LIKE pattern with many % without going back', async () => {
  const pattern = `${'%a'.repeat(100)}%b`;
  const rows = rel.values(
    ['text', 'pattern'].map((name) => ({ name, type: 'text' })),
    ['', 'b'].map((end) => ['a'.repeat(200) + end, pattern]),
  );
  const like = (given) => x.call(fn.like, [x.column('text', 'text'), given]);
  expect(await run(rel.map(rows, { constant: like(pattern), column: like(x.column('pattern', 'text')) }))).toEqual([
    [false, false],
    [true, true],
  ]);
});

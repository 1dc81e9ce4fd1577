import { builtinFunctions, fn, x } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import { driver } from '@hushql/dialect-duckdb/driver';
import { call, sql } from '@hushql/render';
import { builtinRules } from 'hushql';
import { expect, test } from 'vitest';
import { conformanceChecks, openEngine } from '../src/index.ts';

/** Runs the checks of that name on DuckDB, with a dialect that is changed. */
async function run(name, changes, options = {}) {
  const dialect = { ...duckdb, ...changes, functions: { ...duckdb.functions, ...changes.functions } };
  const engine = await openEngine({ driver: { ...driver, dialect }, url: 'duckdb::memory:' });
  const checks = conformanceChecks(engine, options).filter((check) => name.test(check.name));
  expect(checks).not.toEqual([]);
  try {
    for (const check of checks) await check.run();
  } finally {
    await engine.close();
  }
}

const noise = (uniform) => ({ noise: { ...duckdb.noise, uniform } });
const hashed = duckdb.noise.uniform;
const only = (...functions) => ({ functions, aggregates: [] });

test.each([
  [
    'a wrong function',
    /^functions/,
    { functions: { floor: call('trunc') } },
    only(fn.floor),
    /floor\(float1\).*on -0.5 gave 0, not -1/,
  ],
  ['a function that raises', /^functions/, { functions: { abs: call('ln') } }, only(fn.abs, fn.ceil), /abs\(.* raised/],
  ['a refusal that is not listed', /^refusals/, { functions: { md5: null } }, only(fn.md5), /gave \["md5"\], not \[\]/],
  ['a listed refusal that is none', /^refusals/, {}, { ...only(fn.md5), refuses: ['md5'] }, /gave \[\], not \["md5"\]/],
  [
    'one draw for all cells',
    /^noise: is.*bound/,
    noise((draw) => hashed({ ...draw, cell: sql`1` })),
    only(),
    /draws repeat/,
  ],
  [
    'one stream for all mechanisms',
    /^noise: is.*bound/,
    noise((draw) => hashed({ ...draw, stream: ':' })),
    only(),
    /correlated with another mechanism/,
  ],
  [
    'the same noise on every run',
    /^noise: is.*drawn/,
    noise((draw) => hashed({ ...draw, secret: sql`''` })),
    only(),
    /correlated with the next run/,
  ],
  [
    'noise that is not uniform',
    /^noise: a sum's is laplace/,
    noise((draw) => sql`sqrt(${hashed(draw)})`),
    only(),
    /another distribution/,
  ],
  [
    'text that ignores case',
    /^keys: text/,
    { read: (column, type) => (type === 'text' ? sql`(${column} COLLATE NOCASE)` : column) },
    only(),
    /GROUP BY gave/,
  ],
  // DuckDB itself drops the sign of a zero that it sorts by.
  [
    'a key shown as -0',
    /^keys: 0/,
    { functions: { canonical: (a) => a }, sortKey: (a) => sql`${a} + 1` },
    only(),
    /"-0"/,
  ],
  [
    'a cast that fails on bad text',
    /^no failure: random/,
    { cast: (value, to) => sql`CAST(${value} AS ${sql.raw(duckdb.types[to])})` },
    only(),
    /raised/,
  ],
])('the suite catches %s', async (_, name, changes, options, message) => {
  await expect(run(name, changes, options)).rejects.toThrow(message);
});

test('a function and a rule from outside are picked up', async () => {
  const twice = { ...fn.degrees, name: 'twice', define: ({ args: [a] }) => x.mul(a, 2) };
  const functions = [...builtinFunctions, twice];
  await run(/^functions.*twice/, {}, { functions: [twice] });
  await expect(run(/^functions.*twice/, { functions: { twice: call('abs') } }, { functions: [twice] })).rejects.toThrow(
    /twice\(float1\)/,
  );
  const rule = { name: 'offer-nothing', offers: () => [], examples: ['SELECT max(id) FROM products'] };
  await run(/^query: SELECT max\(id\) FROM products/, {}, { functions, rules: [...builtinRules, rule] });
});

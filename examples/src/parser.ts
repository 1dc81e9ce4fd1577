// SQL as a syntax tree, and as typed Relations with a range for each column. No policy is needed.
import assert from 'node:assert/strict';
import { anyValue, nodesOf, ordered, showDomain } from '@hushql/core';
import { bind, parse } from '@hushql/parser';

const catalog = [
  {
    name: 'users',
    columns: [
      { name: 'age', type: 'integer', domain: ordered([[18, 100]], false) },
      { name: 'city', type: 'text', domain: anyValue('text') },
    ],
  },
] as const;

const sql = 'SELECT city, max(age + 10) AS later FROM users WHERE age < 30 GROUP BY city';
assert.equal(parse(sql).body.kind, 'select');

const { relation, names } = bind(sql, catalog);
const steps = nodesOf(relation).map(({ kind }) => kind);
const ranges = relation.columns.map(({ domain, type }) => showDomain(domain, type));
console.log({ steps, names, ranges });

assert.deepEqual(steps, ['table', 'map', 'reduce', 'map']);
assert.deepEqual(names, ['city', 'later']);
assert.equal(ranges[1], '[28, 39]');
assert.throws(() => bind('SELECT cty FROM users', catalog), { code: 'unknown-column', hint: /city/ });

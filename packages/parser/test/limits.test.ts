import { nodesOf } from '@hushql/core';
import { describe, expect, test } from 'vitest';
import { bind } from '../src/index.ts';
import { refusal } from './outline.ts';
import { shop } from './shop.ts';

const repeat = (n, item, separator) => Array.from({ length: n }, (_, i) => item(i)).join(separator);
const nest = (n, wrap, core) => Array.from({ length: n }).reduce((inner) => wrap(inner), core);
const root = (sql) => bind(sql, shop).relation;

describe.each([
  ['brackets', (n) => `SELECT ${nest(n, (e) => `(${e})`, '1')}`],
  ['CASE', (n) => `SELECT ${nest(n, (e) => `CASE WHEN t.end THEN ${e} END`, '1')} FROM (SELECT true AS end) t`],
  ['NOT', (n) => `SELECT ${'NOT '.repeat(n)}active FROM users`],
  ['minus', (n) => `SELECT ${'- '.repeat(n)}age FROM users`],
  ['casts', (n) => `SELECT age${'::int'.repeat(n)} FROM users`],
  ['scalar subqueries', (n) => nest(n, (q) => `SELECT 1 + 2 * (${q})`, 'SELECT 1')],
  ['derived tables', (n) => nest(n, (q) => `SELECT * FROM (${q}) t`, 'SELECT 1')],
  ['CTEs', (n) => nest(n, (q) => `WITH c AS (${q}) TABLE c`, 'SELECT 1')],
])('nested %s', (_, sql) => {
  test('can be 64 deep', () => expect(root(sql(64)).kind).toBe('map'));
  test.each([65, 3000])('cannot be %i deep', (n) => expect(refusal(sql(n)).code).toBe('query-too-deep'));
});

test('brackets and operator chains do not multiply the depth', () => {
  for (const wrap of [(e) => `${'NOT '.repeat(60)}(${e})`, (e) => `(${e})${'::bool'.repeat(60)}`]) {
    expect(refusal(`SELECT ${nest(60, wrap, 'active')} FROM users`).code).toBe('query-too-deep');
  }
});

test('the length is counted in bytes', () => {
  const padded = (text) => `SELECT 1 --${text}`;
  expect(root(padded('a'.repeat(256 * 1024 - 11))).kind).toBe('map');
  expect(refusal(padded('a'.repeat(256 * 1024 - 10))).code).toBe('query-too-long');
  expect(refusal(padded('é'.repeat(128 * 1024))).code).toBe('query-too-long');
});

test('long lists stay flat', () => {
  expect(root(`SELECT 1 FROM users WHERE age IN (${repeat(20_000, (i) => -i, ',')})`).filter.args).toHaveLength(20_001);
  expect(root(`SELECT 1 FROM users WHERE ${repeat(2000, (i) => `age = ${i}`, ' OR ')}`).filter.args).toHaveLength(2000);
  expect(root(`VALUES ${repeat(10_000, (i) => `(${i}, 'a')`, ',')}`).input.rows).toHaveLength(10_000);
  expect(root(`SELECT ${repeat(5000, () => '0.1', '+')}`).outputs[0].value.value).toBe(500);
  expect(nodesOf(root(repeat(600, () => 'SELECT id FROM users', ' UNION ALL ')))).toHaveLength(1800);
});

test('30 CTEs that each read the last twice stay a DAG', () => {
  const steps = repeat(30, (i) => `c${i + 1} AS (SELECT a.id FROM c${i} a JOIN c${i} b ON a.id = b.id)`, ',');
  const nodes = nodesOf(root(`WITH c0 AS (SELECT id FROM users), ${steps} SELECT * FROM c30`));
  expect(nodes.filter((node) => node.kind === 'join')).toHaveLength(30);
  expect(nodes.filter((node) => node.kind === 'table')).toHaveLength(1);
});

test.each([
  ['steps', repeat(700, () => 'SELECT id FROM users', ' UNION ALL ')],
  ['words', `SELECT ${repeat(20_000, () => '1', '+')}`],
  ['levels', `SELECT ${repeat(5000, () => 'age', '+')} FROM users`],
  ['parts', `SELECT ${nest(40, (e) => `(${e}) BETWEEN true AND active`, 'active')} FROM users`],
  ['tables', `SELECT 1 FROM ${repeat(101, (i) => `users u${i}`, ',')}`],
  [
    'columns',
    `WITH c0 AS (TABLE users), ${repeat(30, (i) => `c${i + 1} AS (SELECT * FROM c${i} a, c${i} b)`, ',')} TABLE c30`,
  ],
  ['columns in all', `SELECT ${repeat(500, () => '(SELECT 1)', ',')}`],
])('too many %s', (what, sql) => {
  expect(refusal(sql)).toMatchObject({ code: 'query-too-complex', message: expect.stringContaining(what) });
});

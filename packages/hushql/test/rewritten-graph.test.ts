import { expect, test } from 'vitest';
import { compile, rewrittenGraphOf } from '../src/index.ts';

const policy = `version: 1
tables:
  t: { privacy_unit: id, columns: { id: integer, kind: text }, synthetic: { table: twin } }
  open: { public: true, columns: { kind: text } }
`;

const nodesOf = (sql, options = {}) => rewrittenGraphOf(compile(sql, policy, options), policy).nodes;
const propertiesOf = (sql) => [...new Set(nodesOf(sql).map(({ property }) => property))];

test('follows private rows through a mechanism to the result', () => {
  const nodes = nodesOf('SELECT count(*) FROM t', { clip: 1 });
  expect([...new Set(nodes.map(({ property }) => property))]).toEqual([
    'unit-preserving',
    'unprotected',
    'private',
    'published',
  ]);
  expect(nodes.find(({ kind }) => kind === 'noise').property).toBe('unprotected');
});

test('marks one node as private for each release', () => {
  const sql = 'SELECT kind, count(*) FROM t GROUP BY kind';
  const nodes = nodesOf(sql);
  expect(nodes.filter(({ property }) => property === 'private')).toHaveLength(compile(sql, policy).releases.length);
  expect(nodes.at(-1).property).toBe('published');
});

test('tells a public table and a twin from a private table', () => {
  expect(propertiesOf('SELECT kind FROM open')).toEqual(['public']);
  expect(propertiesOf('SELECT kind FROM t')).toEqual(['synthetic']);
});

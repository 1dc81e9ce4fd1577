import { expect, test } from 'vitest';
import { compile, explain, graphOf, showRange, toDot } from '../src/index.ts';

const policy = `version: 1
tables:
  t:
    privacy_unit: id
    max_rows_per_unit: 2
    columns:
      id: integer
      a: { type: integer, values: [1, 5, 6], nullable: false }
      x: { type: float, range: [0, 10] }
      day: { type: date, range: [2024-01-01, 2024-12-31] }
      kind: { type: text, values: [b, a] }
      note: text
      ok: boolean
`;

const columnsOf = (node) => Object.fromEntries(node.columns.map((column) => [column.name, column]));

test('a column gives its range or its values, and whether it can be NULL', () => {
  const { id, a, day, kind, note, ok } = columnsOf(explain('SELECT count(*) FROM t', policy).nodes[0]);
  expect(id).toEqual({ name: 'id', type: 'integer', range: [[null, null]], nullable: false });
  expect(day.range).toEqual([['2024-01-01', '2024-12-31']]);
  expect([kind.values, note.values, ok.values]).toEqual([['a', 'b'], null, [false, true]]);
  expect([id, day, kind].map(showRange)).toEqual(['any', '[2024-01-01, 2024-12-31] or NULL', "'a', 'b' or NULL"]);
  expect([a.range[0], a.nullable]).toEqual([[1, 1], false]);
});

test('the graph is plain JSON, inputs first, and a shared node is in it once', () => {
  const sql = 'WITH c AS (SELECT count(*) AS n FROM t) SELECT p.n + q.n AS twice FROM c p, c q';
  const explanation = explain(sql, policy);
  const { nodes, output, columns } = explanation;
  expect(JSON.parse(JSON.stringify(explanation))).toEqual(explanation);
  expect([output, columns]).toEqual([nodes.at(-1).id, ['twice']]);
  expect(nodes.filter(({ kind }) => kind === 'reduce')).toHaveLength(1);
  nodes.forEach(({ inputs }, i) => {
    expect(nodes.slice(0, i).map(({ id }) => id)).toEqual(expect.arrayContaining(inputs));
  });
  expect(toDot(explanation).match(/ -> /g)).toHaveLength(nodes.flatMap(({ inputs }) => inputs).length);
});

test('a node says what it does, and which rules were eliminated and selected', () => {
  const { nodes } = explain('SELECT kind, sum(x) FROM t WHERE x < 4 GROUP BY kind', policy);
  const filter = nodes.find(({ description }) => description.startsWith('where x < 4'));
  expect([filter.property, columnsOf(filter).x.nullable]).toEqual(['unit-preserving', false]);
  const reduce = nodes.find(({ kind }) => kind === 'reduce');
  expect(reduce.description).toMatch(/^group by kind; compute \S+ = sum\(x\)$/);
  expect(reduce.candidates.filter(({ status }) => status === 'selected')).toMatchObject([
    { rule: reduce.rule, gives: 'private' },
  ]);
  expect(reduce.candidates.find(({ gives }) => gives === 'public')).toMatchObject({
    status: 'eliminated',
    reason: 'its input cannot be public',
  });
});

test('a mechanism gives the noise to expect', () => {
  const of = (noise) => explain('SELECT count(*) FROM t', policy, { noise }).privacy.mechanisms[0];
  expect(of('gaussian').deviation).toBeCloseTo(2 * 4.2246789, 4);
  expect(of('gaussian').margin).toBeCloseTo(2 * 4.2246789 * 1.959964, 4);
  expect(of('laplace').margin).toBeCloseTo(2 * Math.log(20), 4);
  const found = explain('SELECT sum(id) FROM t', policy).privacy.mechanisms.filter(({ clip }) => clip === null);
  expect(found).toMatchObject([{ margin: null, marginPerClip: expect.any(Number) }]);
});

test('a rewritten Relation has a graph too', () => {
  const graph = graphOf(compile('SELECT avg(x) FROM t', policy).rewritten.relation);
  expect(graph.nodes.find(({ kind }) => kind === 'noise').description).toMatch(/^draw uniform/);
  expect(JSON.parse(JSON.stringify(graph))).toEqual(graph);
});

test('a refused query throws', () => {
  expect(() => explain('SELECT x FROM t', policy)).toThrow(expect.objectContaining({ code: 'rows-not-aggregated' }));
});

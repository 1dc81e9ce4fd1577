import { type Expr, type Relation, ref, rel, type ScalarType, type Span, tooComplex, x } from '@hushql/core';
import { at, refuse } from '../errors.ts';
import { MAX_COLUMNS } from '../limits.ts';
import type { Graph } from '../plan/graph.ts';
import { oneRow } from '../plan/joins.ts';
import { project, rowsOf } from '../plan/rows.ts';
import type { Table } from '../plan/select.ts';
import { joinSubqueries } from '../plan/subqueries.ts';
import type * as S from '../syntax/tree.ts';
import type { Env, Outside } from './env.ts';
import { bindExpr } from './expr.ts';
import { bindTable, newSpace } from './query.ts';

export function bindSetChain(chain: S.SetChain, outside: Outside): Table {
  const { graph } = outside.context;
  const first = bindTable(chain.first, outside, 'set');
  let relation = first.relation;
  for (const { operator, all, operand, span } of chain.steps) {
    const right = bindTable(operand, outside, 'set').relation;
    if (right.columns.length !== relation.columns.length) {
      const message = `the sides of ${operator.toUpperCase()} have ${relation.columns.length} and ${right.columns.length} columns`;
      refuse('column-count-mismatch', message, 'select the same number on both sides; NULL can fill a gap', span);
    }
    const whole = { start: chain.span.start, end: span.end };
    relation = at(span, () => {
      const types = commonTypes([rowOf(relation), rowOf(right)]);
      return graph.add(
        rel.set(operator, all, conform(relation, types, graph, whole), conform(right, types, graph, span), {
          span: whole,
        }),
      );
    });
  }
  return { relation, names: first.names, order: [] };
}

/** A Map's own outputs show which of its columns are bare constants, which take their type from the other side. */
function rowOf(relation: Relation): Expr[] {
  return relation.kind === 'map'
    ? relation.outputs.map(({ value }) => value)
    : relation.columns.map(({ name }) => ref(relation, name));
}

function commonTypes(rows: readonly (readonly Expr[])[]): ScalarType[] {
  return (rows[0] ?? []).map((_, i) => x.commonType(rows.map((row) => row[i] as Expr)));
}

function conform(relation: Relation, types: readonly ScalarType[], graph: Graph, span: Span): Relation {
  if (relation.columns.every(({ type }, i) => type === types[i])) return relation;
  const row = rowOf(relation);
  const outputs = relation.columns.map(({ name, type }, i) => ({
    name,
    value: x.cast(row[i] as Expr, types[i] ?? type),
  }));
  return graph.add(
    relation.kind === 'map' ? rel.map(relation.input, outputs, relation) : rel.map(relation, outputs, { span }),
  );
}

export function bindValues({ rows, span }: S.Values, outside: Outside): Table {
  const space = newSpace(outside);
  const scope = { fields: [], tables: [], parent: outside.scope, outer: new Set<string>() };
  const env: Env = { ...outside, scope, space, clause: 'VALUES' };
  const width = rows[0]?.items.length ?? 0;
  if (width > MAX_COLUMNS) throw tooComplex(`a row has more than ${MAX_COLUMNS} columns`).at({ span });
  const bound = rows.map((row) => {
    if (row.items.length !== width) {
      refuse(
        'column-count-mismatch',
        `this row has ${row.items.length} values and the first has ${width}`,
        'give all rows the same length',
        row.span,
      );
    }
    return row.items.map((item) => bindExpr(item, env));
  });
  const header = at(span, () => commonTypes(bound)).map((type, i) => ({ name: `column${i + 1}`, type }));
  const typed = bound.map((row, r) =>
    header.map(({ name, type }, i) => ({
      name,
      value: at(rows[r]?.items[i]?.span, () => x.cast(row[i] as Expr, type)),
    })),
  );

  const constants = typed.map((row) => row.flatMap(({ value }) => (value.kind === 'literal' ? [value.value] : [])));
  const parts: Relation[] = constants.every((row) => row.length === width)
    ? [space.graph.add(rel.values(header, constants, { span }))]
    : typed.map((row) => {
        const joined = joinSubqueries(
          space,
          rowsOf(oneRow(space, span), span),
          row.map(({ value }) => value),
        );
        return project(
          space,
          joined.rows,
          row.map(({ name, value }) => ({ name, value: joined.resolve(value) })),
        );
      });
  const relation = parts.reduce((left, right) => space.graph.add(rel.set('union', true, left, right, { span })));
  return { relation, names: header.map(({ name }) => name), order: [] };
}

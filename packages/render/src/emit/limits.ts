import { columnOf, HushqlError, inputsOf, type Relation, type ScalarType } from '@hushql/core';
import type { FullDialect } from '../dialect.ts';
import { exprsOf } from '../lower/graph.ts';

/**
 * Refuses a query that could meet a limit which the engine checks only as it runs a step. The analyst can have that
 * step skipped unless one person has a row, and the failure would then answer the question.
 */
export function checkRunTimeLimits(
  nodes: readonly Relation[],
  reads: ReadonlyMap<Relation, number>,
  { name, maxColumns, maxSortedTexts }: FullDialect,
): void {
  const refuse = (what: string, hint: string) =>
    new HushqlError({ code: 'too-large-for-engine', message: `${name} cannot ${what}`, hint });
  // A planner merges Maps and joins into their reader, which then carries every column that their expressions read.
  const carried = new Map<Relation, number>();
  for (const node of nodes) {
    const below = inputsOf(node).reduce((sum, input) => sum + (carried.get(input) ?? 0), 0);
    const isOuter = node.kind === 'join' && node.type !== 'inner';
    const isMerged = (node.kind === 'map' || node.kind === 'join') && (reads.get(node) ?? 0) <= 1;
    carried.set(node, isMerged ? below + (isOuter ? node.columns.length : 0) : node.columns.length);
    if (below + (node.kind === 'map' ? 0 : node.columns.length + exprsOf(node).length) > maxColumns) {
      throw refuse(`carry more than ${maxColumns} values in one row`, 'compute fewer columns, or split the query');
    }
    if (sortsOf(node).some((types) => types.filter((type) => type === 'text').length > maxSortedTexts)) {
      throw refuse(`group or sort by more than ${maxSortedTexts} texts`, 'use fewer text columns at once');
    }
  }
}

/** The types of the keys of each sort that a node may need. */
function sortsOf(node: Relation): ScalarType[][] {
  switch (node.kind) {
    case 'map':
      return [node.orderBy.map(({ expr }) => expr.type)];
    case 'reduce':
    case 'noise':
      return [node.keys.map((key) => columnOf(node.input, key).type)];
    case 'window':
      return node.calls.map(({ value }) =>
        [...value.partitionBy, ...value.orderBy.map(({ expr }) => expr)].map(({ type }) => type),
      );
    case 'table':
    case 'values':
    case 'join':
    case 'set':
      return [];
  }
}

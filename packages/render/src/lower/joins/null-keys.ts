import { agg, findColumn, type Reduce, type Relation, x } from '@hushql/core';
import { column, type Fresh, isCut, isFiltering, keep, presentIn, project, readerCounts, transform } from '../graph.ts';

/**
 * Drops the group of a NULL key after grouping, where a joined table's only filter dropped its rows before.
 * Every path to a unit has such a filter, and a planner that takes it for a selective one joins that table too early.
 */
export function deferNullKeys(root: Relation, fresh: Fresh): Relation {
  const readers = readerCounts(root);

  /** `node` with the rows in which the column is NULL, if that filter is all that kept them out. */
  function unfiltered(node: Relation, name: string, joined: boolean): Relation | undefined {
    // A node that has been replaced has no count, and stays as it is.
    if (readers.get(node) !== 1) return undefined;
    if (node.kind === 'join') {
      if (!isFiltering(node.type)) return undefined;
      const side = findColumn(node.left, name) ? 'left' : 'right';
      const input = unfiltered(node[side], name, true);
      return input && { ...node, [side]: input };
    }
    if (node.kind !== 'map' || isCut(node)) return undefined;
    const value = node.outputs.find((output) => output.name === name)?.value;
    if (value?.kind !== 'column') return undefined;
    if (joined && node.input.kind === 'table' && presentIn(node.filter) === value.name)
      return { ...node, filter: undefined };
    const input = unfiltered(node.input, value.name, joined);
    return input && { ...node, input };
  }

  function deferred(node: Reduce, key: string): Relation | undefined {
    const [input, value] = [unfiltered(node.input, key, false), findColumn(node, key)];
    if (!input || !value) return undefined;
    // A test of the key itself would be pushed down again.
    const known = fresh('known');
    const aggregates = [...node.aggregates, { name: known, value: agg.count(x.column(key, value.type)) }];
    const grouped = { ...node, input, aggregates, columns: [...node.columns, column(known, 'integer')] };
    return project(grouped, keep(node.columns), { filter: x.gt(x.column(known, 'integer'), 0), columns: node.columns });
  }

  return transform(root, (node) =>
    node.kind === 'reduce' ? (node.keys.map((key) => deferred(node, key)).find(Boolean) ?? node) : node,
  );
}

import {
  children,
  conjuncts,
  type Expr,
  inputsOf,
  type Join,
  type MapNode,
  type Named,
  nodesOf,
  type Relation,
  substitute,
  type Table,
} from '@hushql/core';
import { column, type Fresh, isCut, isFiltering, over, project, readerCounts, refTo } from '../graph.ts';
import { assemble, type Block } from './block.ts';
import { dropLookups } from './lookups.ts';
import { onStoredValues } from './stored-values.ts';

/** An output with more parts than this ends a block, so that putting one into the next cannot blow up. */
const MAX_PARTS = 120;
/** MySQL and SQLite join about 60 tables at most, and no planner searches well among more than this. */
const MAX_LEAVES = 16;

/** A block, and the Maps over its last join. Those stay steps of their own, so that nothing is computed twice. */
interface Open {
  readonly block: Block;
  readonly above: readonly MapNode[];
  /** The last of these Maps' outputs, over the leaves' columns. */
  readonly outputs: readonly Named<Expr>[];
}

/**
 * Moves what is computed from tables above their joins, and filters below them. Rules give each table its unit and its
 * declared ranges before anything else, which would keep an engine from filtering early and from choosing a join order.
 */
export function flattenJoins(root: Relation, fresh: Fresh): Relation {
  const readers = readerCounts(root);
  const open = new Map<Relation, Open>();
  const done = new Map<Relation, Relation>();

  function finished(node: Relation): Relation {
    const known = done.get(node);
    if (known) return known;
    const { block, above } = open.get(node) as Open;
    const rows = above.reduce((input, map) => ({ ...map, input, filter: undefined }), assemble(dropLookups(block)));
    const result = { ...rows, columns: node.columns };
    done.set(node, result);
    return result;
  }

  /** Every reader of a table gets a scan of its own. */
  const opened = (node: Relation): Open | undefined =>
    node.kind === 'table' ? scanOf(node, fresh) : readers.get(node) === 1 ? open.get(node) : undefined;

  function mapped(node: MapNode): Open | undefined {
    const input = node === root || isCut(node) ? undefined : opened(node.input);
    if (!input || !isSmall(input.outputs)) return undefined;
    const resolve = resolver(input.outputs);
    const conditions = [...input.block.conditions, ...conditionsOf(node.filter, resolve)];
    const outputs = node.outputs.map(({ name, value }) => ({ name, value: resolve(value) }));
    return { block: { ...input.block, conditions }, above: [...input.above, node], outputs };
  }

  function joined(node: Join): Open | undefined {
    const { type } = node;
    if (node === root || !isFiltering(type)) return undefined;
    const sides = [node.left, node.right].map((input) => {
      const side = opened(input);
      return side && isSmall(side.outputs) && side.block.leaves.length < MAX_LEAVES ? side : undefined;
    });
    if (!sides.some(Boolean)) return undefined;
    const [left, right] = [node.left, node.right].map((input, i): Block => {
      const side = sides[i];
      return side ? { ...side.block, outputs: side.outputs } : leafOf(finished(input), fresh);
    }) as [Block, Block];

    const resolve = resolver([...left.outputs, ...right.outputs]);
    const on = conditionsOf(node.on, resolve);
    const outputs = node.columns.map((each) => ({ name: each.name, value: resolve(refTo(each)) }));
    const parts =
      type === 'inner'
        ? {
            leaves: [...left.leaves, ...right.leaves],
            conditions: [...left.conditions, ...right.conditions, ...on],
            tests: [...left.tests, ...right.tests],
          }
        : { tests: [...left.tests, { type, right, on }] };
    const origin = { label: node.label, span: node.span };
    return { block: { ...left, ...parts, outputs, origin }, above: [], outputs };
  }

  for (const node of nodesOf(root)) {
    const next = node.kind === 'map' ? mapped(node) : node.kind === 'join' ? joined(node) : undefined;
    if (next) open.set(node, next);
    else done.set(node, over(node, inputsOf(node).map(finished)));
  }
  return finished(root);
}

/** A table with one column, under a new name, for each stored column that is read. */
function scanOf(table: Table, fresh: Fresh): Open {
  const scanned = new Map<string, Table['columns'][number]>();
  const outputs = table.columns.map(({ name, type }, i) => {
    const stored = table.stored[i] ?? name;
    const read = scanned.get(stored) ?? column(fresh(stored), type);
    scanned.set(stored, read);
    return { name, value: refTo(read) };
  });
  const leaf = { ...table, columns: [...scanned.values()], stored: [...scanned.keys()] };
  return { block: { leaves: [leaf], conditions: [], tests: [], outputs, origin: {} }, above: [], outputs };
}

function leafOf(relation: Relation, fresh: Fresh): Block {
  const pairs = relation.columns.map((each) => [each, column(fresh(each.name), each.type)] as const);
  const renamed = pairs.map(([each, { name }]) => ({ name, value: refTo(each) }));
  const outputs = pairs.map(([{ name }, each]) => ({ name, value: refTo(each) }));
  return { leaves: [project(relation, renamed)], conditions: [], tests: [], outputs, origin: {} };
}

function resolver(outputs: readonly Named<Expr>[]): (expr: Expr) => Expr {
  const values = new Map(outputs.map(({ name, value }) => [name, value]));
  return (expr) => substitute(expr, ({ name }) => values.get(name));
}

function conditionsOf(condition: Expr | undefined, resolve: (expr: Expr) => Expr): Expr[] {
  return conjuncts(condition && onStoredValues(resolve(condition)));
}

/** Constants in a list, such as a column's declared values, count as one part. */
function isSmall(outputs: readonly Named<Expr>[]): boolean {
  return outputs.every(({ value }) => {
    const waiting = [value];
    for (let parts = 0; parts < MAX_PARTS; parts++) {
      const part = waiting.pop();
      if (!part) return true;
      waiting.push(...children(part).filter(({ kind }) => kind !== 'literal'));
    }
    return false;
  });
}

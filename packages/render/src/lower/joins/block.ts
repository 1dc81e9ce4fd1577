import { columnsIn, type Expr, type Join, type MapNode, type Named, type Relation, type Table, x } from '@hushql/core';
import { keep, project, refTo } from '../graph.ts';
import { allOf } from '../merge.ts';

/** Inner joins and the Maps between them, taken apart so that they can be put together in a better order. */
export interface Block {
  /** Tables, and Relations that cannot be taken apart. No two have a column's name in common. */
  readonly leaves: readonly Relation[];
  /** Over the leaves' columns, as are `tests` and `outputs`. */
  readonly conditions: readonly Expr[];
  readonly tests: readonly Test[];
  readonly outputs: readonly Named<Expr>[];
  readonly origin: Pick<Table, 'label' | 'span'>;
}

/** EXISTS or NOT EXISTS. */
export interface Test {
  readonly type: 'semi' | 'anti';
  readonly right: Block;
  /** Over the leaves' columns on both sides. */
  readonly on: readonly Expr[];
}

/** Filters each leaf, joins them along their equalities, and only then computes the outputs. */
export function assemble({ leaves, conditions, tests, outputs, origin }: Block): MapNode {
  let waiting = conditions.map((condition) => ({ condition, reads: [...columnsIn([condition])] }));
  const within = (...parts: readonly Relation[]) => {
    const names = new Set(parts.flatMap(({ columns }) => columns.map(({ name }) => name)));
    return waiting.filter(({ reads }) => reads.every((name) => names.has(name)));
  };
  const take = (...parts: readonly Relation[]) => {
    const ready = within(...parts);
    waiting = waiting.filter((each) => !ready.includes(each));
    return ready.map(({ condition }) => condition);
  };

  const rest = leaves.map((leaf): Relation => {
    const filter = allOf(take(leaf));
    const label = leaf.kind === 'table' ? `${leaf.name} filtered` : undefined;
    return filter ? project(leaf, keep(leaf.columns), { filter, label }) : leaf;
  });
  let rows = rest.shift() as Relation;
  while (rest.length > 0) {
    const linked = rest.findIndex((leaf) => within(rows, leaf).some(({ condition }) => isEquality(condition)));
    const [next = rows] = rest.splice(Math.max(linked, 0), 1);
    rows = joined('inner', rows, next, take(rows, next));
  }
  for (const { type, right, on } of tests) {
    const columns = right.leaves.flatMap((leaf) => leaf.columns);
    const matched = assemble({ ...right, outputs: columns.map((each) => ({ name: each.name, value: refTo(each) })) });
    rows = joined(type, rows, matched, on);
  }
  return project(rows, outputs, origin);
}

function isEquality(condition: Expr): boolean {
  return condition.kind === 'call' && condition.fn.name === 'eq';
}

function joined(type: 'inner' | Test['type'], left: Relation, right: Relation, conditions: readonly Expr[]): Join {
  const columns = type === 'inner' ? [...left.columns, ...right.columns] : left.columns;
  return { kind: 'join', type, left, right, on: allOf(conditions) ?? x.literal(true), mark: undefined, columns };
}

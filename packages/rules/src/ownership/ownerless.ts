import {
  type Column,
  deriveColumns,
  domainOf,
  domainOfValues,
  type Expr,
  findColumn,
  type Join,
  type MapNode,
  type Problem,
  rel,
  scopeOf,
} from '@hushql/core';
import type { Ownerless } from '@hushql/rewriter';

/** The rows that an outer join keeps from its published side when no private row matches. */
export function unmatchedRows(join: Join, privateSide: 'left' | 'right'): Ownerless {
  const problem = {
    code: 'unmatched-public-rows',
    message:
      'this outer join keeps public rows that no private row matches, and each would show that somebody is absent',
    hint: 'group by columns of the public side and aggregate only columns of the private side, as in count(orders.id) in place of count(*); or use an inner join',
    span: join.span,
  };
  const columns = join.columns.map((column) => (findColumn(join[privateSide], column.name) ? allNull(column) : column));
  return { kind: 'unmatched', columns, problem };
}

/** What a Map makes of ownerless rows. A filter that none of them can pass is the end of them. */
export function throughMap(ownerless: Ownerless | undefined, node: MapNode): Ownerless | undefined {
  if (!ownerless) return undefined;
  if (ownerless.kind === 'added') return { ...ownerless, relation: rel.withInputs(node, [ownerless.relation]) };
  if (node.filter && !canHold(node.filter, ownerless.columns)) return undefined;
  return { ...ownerless, columns: deriveColumns(node, [ownerless.columns]) };
}

/** What a join makes of ownerless rows on its left. They cannot be matched with private rows, which have owners. */
export function throughJoin(
  ownerless: Ownerless | undefined,
  join: Join,
  rightIsPrivate: boolean,
): Ownerless | Problem | undefined {
  if (!ownerless) return undefined;
  if (join.type === 'right' || join.type === 'full') return ownerless.problem;
  if (ownerless.kind === 'added') {
    return rightIsPrivate
      ? ownerless.problem
      : { ...ownerless, relation: rel.withInputs(join, [ownerless.relation, join.right]) };
  }
  if (canHold(join.on, [...ownerless.columns, ...join.right.columns])) {
    return rightIsPrivate
      ? ownerless.problem
      : { ...ownerless, columns: deriveColumns(join, [ownerless.columns, join.right.columns]) };
  }
  if (join.type === 'inner' || join.type === 'semi') return undefined;
  return { ...ownerless, columns: deriveColumns(join, [ownerless.columns, join.right.columns.map(allNull)]) };
}

function canHold(condition: Expr, columns: readonly Column[]): boolean {
  const domain = domainOf(condition, scopeOf(columns));
  return domain.kind !== 'discrete' || (domain.values?.includes(true) ?? true);
}

function allNull(column: Column): Column {
  return { ...column, domain: domainOfValues([null], column.type) };
}

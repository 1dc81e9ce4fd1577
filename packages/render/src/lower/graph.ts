import {
  type AggregateCall,
  anyValue,
  type Column,
  type ColumnRef,
  children,
  columnsIn,
  type Expr,
  fold,
  HushqlError,
  inputsOf,
  type Join,
  type MapNode,
  type Named,
  nodesOf,
  type Origin,
  type Relation,
  type ScalarType,
  type SortKey,
  type Window,
  type WindowCall,
} from '@hushql/core';

// The passes build nodes here and not with `rel`, which would work out every range again at each step.

/** Gives a column name that is new to the graph. */
export type Fresh = (hint: string) => string;

export function namer(root: Relation): Fresh {
  const taken = new Set(nodesOf(root).flatMap((node) => node.columns.map((column) => column.name)));
  let count = 0;
  return (hint) => {
    for (;;) {
      const name = `$${hint.split('\0')[0]}\0${count++}`;
      if (!taken.has(name)) return name;
    }
  };
}

/** Replaces each node, inputs first. `step` gets the node over its new inputs, and must keep its columns. */
export function transform(root: Relation, step: (node: Relation, original: Relation) => Relation): Relation {
  return fold<Relation>(root, (node, inputs) => located(node, () => step(over(node, inputs), node)));
}

/** Gives an error the place of the node that caused it. */
export function located<T>({ span }: Origin, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof HushqlError ? error.at({ span }) : error;
  }
}

/** The same node over other inputs. */
export function over(node: Relation, [left, right]: readonly Relation[]): Relation {
  if (node.kind === 'table' || node.kind === 'values' || !left) return node;
  if (node.kind !== 'join' && node.kind !== 'set') return left === node.input ? node : { ...node, input: left };
  return !right || (left === node.left && right === node.right) ? node : { ...node, left, right };
}

export function readerCounts(root: Relation): Map<Relation, number> {
  const counts = new Map<Relation, number>();
  for (const input of nodesOf(root).flatMap(inputsOf)) counts.set(input, (counts.get(input) ?? 0) + 1);
  return counts;
}

export function column(name: string, type: ScalarType): Column {
  return { name, type, domain: anyValue(type) };
}

export function refTo({ name, type }: Pick<Column, 'name' | 'type'>): ColumnRef {
  return { kind: 'column', name, type };
}

export function keep(columns: readonly Column[]): Named<Expr>[] {
  return columns.map((kept) => ({ name: kept.name, value: refTo(kept) }));
}

export function project(input: Relation, outputs: readonly Named<Expr>[], rest: Partial<MapNode> = {}): MapNode {
  const columns = outputs.map(({ name, value }) => column(name, value.type));
  return { kind: 'map', input, outputs, columns, filter: undefined, orderBy: [], limit: undefined, offset: 0, ...rest };
}

export function windowed(input: Relation, calls: readonly Named<WindowCall>[], rest: Partial<Window> = {}): Window {
  const columns = [...input.columns, ...calls.map(({ name, value }) => column(name, value.call.type))];
  return { kind: 'window', input, calls, columns, ...rest };
}

/** A filter on either side of these joins can as well be part of their condition, or follow them. */
export function isFiltering(type: Join['type']): type is 'inner' | 'semi' | 'anti' {
  return type === 'inner' || type === 'semi' || type === 'anti';
}

export function isCut(node: MapNode): boolean {
  return node.limit !== undefined || node.offset > 0;
}

/** A Map that only picks and renames columns. */
export function isRenaming(node: Relation): boolean {
  return node.kind === 'map' && !node.filter && !isCut(node) && node.outputs.every((o) => o.value.kind === 'column');
}

/** `row_number() OVER ()`, which rules use to tell rows apart. */
export function isRowId({ call, partitionBy, orderBy }: WindowCall): boolean {
  return call.fn.name === 'row_number' && partitionBy.length === 0 && orderBy.length === 0;
}

/** The same node with each of its expressions changed. */
export function mapExprs<R extends Relation>(node: R, change: (expr: Expr) => Expr): R;
export function mapExprs(node: Relation, change: (expr: Expr) => Expr): Relation {
  const each = <T>(list: readonly Named<T>[], f: (value: T) => T) =>
    list.map(({ name, value }) => ({ name, value: f(value) }));
  const sorted = (keys: readonly SortKey[]) => keys.map((key) => ({ ...key, expr: change(key.expr) }));
  const aggregate = (call: AggregateCall): AggregateCall => ({
    ...call,
    args: call.args.map((arg) => change(arg)),
    filter: call.filter && change(call.filter),
  });
  switch (node.kind) {
    case 'map': {
      const filter = node.filter && change(node.filter);
      return { ...node, outputs: each(node.outputs, change), filter, orderBy: sorted(node.orderBy) };
    }
    case 'reduce':
      return { ...node, aggregates: each(node.aggregates, aggregate) };
    case 'window': {
      const calls = each(node.calls, ({ call, partitionBy, orderBy, frame }) => ({
        call: aggregate(call),
        partitionBy: partitionBy.map((key) => change(key)),
        orderBy: sorted(orderBy),
        frame,
      }));
      return { ...node, calls };
    }
    case 'join':
      return { ...node, on: change(node.on) };
    case 'table':
    case 'values':
    case 'set':
    case 'noise':
      return node;
  }
}

export function exprsOf(node: Relation): Expr[] {
  const exprs: Expr[] = [];
  mapExprs(node, (expr) => {
    exprs.push(expr);
    return expr;
  });
  return exprs;
}

/** Every part once, children first, without recursion. A part that is `done` is skipped with all it holds. */
export function partsOf(exprs: readonly Expr[], done: (part: Expr) => boolean = () => false): Expr[] {
  const seen = new Set<Expr>();
  const order: Expr[] = [];
  const stack = exprs.map((expr) => ({ expr, ready: false })).reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.ready) order.push(top.expr);
    else if (!seen.has(top.expr) && !done(top.expr)) {
      seen.add(top.expr);
      const parts = children(top.expr);
      if (parts.length === 0) order.push(top.expr);
      else stack.push({ expr: top.expr, ready: true });
      for (let i = parts.length - 1; i >= 0; i--) stack.push({ expr: parts[i] as Expr, ready: false });
    }
  }
  return order;
}

/** The same in every row. A dialect may write such a call as a bare literal. */
export function isConstant(expr: Expr): boolean {
  return expr.kind !== 'column' && columnsIn([expr]).size === 0;
}

/** The column that `IS NOT NULL` tests. */
export function presentIn(condition: Expr | undefined): string | undefined {
  const [test] = condition?.kind === 'call' && condition.fn.name === 'not' ? condition.args : [];
  const [value] = test?.kind === 'call' && test.fn.name === 'is_null' ? test.args : [];
  return value?.kind === 'column' ? value.name : undefined;
}

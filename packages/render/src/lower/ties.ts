import { columnsIn, type Expr, type Relation, type SortKey, type Window, type WindowCall, x } from '@hushql/core';
import { exprsOf, isCut, isRowId, refTo, transform, windowed } from './graph.ts';

/**
 * Makes every order total, up to rows that cannot be told apart. Otherwise a result would depend on the order in
 * which the engine meets the rows, and that changes with other people's rows.
 */
export function breakTies(root: Relation): Relation {
  return transform(root, (node, original) => {
    if (node.kind === 'window') return chained(node);
    if (node.kind !== 'map' || !(original === root || isCut(node))) return node;
    const outputs = node.outputs.map((output) => output.value);
    return { ...node, orderBy: thenBy(node.orderBy, outputs) };
  });
}

/** Two calls may order equal rows differently, so each is also ordered by the results of those before it. */
function chained(node: Window): Relation {
  const positional = node.calls.filter(({ value }) => seesTies(value));
  if (positional.length === 0) return node;
  const needed = columnsIn([...exprsOf(node), ...node.columns.map(refTo)]);
  const known = node.input.columns.filter((column) => needed.has(column.name));
  const own = new Map(node.columns.map((column) => [column.name, column]));
  let chain = node.input;
  for (const { name, value } of positional) {
    const calls = [{ name, value: ordered(value, known.map(refTo)) }];
    const added = own.get(name);
    if (added) known.push(added);
    chain = windowed(chain, calls, { columns: [...known], span: node.span, label: node.label });
  }
  const calls = node.calls.filter(({ value }) => !seesTies(value));
  return calls.length > 0 ? { ...node, input: chain, calls } : { ...chain, columns: node.columns };
}

function seesTies(window: WindowCall): boolean {
  const { call, frame } = window;
  if (call.fn.positional) return !isRowId(window);
  return !call.fn.windowOnly && frame?.unit === 'rows' && (frame.start !== -Infinity || frame.end !== Infinity);
}

function ordered(window: WindowCall, columns: readonly Expr[]): WindowCall {
  const { call, partitionBy, orderBy, frame = { unit: 'range', start: -Infinity, end: 0 } } = window;
  const edge = { first_value: frame.start, last_value: frame.end }[call.fn.name];
  // A RANGE frame ends at the row's last peer, and with more sort keys the row would have no peers.
  if (frame.unit === 'range' && edge === 0) {
    const peers = [...partitionBy, ...orderBy.map((key) => key.expr)];
    const whole = { unit: 'rows', start: -Infinity, end: Infinity } as const;
    return { call, partitionBy: peers, orderBy: thenBy([], columns, peers), frame: whole };
  }
  return { ...window, orderBy: thenBy(orderBy, columns, partitionBy) };
}

function thenBy(keys: readonly SortKey[], more: readonly Expr[], fixed: readonly Expr[] = []): SortKey[] {
  const identity = (expr: Expr) => (expr.kind === 'column' ? expr.name : expr);
  const settled = new Set([...fixed, ...keys.map((key) => key.expr)].map(identity));
  const added = more.filter((expr) => !settled.has(identity(expr)) && settled.add(identity(expr)));
  return [...keys, ...added.map((expr) => x.asc(expr))];
}

import {
  type AggregateCall,
  type ColumnRef,
  type Expr,
  findColumn,
  type Relation,
  showAggregate,
  showExpr,
  substitute,
} from '@hushql/core';

/** An expression over `input` as the analyst wrote it, without the names that the parser made up. For messages only. */
export function showValue(expr: Expr, input: Relation): string {
  return showExpr(asWritten(expr, input));
}

export function showCall(call: AggregateCall, input: Relation): string {
  const written = (expr: Expr) => asWritten(expr, input);
  return showAggregate({ ...call, args: call.args.map(written), filter: call.filter && written(call.filter) });
}

/** Only the last Map's expressions are put in. A chain of CTEs could double the text with each. */
function asWritten(expr: Expr, input: Relation): Expr {
  if (input.kind !== 'map') return substitute(expr, (column) => storedAs(column, input));
  const computed = substitute(expr, ({ name }) => input.outputs.find((output) => output.name === name)?.value);
  return substitute(computed, (column) => storedAs(column, input.input));
}

/** The table's own column, where this one is that under another name. */
function storedAs(column: ColumnRef, relation: Relation): ColumnRef | undefined {
  let [node, { name }] = [relation, column];
  while (node.kind === 'map' || node.kind === 'join') {
    if (node.kind === 'join') node = findColumn(node.left, name) ? node.left : node.right;
    else {
      const value = node.outputs.find((output) => output.name === name)?.value;
      if (value?.kind !== 'column') return undefined;
      [node, name] = [node.input, value.name];
    }
  }
  const stored = node.kind === 'table' ? node.stored[node.columns.findIndex((each) => each.name === name)] : undefined;
  return stored === undefined ? undefined : { ...column, name: stored };
}

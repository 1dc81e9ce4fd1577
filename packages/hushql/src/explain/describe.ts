import {
  type Expr,
  type MapNode,
  type Named,
  type Relation,
  type SortKey,
  showAggregate,
  showExpr,
  type WindowCall,
} from '@hushql/core';

/** What a node does, as clauses joined by semicolons. It is for reading, and cuts long expressions short. */
export function describe(node: Relation): string {
  switch (node.kind) {
    case 'table':
      return `read ${node.name}`;
    case 'map':
      return describeMap(node);
    case 'reduce':
      return clauses(['group by', node.keys], ['compute', node.aggregates.map(named(showAggregate))]) || 'give one row';
    case 'join':
      return `${node.type} join on ${showExpr(node.on)}${node.mark === undefined ? '' : `, as ${node.mark}`}`;
    case 'set':
      return `${node.operator}${node.all ? ' all' : ''}`;
    case 'values':
      return `${node.rows.length} constant ${node.rows.length === 1 ? 'row' : 'rows'}`;
    case 'window':
      return clauses(['compute', node.calls.map(named(showWindow))]);
    case 'noise':
      return clauses(['draw uniform', node.draws], ['for each', node.keys]);
  }
}

function describeMap({ outputs, filter, orderBy, limit, offset }: MapNode): string {
  const isKept = ({ name, value }: Named<Expr>) => value.kind === 'column' && value.name === name;
  return (
    clauses(
      ['where', filter ? [showExpr(filter)] : []],
      ['order by', orderBy.map(showKey)],
      ['skip', offset > 0 ? [String(offset)] : []],
      ['limit', limit === undefined ? [] : [String(limit)]],
      ['keep', outputs.filter(isKept).map(({ name }) => name)],
      ['compute', outputs.filter((output) => !isKept(output)).map(named(showExpr))],
    ) || 'keep no column'
  );
}

function clauses(...parts: readonly (readonly [string, readonly string[]])[]): string {
  return parts.flatMap(([verb, items]) => (items.length > 0 ? `${verb} ${items.join(', ')}` : [])).join('; ');
}

function named<T>(showValue: (value: T) => string): (item: Named<T>) => string {
  return ({ name, value }) => `${name} = ${showValue(value)}`;
}

function showKey({ expr, descending, nullsFirst }: SortKey): string {
  const nulls = nullsFirst === descending ? '' : ` NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
  return `${showExpr(expr)}${descending ? ' DESC' : ''}${nulls}`;
}

function showWindow({ call, partitionBy, orderBy, frame }: WindowCall): string {
  const parts = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.map(showExpr).join(', ')}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.map(showKey).join(', ')}`,
    frame && `${frame.unit.toUpperCase()} BETWEEN ${showEdge(frame.start)} AND ${showEdge(frame.end)}`,
  ];
  return `${showAggregate(call)} OVER (${parts.filter(Boolean).join(' ')})`;
}

function showEdge(offset: number): string {
  if (offset === 0) return 'CURRENT ROW';
  return `${Number.isFinite(offset) ? Math.abs(offset) : 'UNBOUNDED'} ${offset < 0 ? 'PRECEDING' : 'FOLLOWING'}`;
}

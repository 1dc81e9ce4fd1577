import { intervals } from '@hushql/intervals';
import { type Domain, discrete, domainOfValues, intersectDomains, ordered, unionDomains } from '../domain.ts';
import type { AggregateCall } from '../expr.ts';
import { domainOf, narrow, type Scope, scopeOf } from '../ranges/index.ts';
import { columnOf, ref } from './graph.ts';
import type { Column, Join, Relation, SetNode } from './nodes.ts';

type Unbound<R> = R extends Relation ? Omit<R, 'columns'> : never;

/** A node with inputs, whose columns follow from theirs. */
export type Derived = Unbound<Exclude<Relation, { kind: 'table' | 'values' }>>;

/**
 * A node's columns, given its inputs' columns. With `narrowing` off, filters and join conditions narrow nothing:
 * those ranges hold even if an engine evaluates an expression before the filter below it.
 */
export function deriveColumns(node: Derived, inputs: readonly (readonly Column[])[], narrowing = true): Column[] {
  const [columns = [], right = []] = inputs;
  switch (node.kind) {
    case 'map': {
      const scope = node.filter
        ? narrow(scopeOf(columns, { narrowing }), node.filter)
        : scopeOf(columns, { narrowing });
      return node.outputs.map(({ name, value }) => ({ name, type: value.type, domain: domainOf(value, scope) }));
    }
    case 'reduce': {
      const scope = scopeOf(columns, { narrowing });
      const mayBeEmpty = node.keys.length === 0;
      return [
        ...node.keys.map((key) => columnOf({ columns }, key)),
        ...node.aggregates.map(({ name, value }) => aggregated(name, value, scope, mayBeEmpty, narrowing)),
      ];
    }
    case 'window': {
      const scope = scopeOf(columns, { narrowing });
      const added = node.calls.map(({ name, value: { call, frame } }) =>
        aggregated(name, call, scope, frame !== undefined && (frame.start > 0 || frame.end < 0), narrowing),
      );
      return [...columns, ...added];
    }
    case 'noise':
      return [...columns, ...node.draws.map((name): Column => ({ name, type: 'float', domain: UNIFORM }))];
    case 'join':
      return joined(node, columns, right, narrowing);
    case 'set':
      return columns.map((column, i) => ({
        ...column,
        domain: combined(node.operator, column.domain, right[i]?.domain ?? column.domain, narrowing),
      }));
  }
}

/** No engine counts further. Too loose to show or to clip by, but it proves that a total cannot overflow. */
const MAX_ROWS = 2 ** 63;

const UNIFORM = ordered(intervals([[2 ** -54, 1]]), false);

function aggregated(name: string, call: AggregateCall, scope: Scope, mayBeEmpty: boolean, narrowing: boolean): Column {
  const rows = narrowing && call.filter ? narrow(scope, call.filter) : scope;
  const args = call.args.map((arg) => domainOf(arg, rows));
  const maxRows = narrowing ? Infinity : MAX_ROWS;
  return { name, type: call.type, domain: call.fn.range(args, call, mayBeEmpty || call.filter !== undefined, maxRows) };
}

function joined(join: Unbound<Join>, left: readonly Column[], right: readonly Column[], narrowing: boolean): Column[] {
  const both = { columns: [...left, ...right] };
  const scope = narrowing ? narrow(scopeOf(both.columns), join.on) : undefined;
  const matched = (column: Column): Column =>
    scope ? { ...column, domain: domainOf(ref(both, column.name), scope) } : column;
  const padded = (column: Column): Column => ({
    ...column,
    domain: unionDomains(column.domain, domainOfValues([null], column.type)),
  });
  switch (join.type) {
    case 'inner':
      return both.columns.map(matched);
    case 'left':
      return [...left, ...right.map(matched).map(padded)];
    case 'right':
      return [...left.map(matched).map(padded), ...right];
    case 'full':
      return both.columns.map(padded);
    case 'semi':
      return left.map(matched);
    case 'anti':
      return [...left];
    case 'mark':
      return [...left, { name: join.mark ?? '', type: 'boolean', domain: discrete([false, true], false) }];
  }
}

function combined(operator: SetNode['operator'], left: Domain, right: Domain, narrowing: boolean): Domain {
  // An engine may push a reader's expression into both sides, so only the union of their ranges is enforced.
  if (operator === 'union' || !narrowing) return unionDomains(left, right);
  return operator === 'intersect' ? intersectDomains(left, right) : left;
}

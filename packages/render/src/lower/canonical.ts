import {
  type AggregateCall,
  anyValue,
  type Expr,
  type FunctionDef,
  type Relation,
  type ScalarType,
  type SortKey,
} from '@hushql/core';
import { contains } from '@hushql/intervals';
import { isCut, project, refTo, transform } from './graph.ts';

/**
 * Turns -0 into 0 wherever floats are grouped, sorted or shown. Which of the two stands for a group depends on one
 * row, and some engines keep them apart.
 */
export function canonicalize(root: Relation): Relation {
  return transform(root, (node, original) => {
    switch (node.kind) {
      case 'map': {
        if (original !== root && !isCut(node)) return node;
        const outputs = node.outputs.map(({ name, value }) => ({ name, value: canonical(value) }));
        return { ...node, outputs, orderBy: sorted(node.orderBy) };
      }
      case 'reduce': {
        const aggregates = node.aggregates.map(({ name, value }) => ({ name, value: choosing(value) }));
        return { ...node, input: withCanonical(node.input, node.keys), aggregates };
      }
      case 'window': {
        const calls = node.calls.map(({ name, value: { call, partitionBy, orderBy, frame } }) => ({
          name,
          value: { call: choosing(call), partitionBy: partitionBy.map(canonical), orderBy: sorted(orderBy), frame },
        }));
        return { ...node, calls };
      }
      case 'noise':
        return { ...node, input: withCanonical(node.input, node.keys) };
      case 'set':
        if (node.operator === 'union' && node.all) return node;
        return { ...node, left: withCanonical(node.left), right: withCanonical(node.right) };
      case 'table':
      case 'values':
      case 'join':
        return node;
    }
  });
}

const CANONICAL: FunctionDef = {
  name: 'canonical',
  internal: true,
  signatures: [
    { args: ['float'], returns: 'float' },
    { args: ['decimal'], returns: 'decimal' },
  ],
  range: ([domain], { type }) => domain ?? anyValue(type),
  guard({ args, type }, [domain]) {
    const neverZero = domain?.kind === 'ordered' && !contains(domain.intervals, 0);
    return neverZero && args[0] ? args[0] : { kind: 'call', fn: CANONICAL, type, args };
  },
};

function canonical(expr: Expr): Expr {
  if (!isDouble(expr.type) || expr.kind === 'literal') return expr;
  return { kind: 'call', fn: CANONICAL, type: expr.type, args: [expr] };
}

function sorted(keys: readonly SortKey[]): SortKey[] {
  return keys.map((key) => ({ ...key, expr: canonical(key.expr) }));
}

/** These aggregates pick one of several equal values. */
function choosing(call: AggregateCall): AggregateCall {
  const chooses = call.distinct || call.fn.name === 'min' || call.fn.name === 'max' || call.fn.positional;
  return chooses ? { ...call, args: call.args.map(canonical) } : call;
}

function withCanonical(input: Relation, names?: readonly string[]): Relation {
  const chosen = names && new Set(names);
  const doubles = new Set(input.columns.filter(({ name, type }) => isDouble(type) && (chosen?.has(name) ?? true)));
  if (doubles.size === 0) return input;
  const outputs = input.columns.map((c) => ({ name: c.name, value: doubles.has(c) ? canonical(refTo(c)) : refTo(c) }));
  return project(input, outputs);
}

function isDouble(type: ScalarType): boolean {
  return type === 'float' || type === 'decimal';
}

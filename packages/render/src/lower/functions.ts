import {
  anyValue,
  boundsOf,
  type Call,
  type Column,
  type Domain,
  deriveColumns,
  domainOf,
  type Expr,
  fn,
  fold,
  mapChildren,
  type Relation,
  type ScalarType,
  type Scope,
  scopeOf,
  toOrdinal,
} from '@hushql/core';
import { describe, unsupported } from '../emit/speller.ts';
import { exprsOf, located, mapExprs, over, partsOf } from './graph.ts';
import type { Target } from './index.ts';

/**
 * Makes every call total and spellable. Guards rest on enforced ranges: a table can hold anything, and a filter
 * narrows nothing, since an engine may evaluate an expression before the filter below it.
 */
export function expandFunctions(root: Relation, target: Target): Relation {
  type Result = { readonly node: Relation; readonly enforced: readonly Column[] };
  return fold<Result>(root, (node, inputs) =>
    located(node, () => {
      if (node.kind === 'values') return { node, enforced: node.columns };
      if (node.kind === 'table')
        return { node, enforced: node.columns.map((c) => ({ ...c, domain: anyValue(c.type) })) };
      const columns = inputs.map((input) => input.enforced);
      const scope = scopeOf(columns.flat(), { narrowing: false });
      const expanded = mapExprs(node, expander(exprsOf(node), scope, target));
      // For a Map, the scope already remembers most of what `deriveColumns` would work out.
      const ranges =
        node.kind === 'map'
          ? node.outputs.map(({ name, value }) => ({ name, type: value.type, domain: domainOf(value, scope) }))
          : deriveColumns(node, columns, false);
      const derived = new Map(ranges.map((column) => [column.name, column]));
      return {
        node: over(
          expanded,
          inputs.map((input) => input.node),
        ),
        enforced: node.columns.map(({ name }) => derived.get(name) as Column),
      };
    }),
  ).node;
}

function expander(roots: readonly Expr[], scope: Scope, target: Target): (root: Expr) => Expr {
  const done = new Map<Expr, Expr>();
  const result = (expr: Expr) => done.get(expr) as Expr;

  /** `guarded` holds for the parts that a guard built. Parts that it merely reuses are done already. */
  function expandAll(exprs: readonly Expr[], guarded: boolean): void {
    for (const part of partsOf(exprs, (expr) => done.has(expr))) {
      if (!done.has(part)) done.set(part, part.kind === 'call' ? expandCall(part, guarded) : mapChildren(part, result));
    }
  }

  function replaced(expr: Expr, guarded: boolean): Expr {
    expandAll([expr], guarded);
    return result(expr);
  }

  function expandCall(call: Call, guarded: boolean): Expr {
    if (!guarded && (call.fn.guard || SIMPLIFIED.has(call.fn.name))) {
      const domains = call.args.map((arg) => domainOf(arg, scope));
      const simpler = simplified(call, domains);
      if (simpler) return replaced(simpler, false);
      if (call.fn.guard) return replaced(call.fn.guard({ ...call }, domains), true);
    }
    const expanded = mapChildren(call, result) as Call;
    if (target.shape(expanded)) return expanded;
    if (!call.fn.define) throw unsupported(describe(call), target.dialect.name);
    return replaced(call.fn.define(call), false);
  }

  expandAll(roots, false);
  return result;
}

const SIMPLIFIED = new Set(['clamp', 'finite', 'not_distinct']);

function simplified(call: Call, domains: readonly Domain[]): Expr | undefined {
  if (call.fn.name === 'not_distinct') return domains.some((d) => d.nullable) ? undefined : { ...call, fn: fn.eq };
  if (!SIMPLIFIED.has(call.fn.name)) return undefined;
  const [value, low, high] = domains.map(boundsOf);
  const [least, most] = limitsOf(call.type);
  // A stored value can be infinite, and its range then ends at the limits of the type.
  if (!value || value[0] <= least || value[1] >= most) return undefined;
  if (call.fn.name === 'finite') return call.args[0];
  if (!low || !high || domains.slice(1).some((d) => d.nullable)) return undefined;
  return low[1] <= value[0] && value[1] <= high[0] ? call.args[0] : undefined;
}

function limitsOf(type: ScalarType): readonly [number, number] {
  if (type === 'date' || type === 'timestamp') return [toOrdinal('0001-01-01', type), toOrdinal('9999-12-31', type)];
  return [-Number.MAX_VALUE, Number.MAX_VALUE];
}

import {
  anyValue,
  type Call,
  type Column,
  deriveColumns,
  domainOf,
  type Expr,
  fold,
  mapChildren,
  type Relation,
  type Scope,
  scopeOf,
} from '@hushql/core';
import { describe, unsupported } from '../emit/speller.ts';
import { exprsOf, located, mapExprs, over, partsOf } from './graph.ts';
import type { Target } from './index.ts';
import { SIMPLIFICATIONS } from './simplify.ts';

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
    const simplify = SIMPLIFICATIONS.get(call.fn.name);
    if (!guarded && (call.fn.guard || simplify)) {
      const domains = call.args.map((arg) => domainOf(arg, scope));
      const simpler = simplify?.(call, domains);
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

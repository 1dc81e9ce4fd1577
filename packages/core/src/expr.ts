import type { AggregateDef, FunctionDef } from './catalogue.ts';
import type { ScalarType, Value } from './types.ts';

/** A typed, total, deterministic expression over one row. Build one with `x`, which checks types and size. */
export type Expr = ColumnRef | Literal | Call | Case;

export interface ColumnRef {
  readonly kind: 'column';
  readonly type: ScalarType;
  readonly name: string;
}

export interface Literal {
  readonly kind: 'literal';
  readonly type: ScalarType;
  readonly value: Value;
}

/** Operators and casts are calls too. The arguments have exactly the types of one of the function's signatures. */
export interface Call {
  readonly kind: 'call';
  readonly type: ScalarType;
  readonly fn: FunctionDef;
  readonly args: readonly Expr[];
}

export interface Case {
  readonly kind: 'case';
  readonly type: ScalarType;
  readonly branches: readonly { readonly when: Expr; readonly result: Expr }[];
  readonly otherwise: Expr;
}

/** `count(*)` has no arguments. A percentile's arguments are the value and then the fraction, as a literal. */
export interface AggregateCall {
  readonly fn: AggregateDef;
  readonly type: ScalarType;
  readonly args: readonly Expr[];
  readonly distinct: boolean;
  readonly filter: Expr | undefined;
}

export interface SortKey {
  readonly expr: Expr;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Bounds are offsets from the current row: negative before it, ±Infinity for no bound. `range` takes only 0 and those. */
export interface Frame {
  readonly unit: 'rows' | 'range';
  readonly start: number;
  readonly end: number;
}

export interface WindowCall {
  /** An aggregate, or a function such as `row_number` whose entry says `windowOnly`. */
  readonly call: AggregateCall;
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly SortKey[];
  /** `undefined` for SQL's default. */
  readonly frame: Frame | undefined;
}

const NO_CHILDREN: readonly Expr[] = [];

/** An expression's direct operands. */
export function children(expr: Expr): readonly Expr[] {
  if (expr.kind === 'call') return expr.args;
  if (expr.kind !== 'case') return NO_CHILDREN;
  const parts: Expr[] = [];
  for (const { when, result } of expr.branches) parts.push(when, result);
  parts.push(expr.otherwise);
  return parts;
}

/** The same expression over other children, which must keep their types. */
export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  if (expr.kind === 'call') {
    const args = expr.args.map((arg) => change(arg));
    return args.every((arg, i) => arg === expr.args[i]) ? expr : { ...expr, args };
  }
  if (expr.kind !== 'case') return expr;
  const branches = expr.branches.map(({ when, result }) => ({ when: change(when), result: change(result) }));
  const otherwise = change(expr.otherwise);
  const same = branches.every((b, i) => b.when === expr.branches[i]?.when && b.result === expr.branches[i]?.result);
  return same && otherwise === expr.otherwise ? expr : { ...expr, branches, otherwise };
}

/** Replaces each column for which `replacement` gives an expression. Shared parts stay shared. */
export function substitute(expr: Expr, replacement: (column: ColumnRef) => Expr | undefined): Expr {
  const done = new Map<Expr, Expr>();
  const visit = (part: Expr): Expr => {
    const result = done.get(part) ?? (part.kind === 'column' ? (replacement(part) ?? part) : mapChildren(part, visit));
    done.set(part, result);
    return result;
  };
  return visit(expr);
}

/** The names of the columns that the expressions read. */
export function columnsIn(exprs: Iterable<Expr | undefined>): Set<string> {
  const names = new Set<string>();
  const parts = new Set(exprs);
  for (const part of parts) {
    if (part?.kind === 'column') names.add(part.name);
    else if (part) for (const child of children(part)) parts.add(child);
  }
  return names;
}

/** The conditions that `condition` joins with AND. */
export function conjuncts(condition: Expr | undefined): Expr[] {
  if (!condition || (condition.kind === 'literal' && condition.value === true)) return [];
  return condition.kind === 'call' && condition.fn.name === 'and' ? condition.args.flatMap(conjuncts) : [condition];
}

const keys = new WeakMap<Expr, string>();

/** Equal for two expressions exactly when they are the same tree. */
export function exprKey(expr: Expr): string {
  if (expr.kind === 'column') return `${expr.name.length}"${expr.name}`;
  if (expr.kind === 'literal') {
    return `${expr.type}:${typeof expr.value === 'string' ? `${expr.value.length}"${expr.value}` : expr.value}`;
  }
  let key = keys.get(expr);
  if (key === undefined) {
    key = `${expr.kind === 'call' ? expr.fn.name : 'case'}:${expr.type}(${children(expr).map(exprKey).join()})`;
    keys.set(expr, key);
  }
  return key;
}

import type { CallShape, FunctionDef, Signature } from '../catalogue.ts';
import { type Domain, enumerate, intersectDomains, MAX_POINTS, withNull } from '../domain.ts';
import { HushqlError } from '../errors.ts';
import type { Expr } from '../expr.ts';
import { domainOf, scopeOf } from '../ranges/index.ts';
import type { ScalarType, Value } from '../types.ts';

/** Arguments, whose number the signature has already checked. */
export type Args<T> = readonly [T, T, T, T, ...T[]];

export interface Shape {
  readonly args: Args<Expr>;
  readonly type: ScalarType;
}

export interface Entry extends Omit<FunctionDef, 'range' | 'guard' | 'define' | 'check' | 'fold'> {
  range(args: Args<Domain>, call: Shape): Domain;
  check?(args: Args<Expr>): void;
  fold?(call: Shape): Value | undefined;
  guard?(call: Shape, domains: Args<Domain>): Expr;
}

export interface DefinedEntry extends Omit<Entry, 'range' | 'guard'> {
  define(call: Shape): Expr;
  /** Replaces the range of the definition. */
  range?(args: Args<Domain>, call: Shape): Domain;
  /** Bounds on the values that are tighter than the definition shows, since it reads an argument twice. */
  bounds?(args: Args<Domain>, call: Shape): Domain | undefined;
  /** NULL only where an argument is, though open ranges hide that from the definition. */
  readonly total?: boolean;
}

/** A function that dialects spell. It is strict unless it says otherwise. */
export function primitive(entry: Entry): FunctionDef {
  return { strict: true, ...entry } as FunctionDef;
}

/** A function that is built from others, and has the range of what it is built from. */
export function defined({ bounds, total, ...entry }: DefinedEntry): FunctionDef {
  const range = (domains: Args<Domain>, call: Shape): Domain => {
    const columns = call.args.map(({ type }, i) => ({ name: `$${i}`, type, domain: domains[i] as Domain }));
    const args = call.args.map(
      (arg, i): Expr => (arg.kind === 'literal' ? arg : { kind: 'column', name: `$${i}`, type: arg.type }),
    );
    const found = domainOf(entry.define({ args, type: call.type } as unknown as Shape), scopeOf(columns));
    const tighter = bounds?.(domains, call);
    return withNull(tighter ? intersectDomains(found, tighter) : found, total ? anyNull(domains) : found.nullable);
  };
  return { strict: true, range, ...entry } as FunctionDef;
}

export const DOUBLES = ['decimal', 'float'] as const;
export const NUMBERS = ['integer', ...DOUBLES] as const;

export function takes(args: readonly ScalarType[], returns: ScalarType, variadic = false): Signature {
  return variadic ? { args, returns, variadic } : { args, returns };
}

/** For each type, `arity` arguments of it, and a result of it unless `returns` is given. */
export function alike(
  types: readonly ScalarType[],
  arity: number,
  returns?: ScalarType,
  variadic = false,
): Signature[] {
  return types.map((type) => takes(Array<ScalarType>(arity).fill(type), returns ?? type, variadic));
}

export function anyNull(domains: readonly Domain[]): boolean {
  return domains.some((domain) => domain.nullable);
}

/** The value of a literal, and `undefined` for anything else. */
export function constant(expr: Expr | undefined): Value | undefined {
  return expr?.kind === 'literal' ? expr.value : undefined;
}

export function badArgument(message: string, hint: string): HushqlError {
  return new HushqlError({ code: 'invalid-argument', message, hint });
}

/** The text of an argument that must be a literal. */
export function constantText(expr: Expr | undefined, what: string, example: string): string {
  const value = constant(expr);
  if (typeof value !== 'string')
    throw badArgument(`${what} must be a constant`, `write it in quotes, as in ${example}`);
  return value;
}

/** Every combination of values other than NULL that the arguments can take, if there are few. */
export function combinations(domains: readonly Domain[], { args }: CallShape): Value[][] | undefined {
  let rows: Value[][] = [[]];
  for (const [i, domain] of domains.entries()) {
    const values = enumerate(withNull(domain, false), (args[i] as Expr).type, MAX_POINTS / Math.max(rows.length, 1));
    if (!values) return undefined;
    rows = rows.flatMap((row) => values.map((value) => [...row, value]));
  }
  return rows;
}

/** Folds a call on literals to the one value in its range, if there is just one. */
export function foldByRange(def: FunctionDef, call: CallShape): Value | undefined {
  const domains = call.args.map((arg) => domainOf(arg, scopeOf([])));
  return enumerate(def.range(domains, call), call.type, 1)?.[0];
}

import type { Domain } from './domain.ts';
import type { AggregateCall, Expr } from './expr.ts';
import type { ScalarType, Value } from './types.ts';

export interface Signature {
  readonly args: readonly ScalarType[];
  /** The last argument may repeat. */
  readonly variadic?: boolean;
  readonly returns: ScalarType;
}

/** All that hushql knows of a function. Its meaning is PostgreSQL's, with NULL wherever that raises an error. */
export interface FunctionDef {
  /** Lower case. Dialects know the function by this name, and so do analysts unless it is `internal`. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Reached through syntax or by rules, never by name. */
  readonly internal?: boolean;
  /** The first that fits with the fewest widenings is taken. */
  readonly signatures: readonly Signature[];
  /** Any NULL argument makes the result NULL, so a condition on the result rules NULL arguments out. */
  readonly strict?: boolean;
  /** Arguments of any type are cast to text, as in `'no. ' || 1`. */
  readonly stringifies?: boolean;
  /** The value of a call whose arguments are all literals, where it is better worked out once than by the engine. */
  fold?(call: CallShape): Value | undefined;
  /** Every value that the call can give, NULL included, when its arguments lie in these domains. */
  range(args: readonly Domain[], call: CallShape): Domain;
  /** Refuses, by throwing, arguments that types cannot rule out: a pattern that is no constant, say. */
  check?(args: readonly Expr[]): void;
  /**
   * For a function that is undefined on some inputs: the call with NULL put in for an operand wherever it would fail.
   * `domains` hold whatever order an engine evaluates in, so a guard that they make needless can be left out.
   * What a guard builds is not guarded again, and must be total itself.
   */
  guard?(call: CallShape, domains: readonly Domain[]): Expr;
  /** The function in terms of others, for every dialect that does not spell it itself. */
  define?(call: CallShape): Expr;
}

/** A call whose signature is settled: its arguments, already cast, and the type of its result. */
export interface CallShape {
  readonly args: readonly Expr[];
  readonly type: ScalarType;
}

/** All that hushql knows of an aggregate or a window function. A `Measure` makes it private across units. */
export interface AggregateDef {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly internal?: boolean;
  /** Needs an OVER clause, like `row_number`. */
  readonly windowOnly?: boolean;
  /** Written as `f(fraction) WITHIN GROUP (ORDER BY value)`, or with no fraction if the value is its one argument. */
  readonly withinGroup?: boolean;
  /** As a window function it tells tied rows apart, so that ties must be broken. */
  readonly positional?: boolean;
  readonly signatures: readonly Signature[];
  /** `mayBeEmpty` is false where at least one row is sure to be aggregated. Without `maxRows`, a total has open ends. */
  range(args: readonly Domain[], call: CallShape, mayBeEmpty: boolean, maxRows?: number): Domain;
  /** Refuses, by throwing, arguments that types cannot rule out. */
  check?(args: readonly Expr[]): void;
  /** The aggregate in terms of others. A result must not depend on the order of rows, so floats are summed as integers. */
  define?(call: CallShape, group: Group): Expr | undefined;
}

/** What an aggregate's definition can ask of the rows that it aggregates, after FILTER and DISTINCT. */
export interface Group {
  domainOf(expr: Expr): Domain;
  /** The value of another aggregate over the same rows. */
  aggregate(call: AggregateCall): Expr;
  /** For use in an aggregate's arguments: the row's rank from 1 by `value`, and how many values are not NULL. */
  rank(value: Expr): { readonly position: Expr; readonly count: Expr };
}

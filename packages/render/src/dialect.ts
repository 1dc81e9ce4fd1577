import type { JoinType, ScalarType, SetNode, Value } from '@hushql/core';
import type { Expression } from 'kysely';

/** A piece of SQL, made with the `sql` tag. `sql.id` and `sql.lit` quote as the dialect does. */
export type Sql = Expression<unknown>;

/** An expression that is safe beside any operator. It may be written several times: long ones are computed once. */
export interface Operand extends Sql {
  readonly type: ScalarType;
  /** Its value, if it is a literal. */
  readonly constant: Value | undefined;
}

/**
 * Writes a function. The result must be safe beside any operator, so bracket an infix form, and must have the engine
 * type of the call. `undefined` says that the engine cannot do this call: it is built from others, or refused.
 */
export type Spelling = (...args: Operand[]) => Sql | undefined;

/** Writes an aggregate or a window function. `call('sum', a)` is `sum(a)` with the call's DISTINCT and OVER. */
export type AggregateSpelling = (call: (name: string, ...args: Sql[]) => Sql, ...args: Operand[]) => Sql | undefined;

/** What can be built from simpler operations for an engine that lacks it, or runs it as a nested loop. */
export type Feature =
  | 'full-join'
  | 'full-join-without-equality'
  | 'right-join'
  /** A join other than an inner one, with no equality between its sides. It gets one between constants. */
  | 'join-without-equality'
  /** EXISTS among the outputs of a SELECT. */
  | 'mark-join'
  /** A fast join on computed columns. The inputs of a join are evaluated `once`, so that the engine can index them. */
  | 'join-on-expressions'
  /** Ordering joins across CTEs, and leaving a CTE's casts until after them. Inner joins are written in one FROM. */
  | 'planning-across-steps'
  /** Knowing that IS NOT NULL keeps most rows. Such a filter on a group's key comes after the joins and the grouping. */
  | 'null-estimates'
  /** Many CTEs that each read the last. Where that repeats little, a step's expressions are written into its reader. */
  | 'long-chains'
  | 'intersect-all'
  | 'except-all'
  /** Two outputs with one name, or one named like a table alias. They get a suffix; `Script.columns` has the real names. */
  | 'repeated-names';

/** One CTE. */
export interface Step {
  readonly name: string;
  readonly body: Sql;
  /** `once`: it is read twice, holds random values, or would blow up if inlined. `inline`: a table scan read twice. */
  readonly evaluation: 'once' | 'inline' | 'any';
  /** It is read more than once. */
  readonly shared: boolean;
  /** It is a side of a join that has a condition, in a dialect that lacks `join-on-expressions`. */
  readonly joined: boolean;
}

/** Where the SQL gets the secret that all noise is derived from. */
export interface Secret {
  /** Text that is the same throughout a run. */
  readonly value: Sql;
  /** `value` changes each time it is evaluated, so it goes in a CTE that is evaluated once. */
  readonly volatile?: boolean;
  /** Statements that run before the query. */
  readonly setup?: readonly string[];
  /** False gives a notice. */
  readonly cryptographic: boolean;
}

/** What decides one uniform number. */
export interface Draw {
  readonly secret: Sql;
  /** Tells the rows of one mechanism apart. */
  readonly cell: Sql;
  /** Tells mechanisms, and the draws of one row, apart. It has no quotes or backslashes, and ends in a colon. */
  readonly stream: string;
}

/** Uniform numbers from a hash of the secret, the stream and the cell. */
export interface HashedNoise {
  readonly kind: 'hashed';
  /** Where the driver binds 64 hexadecimal digits. */
  readonly bound: Secret;
  /** How the engine draws a secret in standalone SQL. */
  readonly drawn: Secret;
  /** Differs between rows whose keys differ. By default, `rowNumber`: the row's place in the order of the keys. */
  cell?(keys: readonly Operand[], rowNumber: Sql): Sql;
  /** A double in the open interval (0, 1). */
  uniform(draw: Draw): Sql;
}

/** For an engine with no hash function. The engine must be bound to evaluate a `once` step only once. */
export interface GeneratedNoise {
  readonly kind: 'generated';
  /** A fresh double in the open interval (0, 1). */
  readonly uniform: Sql;
  readonly cryptographic: boolean;
}

/** How an engine differs from `standard`, which is close to PostgreSQL. The records are merged with the standard ones. */
export interface Dialect {
  readonly name: string;
  readonly noise: HashedNoise | GeneratedNoise;
  /**
   * Reads a stored column as the engine type of `type`, and never fails on a value. What cannot be read, and NaN, is
   * NULL; an infinite value is kept or saturated; text compares by code point.
   */
  read(column: Sql, type: ScalarType): Sql;

  /** Statements that run first, on the same connection. */
  readonly setup?: readonly string[];
  /** How deeply calls may nest in one expression. */
  readonly maxDepth?: number;
  /** For a parser with a small stack: a part whose SQL has this many brackets and CASEs open at once gets a column. */
  readonly maxNesting?: number;
  /** How many CTEs one WITH clause takes. The rest go in a WITH clause inside its last. */
  readonly maxSteps?: number;
  /** For an engine that copies a CTE into each reader as it parses: a query with more copies is refused. */
  readonly maxCopies?: number;
  /**
   * Limits that the engine checks only as it runs a step: the values in one row of its plan, and the texts in one sort
   * key. Whether a step runs can depend on one person, so a query that may pass either is refused.
   */
  readonly maxColumns?: number;
  readonly maxSortedTexts?: number;
  readonly lacks?: readonly Feature[];

  /** A quoted name, for `sql.id`. */
  identifier?(name: string): string;
  /** The nearest heading of a result's column that the engine takes. `Script.columns` has the real name. */
  heading?(name: string): string;
  /** A quoted string, for `sql.lit`. */
  string?(text: string): string;
  /** The names of the types in a CAST. */
  readonly types?: Readonly<Partial<Record<ScalarType, string>>>;
  /** A constant of exactly this type, or `undefined` for the standard form. */
  literal?(value: Value, type: ScalarType): Sql | undefined;
  /** The catalogue's `cast`, on a guarded operand, or `undefined` for the standard form. Bad text gives NULL, and the
   * standard form reads text only as a boolean. */
  cast?(value: Operand, to: ScalarType): Sql | undefined;
  /** By catalogue name. `null` takes a standard spelling away. `canonical` turns the float -0 into 0. */
  readonly functions?: Readonly<Record<string, Spelling | null>>;
  /** By catalogue name. They never have a FILTER, and only `count` has DISTINCT. */
  readonly aggregates?: Readonly<Record<string, AggregateSpelling | null>>;

  /** One or more ORDER BY items. */
  sortKey?(value: Operand, order: { readonly descending: boolean; readonly nullsFirst: boolean }): Sql;
  /** An integer that differs on every row, in any order. */
  readonly rowId?: Sql;
  /** What a ranking function is ordered by when nothing else is, for an engine that insists on an order. */
  readonly anyOrder?: Sql | undefined;
  /** The clause that follows ORDER BY. */
  limit?(limit: number | undefined, offset: number): Sql;
  /** A SELECT of constant rows. There is at least one row and one column. */
  values?(names: readonly Sql[], rows: readonly (readonly Sql[])[]): Sql;
  /** Join keywords. `semi` and `anti` are written with EXISTS unless they have one. */
  readonly joins?: Readonly<Partial<Record<Exclude<JoinType, 'mark'> | 'cross', string>>>;
  /** `a = b` as a whole condition of a join, where FALSE and NULL are alike, or `undefined` for the spelling of `eq`. */
  joinEquality?(a: Operand, b: Operand): Sql | undefined;
  setOperator?(operator: SetNode['operator'], all: boolean): string;
  /** One item of the WITH clause. */
  cte?(step: Step): Sql;
  /** The whole statement, from the items that `cte` wrote. Each reads only earlier ones. */
  statement?(ctes: readonly Sql[], select: Sql): Sql;
}

/** A dialect with nothing left to a default. */
export type FullDialect = Required<Omit<Dialect, 'anyOrder' | 'types'>> &
  Pick<Dialect, 'anyOrder'> & { readonly types: Readonly<Record<ScalarType, string>> };

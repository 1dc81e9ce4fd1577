import type { Domain } from '../domain.ts';
import type { Span } from '../errors.ts';
import type { AggregateCall, Expr, SortKey, WindowCall } from '../expr.ts';
import type { ScalarType, Value } from '../types.ts';

/** A graph of row sets. A node that is read twice is one object, so compare nodes by identity. */
export type Relation = Table | MapNode | Reduce | Join | SetNode | Values | Window | Noise;

export interface Column {
  /** Unique within its Relation. Names that start with `$` belong to rules, and no analyst can write one. */
  readonly name: string;
  readonly type: ScalarType;
  readonly domain: Domain;
}

export interface Named<T> {
  readonly name: string;
  readonly value: T;
}

/** Where a node came from, for errors and for reading the SQL. */
export interface Origin {
  /** The SQL that the node came from. */
  readonly span?: Span | undefined;
  /** What the node does, in a word or two. It names the node's CTE. */
  readonly label?: string | undefined;
}

interface Node extends Origin {
  readonly columns: readonly Column[];
}

/**
 * As parsed, a table of the catalog with its declared domains. After rewriting, a table as stored:
 * its domains allow anything, and floats, dates and timestamps may be infinite until `clamp` or `finite` reads them.
 */
export interface Table extends Node {
  readonly kind: 'table';
  /** Its name in the catalog. */
  readonly name: string;
  /** Its name in the database, schema first. */
  readonly path: readonly string[];
  /** For each of `columns`, its name in the database. */
  readonly stored: readonly string[];
  /** Set where the table is only read to look one row up: the stored column that is trusted to be unique. */
  readonly key?: string | undefined;
}

/** Filters, sorts, cuts and projects, in that order. Every expression reads the input's columns. */
export interface MapNode extends Node {
  readonly kind: 'map';
  readonly input: Relation;
  readonly outputs: readonly Named<Expr>[];
  readonly filter: Expr | undefined;
  /** Has a meaning only with a limit or offset, or at the root. Ties are broken on the outputs. */
  readonly orderBy: readonly SortKey[];
  readonly limit: number | undefined;
  readonly offset: number;
}

/** Its columns are the keys, then the aggregates. Without keys it has exactly one row. */
export interface Reduce extends Node {
  readonly kind: 'reduce';
  readonly input: Relation;
  readonly keys: readonly string[];
  readonly aggregates: readonly Named<AggregateCall>[];
}

/**
 * `semi` and `anti` keep the left rows that have a match, or none. `mark` keeps all left rows
 * and adds the boolean column `mark`, never NULL, which says whether there is one.
 */
export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti' | 'mark';

/** The two sides have no column name in common. */
export interface Join extends Node {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: Relation;
  readonly right: Relation;
  readonly on: Expr;
  readonly mark: string | undefined;
}

/** Columns match by position, have equal types, and take the left side's names. */
export interface SetNode extends Node {
  readonly kind: 'set';
  readonly operator: 'union' | 'intersect' | 'except';
  readonly all: boolean;
  readonly left: Relation;
  readonly right: Relation;
}

/** Constant rows. There may be none. */
export interface Values extends Node {
  readonly kind: 'values';
  readonly rows: readonly (readonly Value[])[];
}

/** The input's columns, then one for each call. */
export interface Window extends Node {
  readonly kind: 'window';
  readonly input: Relation;
  readonly calls: readonly Named<WindowCall>[];
}

/**
 * The input's columns, then one uniform float in (0, 1) for each of `draws`. A draw is the same however often one run
 * reads it, independent of every other draw, row and `id`, and new on each run. `keys` tell the input's rows apart.
 */
export interface Noise extends Node {
  readonly kind: 'noise';
  readonly input: Relation;
  readonly id: number;
  readonly keys: readonly string[];
  readonly draws: readonly string[];
}

/** A whole statement. `names` head the relation's columns in the result, and may repeat. */
export interface Query {
  readonly relation: Relation;
  readonly names: readonly string[];
}

/** The tables that a query can name. */
export type Catalog = readonly { readonly name: string; readonly columns: readonly Column[] }[];

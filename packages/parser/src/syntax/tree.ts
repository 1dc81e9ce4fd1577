import type { Span } from '@hushql/core';

interface Located {
  readonly span: Span;
}

/** `text` is in lower case unless the name was quoted. */
export interface Name extends Located {
  readonly text: string;
}

export interface Query extends Located {
  readonly kind: 'query';
  readonly ctes: readonly Cte[];
  readonly body: Body;
  readonly orderBy: readonly SortKey[];
  readonly limit: Expr | undefined;
  readonly offset: Expr | undefined;
}

export interface Cte {
  readonly name: Name;
  readonly columns: readonly Name[];
  readonly query: Query;
}

export type Body = Select | Values | SetChain | Query;

export interface Values extends Located {
  readonly kind: 'values';
  readonly rows: readonly List[];
}

/** Set operations applied from left to right. */
export interface SetChain extends Located {
  readonly kind: 'set';
  readonly first: Body;
  readonly steps: readonly SetStep[];
}

export interface SetStep extends Located {
  readonly operator: 'union' | 'intersect' | 'except';
  readonly all: boolean;
  readonly operand: Body;
}

export interface Select extends Located {
  readonly kind: 'select';
  /** A list for DISTINCT ON. */
  readonly distinct: boolean | List;
  readonly items: readonly Item[];
  readonly from: readonly Source[];
  readonly where: Expr | undefined;
  readonly groupBy: readonly Expr[];
  readonly having: Expr | undefined;
  readonly windows: readonly { readonly name: Name; readonly window: Window }[];
}

export type Item = Located &
  (
    | { readonly kind: 'star'; readonly table: Name | undefined }
    | { readonly kind: 'output'; readonly expr: Expr; readonly alias: Name | undefined }
  );

export interface Alias {
  readonly name: Name;
  readonly columns: readonly Name[];
}

export type Source = Located &
  (
    | { readonly kind: 'table'; readonly path: readonly Name[]; readonly alias: Alias | undefined }
    | { readonly kind: 'derived'; readonly query: Query; readonly alias: Alias | undefined }
    | { readonly kind: 'function'; readonly name: Name }
    | { readonly kind: 'aliased'; readonly source: Source; readonly alias: Alias }
    | { readonly kind: 'joins'; readonly first: Source; readonly joins: readonly Join[] }
  );

export interface Join extends Located {
  readonly type: 'inner' | 'left' | 'right' | 'full';
  readonly source: Source;
  readonly condition:
    | { readonly kind: 'cross' | 'natural' }
    | { readonly kind: 'on'; readonly expr: Expr }
    | { readonly kind: 'using'; readonly columns: readonly Name[] };
}

export interface SortKey {
  readonly expr: Expr;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface Window extends Located {
  readonly base: Name | undefined;
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly SortKey[];
  readonly frame: Frame | undefined;
}

/** Bounds are offsets from the current row, and infinite for UNBOUNDED. */
export interface Frame extends Located {
  readonly unit: 'rows' | 'range';
  readonly start: number;
  readonly end: number;
}

export interface TypeName extends Located {
  readonly name: string;
  readonly modifiers: readonly number[];
}

export interface List extends Located {
  readonly kind: 'list';
  readonly items: readonly Expr[];
}

export interface Literal extends Located {
  readonly kind: 'literal';
  readonly type: 'number' | 'string' | 'boolean' | 'null';
  readonly text: string;
}

/** Also the functions that have a syntax of their own, such as EXTRACT, with their arguments in call order. */
export interface Call extends Located {
  readonly kind: 'call';
  readonly name: Name;
  readonly args: readonly Expr[];
  readonly star?: boolean;
  readonly distinct?: boolean;
  readonly orderBy?: readonly SortKey[] | undefined;
  readonly withinGroup?: readonly SortKey[] | undefined;
  readonly filter?: Expr | undefined;
  readonly over?: Window | Name | undefined;
}

/** Operators of one precedence, applied from left to right. A long sum is a long list and not a deep tree. */
export interface Chain extends Located {
  readonly kind: 'chain';
  readonly first: Expr;
  readonly steps: readonly { readonly operator: string; readonly operand: Expr }[];
}

/** `operand operator ANY (…)`, or ALL. IN is `= ANY`. */
export interface Quantified extends Located {
  readonly kind: 'quantified';
  readonly operand: Expr;
  readonly operator: string;
  readonly all: boolean;
  readonly among: List | Query;
}

/** A list among expressions is a row. The negated forms, such as NOT LIKE, are NOT around the plain ones. */
export type Expr = Literal | Call | Chain | Quantified | List | (Located & Other);

type Other =
  | { readonly kind: 'column'; readonly path: readonly Name[] }
  | { readonly kind: 'interval'; readonly text: string; readonly unit: string | undefined }
  | { readonly kind: 'prefix'; readonly operator: string; readonly operand: Expr }
  | { readonly kind: 'logic'; readonly operator: 'and' | 'or'; readonly operands: readonly Expr[] }
  | { readonly kind: 'compare'; readonly operator: string; readonly left: Expr; readonly right: Expr }
  | { readonly kind: 'is'; readonly operand: Expr; readonly value: boolean | 'null' | 'unknown' }
  | { readonly kind: 'like'; readonly operator: 'like' | 'ilike'; readonly args: readonly Expr[] }
  | {
      readonly kind: 'between';
      readonly operand: Expr;
      readonly low: Expr;
      readonly high: Expr;
      readonly symmetric: boolean;
    }
  | { readonly kind: 'cast'; readonly operand: Expr; readonly type: TypeName }
  | {
      readonly kind: 'case';
      readonly operand: Expr | undefined;
      readonly branches: readonly { readonly when: Expr; readonly result: Expr }[];
      readonly otherwise: Expr | undefined;
    }
  | { readonly kind: 'exists' | 'scalar'; readonly query: Query };

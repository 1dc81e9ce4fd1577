import type { ScalarType } from '@hushql/core';
import type { Script } from '@hushql/render';
import type { Explanation, Graph, RewrittenNode } from 'hushql';

/** All that a rewrite depends on, and all that a link carries. */
export interface Request {
  readonly sql: string;
  readonly policy: string;
  readonly epsilon: number;
  readonly delta: number;
}

export interface Analysis {
  readonly request: Request;
  readonly explanation: Explanation;
  readonly rewritten: Graph<RewrittenNode>;
  /** The private query, with margins. */
  readonly script: Script;
  /** The positions in the script's columns that are the margin of the column before them. */
  readonly margins: readonly number[];
  /** The query as written, with no privacy. */
  readonly plain: Script;
  readonly columns: readonly AnswerColumn[];
  /** What the two scripts read, and what leads from there to a person. */
  readonly tables: readonly StoredTable[];
}

export interface AnswerColumn {
  readonly name: string;
  readonly type: ScalarType;
  /** Whether it comes from an aggregate. The other columns name a row. */
  readonly measured: boolean;
}

export interface StoredTable {
  readonly name: string;
  readonly path: readonly string[];
  readonly file: string | undefined;
  readonly columns: readonly { readonly name: string; readonly type: ScalarType }[];
}

/** How to find one person, and all their rows. */
export interface People {
  /** Gives the id of the person with the most rows in the query. */
  readonly heaviest: Script;
  /** Each script gives `ROW_NUMBER` and the owner's id for every row of its table. */
  readonly owners: readonly { readonly path: readonly string[]; readonly script: Script }[];
  /** What an id is: `users.id`, or `row` where each row is its own unit. */
  readonly idName: string;
}

/** A column that the page adds to every table. */
export const ROW_NUMBER = 'playground row number';

/** The most rows of an answer that the page fetches. */
export const MAX_ROWS = 500;

import type { ScalarType } from '@hushql/core';
import type { FileFormat } from '@hushql/policy';

/** What is known of a table apart from its rows. */
export interface TableOutline {
  readonly name: string;
  readonly file?: string | undefined;
  readonly format?: FileFormat | 'standard' | undefined;
  /** Its name in the database, where that differs. */
  readonly table?: string | undefined;
  readonly columns: readonly ColumnOutline[];
  /** Its foreign keys. Where it has none, links are guessed from the names of its columns. */
  readonly references?: readonly Reference[] | undefined;
  /** Comments to write above it. */
  readonly remarks?: readonly string[] | undefined;
}

export interface ColumnOutline {
  readonly name: string;
  /** `undefined` where a policy has no type for it. */
  readonly type: ScalarType | undefined;
  readonly notNull?: boolean | undefined;
  readonly unique?: boolean | undefined;
  readonly range?: readonly [Bound, Bound] | undefined;
  readonly values?: readonly (number | string)[] | undefined;
}

/** `null` is an open end. */
export type Bound = number | string | null;

export interface Reference {
  readonly from: readonly string[];
  readonly table: string;
  readonly to: readonly string[];
}

import type { Domain, ScalarType, Value } from '@hushql/core';
import type { FileFormat } from './format.ts';

/** A policy that passed every check. */
export interface Policy {
  readonly version: 1;
  readonly tables: readonly PolicyTable[];
}

export interface PolicyTable {
  readonly name: string;
  readonly source: TableSource;
  readonly columns: readonly PolicyColumn[];
  /** `undefined` for a public table. */
  readonly unit: PrivacyUnit | undefined;
  readonly maxRowsPerUnit: number | undefined;
  readonly synthetic: TableSource | undefined;
}

export interface TableSource {
  /** The name in the database, schema first. */
  readonly table: readonly string[];
  /** What the embedded engine loads under that name, relative to the policy. */
  readonly file: string | undefined;
  readonly format?: FileFormat | undefined;
}

export interface PolicyColumn {
  readonly name: string;
  readonly type: ScalarType;
  readonly domain: Domain;
  /** The declared `values`, if any. A value outside them reads as NULL, whereas one outside a range is clamped. */
  readonly values?: readonly Value[];
  /** The owner says that no two rows share a value. It bears on accuracy alone. */
  readonly unique?: true;
}

/** Who owns a row: the row itself, or whoever a column names. */
export type PrivacyUnit =
  | { readonly kind: 'row' }
  /** `column` belongs to the last table of `path`, or to the table itself where `path` is empty. */
  | { readonly kind: 'column'; readonly path: readonly PathStep[]; readonly column: string };

/** Column `from` of the previous table refers to column `to` of `table`. */
export interface PathStep {
  readonly from: string;
  readonly table: string;
  readonly to: string;
}

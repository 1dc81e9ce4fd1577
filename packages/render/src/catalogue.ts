/** A table or a view as the engine's catalogue describes it. Nothing here comes from its rows. */
export interface StoredTable {
  /** Its name in the database, schema first. */
  readonly path: readonly string[];
  /** Whether the last part of `path` alone finds it. */
  readonly inDefaultSchema: boolean;
  readonly columns: readonly StoredColumn[];
  /** The conditions of its CHECK constraints, as the engine prints them. */
  readonly checks: readonly string[];
  /** The columns that are unique on their own. */
  readonly unique: readonly string[];
  readonly references: readonly StoredReference[];
}

export interface StoredColumn {
  readonly name: string;
  /** The engine's name for the type. */
  readonly type: string;
  readonly notNull: boolean;
  /** The labels of an enum. */
  readonly values?: readonly string[] | undefined;
}

/** A foreign key. */
export interface StoredReference {
  readonly from: readonly string[];
  readonly table: readonly string[];
  readonly to: readonly string[];
}

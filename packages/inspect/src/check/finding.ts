import type { PolicyTable, TableSource } from '@hushql/policy';

/** What `check` found. It may hold private counts and values, and is for the owner alone. */
export interface Finding {
  /** An error breaks the guarantee or a query. A warning costs accuracy. */
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly table: string;
  readonly column?: string | undefined;
  readonly message: string;
  readonly hint: string;
}

/** A table of the policy or its twin, as far as it exists. */
export interface Subject {
  readonly table: PolicyTable;
  readonly source: TableSource;
  /** The columns that can be read, each with the engine's name for its stored type where that is known. */
  readonly stored: ReadonlyMap<string, string | undefined>;
  /** For a file: how many cells of a column the reader made NULL, and a description of them. */
  readonly unreadable?: ReadonlyMap<string, { readonly count: number; readonly detail: string }>;
}

type Place = Pick<Subject, 'table' | 'source'>;

export function sourcesOf(table: PolicyTable): TableSource[] {
  return table.synthetic ? [table.source, table.synthetic] : [table.source];
}

/** Makes the findings about one table or twin. */
export function about({ table, source }: Place, column?: string) {
  const twin = source === table.source ? '' : 'in the synthetic twin, ';
  const make =
    (severity: Finding['severity']) =>
    (code: string, message: string, hint: string): Finding => {
      return { severity, code, table: table.name, column, message: twin + message, hint };
    };
  return { error: make('error'), warning: make('warning') };
}

/** As in "1,200 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

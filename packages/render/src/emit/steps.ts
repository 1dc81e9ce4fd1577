import { bug, type Table } from '@hushql/core';
import { sql } from 'kysely';
import type { Dialect, Sql, Step } from '../dialect.ts';
import { ALIASES, Names } from './names.ts';
import { type Select, select } from './select.ts';
import type { Lookup, Term } from './speller.ts';

/** A CTE, and where each of a Relation's columns is in it. */
export interface Stored {
  readonly step: string;
  readonly columns: ReadonlyMap<string, { readonly id: string; readonly weight: number }>;
}

/** What a SELECT reads. */
export interface Source {
  readonly from: readonly Sql[];
  readonly where: readonly Sql[];
  readonly lookup: Lookup;
}

export type Output = Term & { readonly name: string };

/** Engines copy a CTE's expressions into its reader, so that 30 steps of `a + a` have 2³⁰ parts. Past this, a fence. */
const MAX_WEIGHT = 400;

/** The WITH clause as it grows. */
export class Steps {
  readonly list: Step[] = [];
  readonly #steps: Names;
  readonly #columns = new Names(ALIASES);

  /** No CTE takes the name of one of `tables`. */
  constructor(tables: readonly string[]) {
    this.#steps = new Names(tables);
  }

  /** The identifier of a Relation's column. */
  id(column: string): string {
    return this.#columns.of(column);
  }

  add(
    label: string,
    outputs: readonly Output[],
    clauses: Omit<Select, 'outputs'>,
    evaluation: Step['evaluation'],
  ): Stored {
    const body = select({ ...clauses, outputs: outputs.map((output) => ({ ...output, name: this.id(output.name) })) });
    return this.addBody(label, outputs, body, evaluation);
  }

  /** Says how the latest step is read. */
  markLast(uses: Pick<Step, 'shared' | 'joined'>): void {
    this.list.push({ ...(this.list.pop() as Step), ...uses });
  }

  addBody(label: string, outputs: readonly Omit<Output, 'sql'>[], body: Sql, wanted: Step['evaluation']): Stored {
    const evaluation = outputs.some((output) => output.weight > MAX_WEIGHT) ? 'once' : wanted;
    const step = this.#steps.next(label);
    this.list.push({ name: step, body, evaluation, shared: false, joined: false });
    const columns = outputs.map(
      ({ name, weight }) => [name, { id: this.id(name), weight: evaluation === 'once' ? 1 : weight }] as const,
    );
    return { step, columns: new Map(columns) };
  }
}

/** Columns are always qualified: a bare name could be taken for an output of the same SELECT. */
export function scan({ step, columns }: Stored, alias = 't'): Source {
  const table = sql.raw(alias);
  return {
    from: [sql`${sql.id(step)} AS ${table}`],
    where: [],
    lookup(name) {
      const column = columns.get(name);
      if (!column) throw bug(`the step \`${step}\` has no column \`${name}\``);
      return { sql: sql`${table}.${sql.id(column.id)}`, weight: column.weight };
    },
  };
}

/** Reading a stored column can take a long CASE. */
const READ_WEIGHT = 4;

export function tableSource({ path, columns, stored }: Table, alias: string, dialect: Pick<Dialect, 'read'>): Source {
  return {
    from: [sql`${sql.id(...path)} AS ${sql.raw(alias)}`],
    where: [],
    lookup(name) {
      const place = columns.findIndex((column) => column.name === name);
      const column = columns[place];
      if (!column) throw bug(`the table \`${path.join('.')}\` has no column \`${name}\``);
      const raw = sql`${sql.raw(alias)}.${sql.id(stored[place] ?? name)}`;
      return { sql: dialect.read(raw, column.type), weight: READ_WEIGHT };
    },
  };
}

import { type AggregateCall, anyValue, type Relation, rel, type ScalarType } from '@hushql/core';
import type { TableSource } from '@hushql/policy';
import { type Connection, type Dialect, render } from '@hushql/render';

/** Asks the database in Relations, so that it reads each value just as it will for an analyst's query. */
export interface Ask {
  rows(relation: Relation): Promise<unknown[][]>;
  /** Whole numbers that sum up all rows, with 0 for NULL. */
  totals<Name extends string>(
    rows: Relation,
    calls: Readonly<Record<Name, AggregateCall>>,
  ): Promise<Record<Name, number>>;
}

export function asking(connection: Connection, dialect: Dialect, signal: AbortSignal | undefined): Ask {
  const rows = (relation: Relation) => {
    const names = relation.columns.map((_, i) => `c${i}`);
    return connection.run(render({ relation, names }, dialect), { signal });
  };
  return {
    rows,
    async totals<Name extends string>(input: Relation, calls: Readonly<Record<Name, AggregateCall>>) {
      const [row = []] = await rows(rel.reduce(input, [], calls));
      return Object.fromEntries(Object.keys(calls).map((name, i) => [name, Number(row[i] ?? 0)])) as Record<
        Name,
        number
      >;
    },
  };
}

/** Stored columns under new names, each read as a type. */
export function stored(source: TableSource, wanted: Readonly<Record<string, readonly [string, ScalarType]>>): Relation {
  const columns = Object.entries(wanted).map(([name, [, type]]) => ({ name, type, domain: anyValue(type) }));
  return rel.table('t', columns, { path: source.table, stored: Object.values(wanted).map(([column]) => column) });
}

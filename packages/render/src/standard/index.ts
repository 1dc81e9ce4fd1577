import type { ScalarType, Value } from '@hushql/core';
import { sql } from 'kysely';
import type { Dialect, FullDialect, Sql, Step } from '../dialect.ts';
import { aggregates } from './aggregates.ts';
import { cast } from './cast.ts';
import { functions } from './functions.ts';

const types: FullDialect['types'] = {
  integer: 'bigint',
  float: 'double precision',
  decimal: 'double precision',
  text: 'text',
  boolean: 'boolean',
  date: 'date',
  timestamp: 'timestamp',
};

/** What a dialect gets for whatever it does not state. It is close to PostgreSQL. */
export const standard = {
  setup: [],
  maxDepth: 24,
  maxNesting: Infinity,
  maxSteps: Infinity,
  maxCopies: Infinity,
  maxColumns: Infinity,
  maxSortedTexts: Infinity,
  lacks: [],
  heading: (name) => name,
  identifier: (name) => `"${name.replaceAll('"', '""')}"`,
  string: (text) => `'${text.replaceAll("'", "''")}'`,
  types,
  functions,
  aggregates,
  sortKey: (value: Sql, { descending, nullsFirst }) =>
    sql`${value} ${sql.raw(`${descending ? 'DESC ' : ''}NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`)}`,
  rowId: sql`row_number() OVER ()`,
  anyOrder: undefined,
  limit(limit, offset) {
    const clauses = [limit === undefined ? '' : `LIMIT ${count(limit)}`, offset > 0 ? `OFFSET ${count(offset)}` : ''];
    return sql.raw(clauses.join(' ').trim());
  },
  values(names, rows) {
    const lines = rows.map((row) => sql`(${sql.join(row)})`);
    return sql`SELECT * FROM (VALUES\n    ${sql.join(lines, sql`,\n    `)}\n  ) AS t (${sql.join(names)})`;
  },
  joins: { inner: 'JOIN', left: 'LEFT JOIN', right: 'RIGHT JOIN', full: 'FULL JOIN', cross: 'CROSS JOIN' },
  joinEquality: () => undefined,
  setOperator: (operator, all) => `${operator.toUpperCase()}${all ? ' ALL' : ''}`,
  cte({ name, body, evaluation }: Pick<Step, 'name' | 'body' | 'evaluation'>) {
    const hint = { once: 'MATERIALIZED ', inline: 'NOT MATERIALIZED ', any: '' }[evaluation];
    return sql`${sql.id(name)} AS ${sql.raw(hint)}(\n  ${body}\n)`;
  },
  statement: (ctes, select) => sql`WITH ${sql.join(ctes, sql`,\n`)}\n${select}`,
} satisfies Partial<Dialect>;

export function complete(dialect: Dialect): FullDialect {
  const names = { ...types, ...dialect.types };
  const typeName = (type: ScalarType) => sql.raw(names[type]);
  return {
    ...standard,
    ...dialect,
    types: names,
    functions: { ...functions, ...dialect.functions },
    aggregates: { ...aggregates, ...dialect.aggregates },
    joins: { ...standard.joins, ...dialect.joins },
    literal: (value, type) => dialect.literal?.(value, type) ?? literal(value, type, typeName(type)),
    cast: (value, to) => dialect.cast?.(value, to) ?? cast(value, to, typeName),
  };
}

/** Numbers are cast: a bare 100000 has 32 bits, and a bare 0.1 is a decimal. */
function literal(value: Value, type: ScalarType, typeName: Sql): Sql {
  if (value === null) return sql`CAST(NULL AS ${typeName})`;
  if (type === 'boolean') return sql.raw(value ? 'TRUE' : 'FALSE');
  if (type === 'text') return sql.lit(value);
  return sql`CAST(${sql.lit(value)} AS ${typeName})`;
}

function count(rows: number): number {
  return Math.min(rows, Number.MAX_SAFE_INTEGER);
}

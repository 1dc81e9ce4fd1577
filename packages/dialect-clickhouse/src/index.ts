import { type Dialect, sql, standard } from '@hushql/render';
import { cast, literal, read, types } from './casts.ts';
import { aggregates, functions } from './functions.ts';
import { noise } from './noise.ts';
import { SETTINGS } from './settings.ts';

const quoted = (mark: string) => (text: string) =>
  mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark;

export const clickhouse: Dialect = {
  name: 'clickhouse',
  // Its INTERSECT ALL and EXCEPT ALL do not count copies.
  lacks: ['join-without-equality', 'mark-join', 'repeated-names', 'intersect-all', 'except-all'],
  maxCopies: 10_000,
  identifier: quoted('`'),
  string: quoted("'"),
  types,
  literal,
  cast,
  read,
  functions,
  aggregates,
  noise,

  rowId: sql`toInt64(row_number() OVER ())`,
  anyOrder: sql`tuple()`,
  joins: { semi: 'LEFT SEMI JOIN', anti: 'LEFT ANTI JOIN' },
  setOperator: (operator, all) => `${operator.toUpperCase()} ${all ? 'ALL' : 'DISTINCT'}`,
  values(names, rows) {
    const tuples = sql.join(
      rows.map((row) => sql`tuple(${sql.join(row)})`),
      sql`,\n    `,
    );
    const outputs = names.map((name, i) => sql`t.\`:row\`.${sql.lit(i + 1)} AS ${name}`);
    return sql`SELECT ${sql.join(outputs)} FROM (SELECT arrayJoin([\n    ${tuples}\n  ]) AS \`:row\`) AS t`;
  },
  cte: (step) => standard.cte({ ...step, evaluation: 'any' }),
  statement(ctes, select) {
    return sql`${ctes.length > 0 ? standard.statement(ctes, select) : select}\nSETTINGS ${sql.raw(SETTINGS.join(',\n  '))}`;
  },
};

export default clickhouse;

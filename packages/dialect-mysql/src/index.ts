import { type Dialect, sql, standard } from '@hushql/render';
import { aggregates, functions } from './functions.ts';
import { regexFunctions } from './regex.ts';
import { SECRET, SETTINGS } from './settings.ts';
import { cast, literal, read, string, types } from './values.ts';

const secret = sql.raw(SECRET);

export const mysql: Dialect = {
  name: 'mysql',
  setup: SETTINGS,
  lacks: ['long-chains', 'full-join', 'join-on-expressions', 'intersect-all', 'except-all'],
  maxSteps: 64,
  // Each copy takes MariaDB some 160 KB.
  maxCopies: 2500,
  // The sort buffer has to hold 15 keys with each text at its greatest length.
  maxSortedTexts: 60,
  types,
  string,
  literal,
  cast,
  read,
  functions: { ...functions, ...regexFunctions },
  aggregates,

  identifier: (name) => `\`${name.replaceAll('`', '``')}\``,
  // A name has three bytes for each character.
  heading: (name) => name.replace(/[\u{10000}-\u{10ffff}]/gu, '?'),
  anyOrder: sql`NULL`,
  rowId: sql`CAST(row_number() OVER () AS SIGNED)`,
  // `eq` hides an equality from the planner. This one it can join by, but does not carry into other conditions.
  joinEquality: (a, b) => sql`${a} <=> ${b} AND ${a} IS NOT NULL`,
  sortKey(value, { descending, nullsFirst }) {
    const key = descending ? sql`${value} DESC` : value;
    // NULL is the least value.
    return nullsFirst === descending ? sql`${value} IS NULL${sql.raw(descending ? ' DESC' : '')}, ${key}` : key;
  },
  limit: (limit, offset) => standard.limit(limit ?? Infinity, offset),
  values(names, rows) {
    const named = (row: (typeof rows)[number]) => row.map((cell, i) => sql`${cell} AS ${names[i]}`);
    const selects = rows.map((row, i) => sql`SELECT ${sql.join(i === 0 ? named(row) : row)}`);
    return sql.join(selects, sql`\n  UNION ALL `);
  },

  // MariaDB computes a CTE anew for each reader unless it is recursive. A LIMIT keeps one from being merged into its reader.
  // Under the settings MySQL computes every CTE once, and a fence would use up one of its 63 levels of nesting.
  cte({ name, body, evaluation, shared }) {
    const fence = shared ? sql`UNION ALL SELECT * FROM ${sql.id(name)} WHERE FALSE` : standard.limit(Infinity, 0);
    const fenced = sql`/*M! SELECT * FROM ( */ ${body}\n  /*M! ) AS t ${fence} */`;
    return standard.cte({ name, body: evaluation === 'once' ? fenced : body, evaluation: 'any' });
  },
  statement: (ctes, select) => sql`WITH RECURSIVE ${sql.join(ctes, sql`,\n`)}\n${select}`,

  noise: {
    kind: 'hashed',
    bound: { value: secret, cryptographic: true },
    drawn: { value: secret, setup: [`SET ${SECRET} = hex(random_bytes(32))`], cryptographic: true },
    uniform({ secret, stream, cell }) {
      const digits = sql`left(sha2(concat(${secret}, ${sql.lit(stream)}, ${cell}), 256), 13)`;
      return sql`((CAST(conv(${digits}, 16, 10) AS SIGNED) + 0.5e0) / 4503599627370496)`;
    },
  },
};

export default mysql;

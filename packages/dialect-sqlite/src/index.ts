import { type Dialect, sql, standard } from '@hushql/render';
import { aggregates, numberFunctions } from './numbers.ts';
import { textFunctions } from './text.ts';
import { timeFunctions } from './time.ts';
import { cast, literal, read, types } from './values.ts';

export const sqlite: Dialect = {
  name: 'sqlite',
  // SQLite has the first two, but runs them as nested loops.
  lacks: ['full-join', 'right-join', 'join-on-expressions', 'intersect-all', 'except-all'],
  // Before 3.46 the parser's stack has 100 places, and a bracket takes up to six.
  maxNesting: 6,
  maxCopies: 20_000,
  types,
  literal,
  cast,
  read,
  functions: { ...numberFunctions, ...textFunctions, ...timeFunctions },
  aggregates,

  // A name in double quotes that matches no column can be taken for a string.
  identifier: (name) => `\`${name.replaceAll('`', '``')}\``,
  // The shell drops a carriage return at the end of a line.
  string: (text) =>
    text.includes('\r')
      ? `CAST(${text.split('\r').map(standard.string).join(' || char(13) || ')} AS TEXT)`
      : standard.string(text),
  limit: (limit, offset) => standard.limit(limit ?? Infinity, offset),
  values(names, rows) {
    const outputs = names.map((name, i) => sql`${sql.raw(`column${i + 1}`)} AS ${name}`);
    const lines = rows.map((row) => sql`(${sql.join(row)})`);
    return sql`SELECT ${sql.join(outputs)} FROM (VALUES\n    ${sql.join(lines, sql`,\n    `)}\n  )`;
  },

  cte({ name, body, evaluation, joined }) {
    // The planner takes grouped rows for a handful, and joins them by nested loops. It takes a recursive CTE for huge.
    const large = sql`SELECT * FROM (${body})\n  UNION ALL SELECT * FROM ${sql.id(name)} WHERE 0`;
    return standard.cte({ name, body: joined ? large : body, evaluation });
  },

  // Since 3.40 `random` is ChaCha20, seeded by the operating system.
  noise: {
    kind: 'generated',
    uniform: sql`(((random() & 4503599627370495) + 0.5) / 4503599627370496)`,
    cryptographic: true,
  },
};

export default sqlite;

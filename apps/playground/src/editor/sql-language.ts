import { type Completion, completeFromList, ifNotIn } from '@codemirror/autocomplete';
import { SQLDialect, sql } from '@codemirror/lang-sql';
import type { Extension } from '@codemirror/state';
import type { Policy } from 'hushql';

/** PostgreSQL's own list would paint common column names, such as `name` and `day`, as keywords. */
const KEYWORDS = `select distinct from where group by having order asc desc nulls limit offset with as materialized
  join inner left right full outer cross on using union intersect except all and or not in exists between like ilike is
  case when then else end cast over partition filter interval values set`;
const FUNCTIONS = 'count sum avg min max median stddev variance coalesce round floor abs extract least greatest';

const dialect = SQLDialect.define({ keywords: KEYWORDS.replace(/\s+/g, ' '), builtin: FUNCTIONS, types: '' });

/** SQL, with completion of the policy's tables and columns. */
export function sqlLanguage(policy?: Policy): Extension {
  const tables = policy?.tables ?? [];
  const columnsOf = ({ name: table, columns }: Policy['tables'][number]) =>
    columns.map(({ name, type }): Completion => ({ label: name, apply: quoted(name), detail: `${table}, ${type}` }));
  const schema = Object.fromEntries(tables.map((table) => [table.name.replaceAll('.', '\\.'), columnsOf(table)]));
  const bare = ifNotIn(
    ['QuotedIdentifier', 'String', 'LineComment', 'BlockComment', '.', 'CompositeIdentifier'],
    completeFromList(tables.flatMap(columnsOf).map((column) => ({ ...column, boost: 1 }))),
  );
  const keywordCompletion = (word: string, type: string) => ({
    label: type === 'keyword' ? word.toUpperCase() : word,
    boost: -1,
  });
  return [sql({ dialect, schema, keywordCompletion }), dialect.language.data.of({ autocomplete: bare })];
}

export function quoted(name: string): string {
  const isPlain = /^[a-z_][a-z\d_]*$/.test(name) && !KEYWORDS.split(/\s+/).includes(name);
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`;
}

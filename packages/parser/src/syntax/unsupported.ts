import { refuse, unsupported } from '../errors.ts';
import { spanning } from './precedence.ts';
import type { Token } from './tokens.ts';

const STATEMENTS = new Set(
  `alter analyze attach begin call checkpoint comment commit copy create deallocate declare delete describe detach do
   drop execute explain export grant import insert install load lock merge pragma prepare refresh replace reset revoke
   rollback set show truncate update use vacuum`.split(/\s+/),
);

const ONE_GROUPING = 'write one GROUP BY for each level, and combine them with UNION ALL';

/** The words that give a construct away, what to call it, and what to write instead. */
const CONSTRUCTS: readonly (readonly [words: string, what: string, hint: string])[] = [
  ['with recursive', 'WITH RECURSIVE', 'write a fixed number of steps as CTEs of their own'],
  ['lateral', 'LATERAL', 'use a join, or a subquery in the select list'],
  ['grouping sets', 'GROUPING SETS', ONE_GROUPING],
  ['with rollup', 'ROLLUP', ONE_GROUPING],
  ['by all', 'BY ALL', 'list the columns, or their positions'],
  ['group by ( )', 'GROUP BY ()', 'leave the clause out'],
  ['tablesample', 'TABLESAMPLE', 'query the whole table, or filter on a column'],
  ['into', 'SELECT INTO', 'leave INTO out, and save the result yourself'],
  ['for update', 'FOR UPDATE', 'leave it out: a query only reads'],
  ['for share', 'FOR SHARE', 'leave it out: a query only reads'],
  ['with ties', 'WITH TIES', 'filter on rank() OVER (ORDER BY …) in an outer query'],
  ['similar', 'SIMILAR TO', 'use LIKE, or ~ with a regular expression'],
  ['collate', 'COLLATE', 'leave it out: text compares by code point; lower() ignores case'],
  ['at time', 'AT TIME ZONE', "timestamps have no time zone; add an offset, as in t + INTERVAL '2 hours'"],
  ['overlaps', 'OVERLAPS', 'write start1 < end2 AND start2 < end1'],
  ['qualify', 'QUALIFY', 'compute the window function in a subquery, and filter on it outside'],
  ['select top', 'TOP', 'end the query with LIMIT'],
  ['exclude', 'EXCLUDE', 'list the columns that you want; in a window, subtract the rows to leave out'],
  ['groups', 'a GROUPS frame', 'use ROWS, or RANGE with UNBOUNDED and CURRENT ROW'],
  ['ignore nulls', 'IGNORE NULLS', 'filter the NULLs out in a subquery first'],
  ['range between interval', 'RANGE with an offset', 'use ROWS, or join the table to itself'],
  ['range interval', 'RANGE with an offset', 'use ROWS, or join the table to itself'],
  ['array', 'an array', 'use IN (…), or join to VALUES'],
  ['[', 'an array or subscript', 'use IN (…), split_part or substring; names go in double quotes'],
  ['- >', 'JSON', 'ask the owner for a column that holds the field'],
  ['- >>', 'JSON', 'ask the owner for a column that holds the field'],
];

/** Refuses SQL that is valid elsewhere by its name, if the match failed in it or just after it. */
export function refuseByName(tokens: readonly Token[], index: number): void {
  const [before, token] = [tokens[index - 1], tokens[index]];
  if (token && before?.symbol === ';') {
    refuse('multiple-statements', 'there is more than one statement', 'send each query on its own', token.span);
  }
  if (token?.symbol === '<name>' && STATEMENTS.has(token.text) && (!before || '()'.includes(before.symbol))) {
    const hint = 'only queries can be answered: start with SELECT or WITH';
    refuse('not-a-select', `${token.text.toUpperCase()} is not a SELECT statement`, hint, token.span);
  }
  for (const [phrase, what, hint] of CONSTRUCTS) {
    const words = phrase.split(' ');
    for (let start = Math.max(0, index - words.length); start <= index; start++) {
      const run = tokens.slice(start, start + words.length);
      const [first, last] = [run[0], run[words.length - 1]];
      if (first && last && run.every(({ symbol, text }, i) => text === words[i] && symbol !== '<string>')) {
        unsupported(what, hint, spanning(first, last));
      }
    }
  }
}

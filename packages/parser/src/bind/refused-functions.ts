import { quote, refuse } from '../errors.ts';
import type * as S from '../syntax/tree.ts';

const REFUSED: readonly (readonly [names: string, code: string, why: string, hint: string])[] = [
  [
    'random rand random_normal setseed gen_random_uuid uuid uuid_generate_v4 clock_timestamp timeofday nextval currval',
    'volatile-function',
    'can give another value each time that the engine evaluates it',
    'leave it out; to pick a fixed sample, filter on a column, as in id % 10 = 0',
  ],
  [
    'repeat lpad rpad space format printf',
    'unbounded-function',
    'lets a value decide how large its result is, so that one row could exhaust memory',
    "join fixed text with ||; to pad, write right('000' || s, 3)",
  ],
  [
    'generate_series range unnest regexp_matches regexp_split_to_table string_to_table',
    'unbounded-function',
    'lets a value decide how many rows there are',
    'list the rows with VALUES; to take text apart, use split_part or regexp_substr',
  ],
  [
    'string_agg array_agg json_agg jsonb_agg group_concat listagg list',
    'unbounded-function',
    'gathers the values of any number of rows into one',
    'group by the value instead, or count it with count(DISTINCT …)',
  ],
  [
    'rollup cube grouping',
    'unsupported-syntax',
    'is not supported',
    'write one GROUP BY for each level, and combine them with UNION ALL',
  ],
  [
    'age datediff date_diff',
    'unsupported-function',
    'is not supported',
    'subtract two dates for a number of days, or subtract their extract(year FROM …)',
  ],
  [
    'dateadd date_add date_sub',
    'unsupported-function',
    'is not supported',
    "add an interval, as in day + INTERVAL '1 month'",
  ],
  [
    'year month day quarter hour minute',
    'unsupported-function',
    'is not supported',
    'write extract(year FROM day), and likewise for other parts',
  ],
  ['if iif', 'unsupported-function', 'is not supported', 'write CASE WHEN condition THEN a ELSE b END'],
  ['mode', 'unsupported-function', 'is not supported', 'write GROUP BY value ORDER BY count(*) DESC LIMIT 1'],
];

/** Refuses a function that is left out on purpose. */
export function refuseFunction({ text, span }: S.Name): void {
  for (const [names, code, why, hint] of REFUSED) {
    if (names.split(' ').includes(text.toLowerCase())) refuse(code, `${quote(text)} ${why}`, hint, span);
  }
}

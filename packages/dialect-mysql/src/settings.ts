/** Longer stored text reads as NULL, as longer computed text does. The engine sorts and groups by a prefix only. */
export const MAX_TEXT = 65_536;

export const SECRET = '@hushql_secret';

/** MySQL ends a match that passes either limit with an error, which one row can cause. A session cannot lift them. */
export const REGEX_IS_LIMITED = '@@regexp_time_limit + @@regexp_stack_limit > 0';

const REGEX_FLAG = '@hushql_needs_regexp_limits_of_0';

/** Goes in each of the analyst's patterns. Under a limit its two character sets clash, before MySQL reads any row. */
export const REGEX_GUARD = `${REGEX_FLAG} = CONVERT('' USING latin1)`;

/**
 * Any user may set these, and they last as long as the session. Only MariaDB runs what is in a comment marked M,
 * and only MySQL what is in one marked 80017.
 */
export const SETTINGS = [
  // By default 'a', 'A' and 'a ' are one key.
  'SET NAMES utf8mb4 COLLATE /*M! utf8mb4_nopad_bin */ /*!80017 utf8mb4_0900_bin */',
  `SET sql_mode = '', time_zone = '+00:00', max_sort_length = ${4 * MAX_TEXT + 16}, sort_buffer_size = 268435456` +
    // A warning can show a value. Level 4 allows hash joins. The rest carry a condition to rows that it was not guarded for.
    " /*M! , max_error_count = 0, join_cache_level = 4, optimizer_switch = 'condition_pushdown_for_derived=off,condition_pushdown_for_subquery=off,split_materialized=off,subquery_cache=off' */" +
    // MySQL stores each step once, and neither moves a condition into it nor copies its expressions out.
    ` /*!80017 , optimizer_switch = 'derived_merge=off,derived_condition_pushdown=off', ${REGEX_FLAG} = '' */` +
    // On disk a step takes only 1,017 columns and some 8 KB a row, so it stays in memory for as long as the server allows.
    ' /*!80017 , big_tables = 0, tmp_table_size = 1099511627776 */',
  `/*M! DO 0 */ /*!80017 SELECT _latin2 '' INTO ${REGEX_FLAG} FROM DUAL WHERE ${REGEX_IS_LIMITED} */`,
];

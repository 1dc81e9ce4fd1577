/** Longer stored text reads as NULL, as longer computed text does. The engine sorts and groups by a prefix only. */
export const MAX_TEXT = 65_536;

export const SECRET = '@hushql_secret';

/** Any user may set these, and they last as long as the session. Only MariaDB runs what is in a comment marked M. */
export const SETTINGS = [
  // By default 'a', 'A' and 'a ' are one key.
  'SET NAMES utf8mb4 COLLATE /*M! utf8mb4_nopad_bin */ /*!80017 utf8mb4_0900_bin */',
  `SET sql_mode = '', time_zone = '+00:00', max_sort_length = ${4 * MAX_TEXT + 16}, sort_buffer_size = 268435456` +
    // A warning can show a value. Level 4 allows hash joins. The rest carry a condition to rows that it was not guarded for.
    " /*M! , max_error_count = 0, join_cache_level = 4, optimizer_switch = 'condition_pushdown_for_derived=off,condition_pushdown_for_subquery=off,split_materialized=off,subquery_cache=off' */",
];

const LIMITS = ['read', 'group_by', 'sort', 'set', 'join', 'distinct', 'transfer', 'result', 'timeout'];

/** What the SQL relies on, whatever the user's profile says. It is the query's SETTINGS clause. */
export const SETTINGS = [
  // Standard SQL's meaning.
  'enable_analyzer = 1',
  'join_use_nulls = 1',
  "join_default_strictness = 'ALL'",
  'transform_null_in = 0',
  'prefer_column_name_to_alias = 1',
  'least_greatest_legacy_null_behavior = 0',
  'aggregate_functions_null_for_empty = 0',
  'empty_result_for_aggregation_by_empty_set = 0',
  "count_distinct_implementation = 'uniqExact'",
  'precise_float_parsing = 1',
  "date_time_output_format = 'simple'",
  "session_timezone = 'UTC'",
  // A table is scanned several times. Were a row to arrive in between, two values with the same noise would reveal it.
  'enable_shared_storage_snapshot_in_query = 1',
  // A limit that cut the input short would let one person's rows displace another's.
  ...LIMITS.map((what) => `${what}_overflow_mode = 'throw'`),
  "read_overflow_mode_leaf = 'throw'",
  "timeout_overflow_mode_leaf = 'throw'",
  // Every copy of a step has to compute the same bits, and compiling guarded expressions takes longer than it saves.
  'compile_expressions = 0',
  // Reordering joins loses a key that is a constant column, which is all that some outer joins have.
  'query_plan_optimize_join_order_limit = 0',
  // CTEs are copied into each reader.
  'max_ast_elements = 5000000',
  'max_expanded_ast_elements = 50000000',
  'max_subquery_depth = 1000',
  'query_plan_max_optimizations_to_apply = 0',
];

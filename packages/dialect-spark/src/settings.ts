/** What the SQL relies on. They are set first, so that a session's own settings change nothing. */
export const SETTINGS = [
  // Spark would replace ${x} even within a quoted name.
  'spark.sql.variable.substitute = false',
  'spark.sql.parser.escapedStringLiterals = false',
  // Operands are guarded, so this only keeps a mistake in a guard from becoming an error that quotes a value.
  'spark.sql.ansi.enabled = false',
  // Timestamps are counted through the session's zone, and only UTC has no gaps.
  'spark.sql.session.timeZone = UTC',
  // Spark resolves a chain of CTEs one link a round, and gives up after 100 rounds.
  'spark.sql.analyzer.maxIterations = 100000',
  // The constraints that Spark infers grow exponentially with the aliases of a column.
  'spark.sql.constraintPropagation.enabled = false',
].map((setting) => `SET ${setting}`);

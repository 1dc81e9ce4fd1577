import { HushqlError } from '@hushql/core';

// MariaDB and MySQL get the same SQL, so only the driver can tell these. None depends on a row.

const TOO_DEEPLY_NESTED = 1473;

/** The refusal that an error of the server's parser stands for, or else the error itself. */
export function refusalFor(cause: unknown): unknown {
  if ((cause as { errno?: number } | undefined)?.errno !== TOO_DEEPLY_NESTED) return cause;
  return new HushqlError({
    code: 'too-large-for-engine',
    message: 'this query has a chain of more than 63 steps, which MySQL cannot parse',
    hint: "have the policy declare the columns' ranges, list the keys, nest fewer subqueries, or use another engine",
    cause,
  });
}

export function regexIsLimited(): HushqlError {
  return new HushqlError({
    code: 'unsupported-on-engine',
    message: 'this MySQL server limits regular expressions, so whether one fails could depend on a single row',
    hint: "use LIKE, or have the data's owner run `SET PERSIST regexp_time_limit = 0, PERSIST regexp_stack_limit = 0`",
  });
}

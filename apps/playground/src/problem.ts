import { HushqlError, type Problem } from '@hushql/core';

/** A failure as plain data, which can leave a worker. `place` names the text that `span` points into. */
export interface Failure extends Problem {
  readonly place?: 'sql' | 'policy' | undefined;
}

export type Outcome<T> =
  { readonly value: T; readonly failure?: undefined } | { readonly value?: undefined; readonly failure: Failure };

/** Whoever uses the page owns its data, so the engine's own message, which the drivers withhold, is shown. */
export function failureOf(error: unknown, place?: Failure['place']): Failure {
  if (!(error instanceof HushqlError)) {
    const message = error instanceof Error ? error.message : String(error);
    return { code: 'internal', message, hint: 'this is a bug in hushql; please report it with a link to this page' };
  }
  const { code, message, hint, span, cause } = error;
  if (code === 'database-failed' && cause instanceof Error) {
    return {
      code,
      message: `${message}: ${cause.message.split('\n')[0]}`,
      hint: 'simplify the query, or use less data',
    };
  }
  return { code, message, hint, span, place: span && place };
}

export function attempt<T>(work: () => T, place?: Failure['place']): Outcome<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { failure: failureOf(error, place) };
  }
}

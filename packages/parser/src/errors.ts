import { HushqlError, nearest, type Span } from '@hushql/core';

export function refuse(code: string, message: string, hint: string, span: Span | undefined): never {
  throw new HushqlError({ code, message, hint, span: span && { start: span.start, end: span.end } });
}

export function unsupported(what: string, hint: string, span: Span | undefined): never {
  return refuse('unsupported-syntax', `${what} is not supported`, hint, span);
}

/** Runs `work`, and points any error that has no place yet at `span`. */
export function at<T>(span: Span | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof HushqlError && !error.span ? error.at({ span }) : error;
  }
}

/** Runs `work`, and attaches the SQL to its errors. */
export function within<T>(source: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof HushqlError ? error.at({ source }) : error;
  }
}

const LONGEST_QUOTE = 60;
const LONGEST_LIST = 12;

export function quote(text: string): string {
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

/** A hint for a name that is none of `known`. */
export function suggest(name: string, known: readonly string[], what: string): string {
  const close = nearest(name, known);
  if (close !== undefined) return `did you mean ${quote(close)}?`;
  if (known.length === 0) return `there are no ${what} here`;
  const listed = [...new Set(known)];
  return `the ${what} here are ${listed.slice(0, LONGEST_LIST).map(quote).join(', ')}${listed.length > LONGEST_LIST ? ', …' : ''}`;
}

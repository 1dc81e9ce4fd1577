import type { Span } from '@hushql/core';
import { quote, refuse, unsupported } from '../errors.ts';
import { KEYWORDS } from './alphabet.ts';
import type { Literal } from './tree.ts';

export interface Token {
  /** What the grammar sees: a keyword, a punctuation mark, or a class such as `<name>`. */
  readonly symbol: string;
  /** Without quotes and escapes. */
  readonly text: string;
  readonly span: Span;
  /** The items of a `<constants>` token. */
  readonly constants?: readonly Literal[];
}

const BLANK = /\s+|--[^\r\n]*/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_$]*/uy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const COMPARISON = /<>|!=|<=|>=|<(?!<)|>(?!>)|=/y;
const OPERATOR = /\|\||<<|>>|!?~~\*?|!~\*?|~\*|[/%^&|#]/y;
const MARK = /::|[()[\],.;*+~-]/y;

const STRAY_HINTS: Readonly<Record<string, string>> = {
  '`': 'put names in double quotes, as in "my column"',
  $: 'parameters and dollar quotes are not supported: write the value itself, with text in single quotes',
  '?': 'parameters are not supported: write the value itself',
  ':': 'parameters are not supported: write the value itself; a cast takes two colons',
};

export function tokenize(sql: string): Token[] {
  const tokens: Token[] = [];
  const broken = sql.search(/\0|\p{Surrogate}/u);
  if (broken >= 0) malformed('this is not valid text', 'remove the character', broken, broken + 1);
  for (let start = skipBlanks(sql, 0); start < sql.length; ) {
    const token = readToken(sql, start);
    tokens.push(token);
    start = skipBlanks(sql, token.span.end);
  }
  return tokens;
}

function match(pattern: RegExp, sql: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.exec(sql)?.[0];
}

function skipBlanks(sql: string, start: number): number {
  for (let i = start; ; ) {
    const next = sql.startsWith('/*', i) ? commentEnd(sql, i) : i + (match(BLANK, sql, i)?.length ?? 0);
    if (next === i) return i;
    i = next;
  }
}

/** Comments nest, as in PostgreSQL. */
function commentEnd(sql: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return malformed('this comment is never closed', 'end it with */', start, start + 2);
}

function readToken(sql: string, start: number): Token {
  const token = (symbol: string, text: string): Token => ({ symbol, text, span: { start, end: start + text.length } });
  if (sql[start] === "'" || sql[start] === '"') return readQuoted(sql, start);
  const word = match(WORD, sql, start);
  if (word) {
    const text = word.replace(/[A-Z]+/g, (upper) => upper.toLowerCase());
    if (sql[start + 1] === "'" && 'ebxn'.includes(text)) {
      const hint = "write a plain string, in which a backslash is itself and '' is a quote";
      unsupported(`a string with the prefix ${word}`, hint, { start, end: start + 2 });
    }
    return token(KEYWORDS.has(text) ? text : '<name>', text);
  }
  const number = match(NUMBER, sql, start);
  if (number) {
    // Otherwise 0x10 would be 0 with the alias x10.
    const junk = match(WORD, sql, start + number.length);
    if (!junk) return token('<number>', number);
    const hint = 'write numbers in plain decimal, and put a name that starts with a digit in double quotes';
    malformed(`${quote(number + junk)} is not a number`, hint, start, start + number.length + junk.length);
  }
  const comparison = match(COMPARISON, sql, start);
  if (comparison) return token('<comparison>', comparison);
  const operator = match(OPERATOR, sql, start);
  if (operator) return token('<operator>', operator);
  const mark = match(MARK, sql, start);
  if (mark) return token(mark, mark);
  const stray = String.fromCodePoint(sql.codePointAt(start) ?? 0);
  const hint = STRAY_HINTS[stray] ?? 'remove it; text goes in \'single quotes\' and names in "double quotes"';
  return malformed(`unexpected character ${JSON.stringify(stray)}`, hint, start, start + stray.length);
}

function readQuoted(sql: string, start: number): Token {
  const mark = sql.charAt(start);
  let close = sql.indexOf(mark, start + 1);
  while (close >= 0 && sql[close + 1] === mark) close = sql.indexOf(mark, close + 2);
  if (close < 0) {
    const hint = `end it with ${mark}, and write ${mark}${mark} for one inside it`;
    malformed(`this ${mark === '"' ? 'quoted name' : 'string'} is never closed`, hint, start, start + 1);
  }
  const text = sql.slice(start + 1, close).replaceAll(mark + mark, mark);
  if (mark === '"' && text === '') malformed('a name cannot be empty', "empty text is written ''", start, close + 1);
  return { symbol: mark === '"' ? '<name>' : '<string>', text, span: { start, end: close + 1 } };
}

function malformed(message: string, hint: string, start: number, end: number): never {
  return refuse('syntax-error', message, hint, { start, end });
}

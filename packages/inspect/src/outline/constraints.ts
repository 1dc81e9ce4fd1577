import { isNumber, isTemporal, parseValue, type ScalarType } from '@hushql/core';
import type { Bound, ColumnOutline } from '../draft/outline.ts';

type Limits = Pick<ColumnOutline, 'range' | 'values'>;

interface Token {
  readonly kind: 'name' | 'constant' | 'symbol';
  readonly text: string;
}

const TYPE = String.raw`(?:double precision|character varying|timestamp(?:\(\d\))? with(?:out)? time zone|\w+)(?:\([\d, ]+\))?(?:\[\])?`;
const TOKEN = new RegExp(
  [
    String.raw`(?:_\w+)?'(?<text>(?:[^']|'')*)'`,
    String.raw`"(?<quoted>(?:[^"]|"")*)"|\x60(?<ticked>[^\x60]*)\x60`,
    String.raw`(?<cast>::${TYPE}|\bcast(?=\()|\bas ${TYPE}|\b(?:date|timestamp)(?= '))`,
    String.raw`(?<number>-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)`,
    String.raw`(?<word>[\p{L}_][\p{L}\p{N}_$]*)`,
    String.raw`(?<symbol>[<>!=]+|[^\s()[\],])`,
  ].join('|'),
  'giu',
);
const KEYWORDS = /^(and|or|not|between|in|any|array|is|null|case)$/i;
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** What simple CHECK conditions say of a column: comparisons with constants, BETWEEN and IN, joined by AND. */
export function limitsOf(column: string, type: ScalarType, checks: readonly string[]): Limits {
  let [low, high]: [Bound, Bound] = [null, null];
  let values: Limits['values'];
  for (const term of checks.flatMap((check) => termsOf(check, column))) {
    const constants = term.constants.map((text) => constantOf(text, type));
    const [first, second] = constants;
    if (first === undefined || constants.includes(undefined)) continue;
    if (term.operator === 'in')
      values = (constants as (number | string)[]).filter((each) => values?.includes(each) ?? true);
    if (!isNumber(type) && !isTemporal(type)) continue;
    // Only an integer has a next value. For the rest, the bound itself is close enough.
    const step = type === 'integer' && term.operator.length === 1 ? 1 : 0;
    const moved = (by: number) => (typeof first === 'number' ? first + by : first);
    const from = term.operator[0] === '>' ? moved(step) : term.operator === 'between' ? first : undefined;
    const to = term.operator[0] === '<' ? moved(-step) : term.operator === 'between' ? second : undefined;
    if (from !== undefined && (low === null || from > low)) low = from;
    if (to !== undefined && (high === null || to < high)) high = to;
  }
  if (values?.length) return { values };
  const isEmpty = low !== null && high !== null && low > high;
  return isEmpty || (low === null && high === null) ? {} : { range: [low, high] };
}

function constantOf(text: string, type: ScalarType): number | string | undefined {
  // Whether a backslash is an escape depends on the engine, and so does the zone of a time.
  const value = type === 'boolean' || text.includes('\\') ? undefined : parseValue(text, type);
  if (!isNumber(type)) return typeof value === 'string' ? value : undefined;
  return typeof value === 'number' && Math.abs(value) < (type === 'integer' ? Number.MAX_SAFE_INTEGER : Infinity)
    ? value
    : undefined;
}

/** The terms of a condition that compare the column itself with constants. */
function termsOf(check: string, column: string): { operator: string; constants: string[] }[] {
  const tokens = tokensOf(check);
  const isColumn = ({ kind, text }: Token) => kind === 'name' && text.toLowerCase() === column.toLowerCase();
  const constants = tokens.filter(({ kind }) => kind === 'constant').map(({ text }) => text);
  let count = 0;
  const shape = tokens
    .map((token) =>
      token.kind === 'constant' ? `#${count++}` : isColumn(token) ? '@' : token.kind === 'name' ? '?' : token.text,
    )
    .join(' ')
    .replace(/^@ is null or | or @ is null$/, '')
    .replaceAll('is not null', 'known')
    .replace(/between (#\d+) and/g, 'between $1');
  // Brackets are dropped, which is sound only where all terms are joined by AND.
  if (/\b(or|not|case|is)\b/.test(shape)) return [];
  return shape.split(' and ').flatMap((term) => {
    const [, before, reversed = ''] = /^(#\d+) ([<>]=?) @$/.exec(term) ?? [];
    const forward = before ? `@ ${MIRRORED[reversed]} ${before}` : term.replace(/^@ =( any array)? /, '@ in ');
    const [, operator, operands = ''] = /^@ ([<>]=?|between|in)((?: #\d+)+)$/.exec(forward) ?? [];
    const listed = operands.split(' #').slice(1);
    const arity = operator === 'in' ? listed.length : operator === 'between' ? 2 : 1;
    return operator && listed.length === arity
      ? { operator, constants: listed.map((i) => constants[Number(i)] as string) }
      : [];
  });
}

function tokensOf(check: string): Token[] {
  // DuckDB prints a negative number as -(5).
  return [...check.replace(/(?<=[<>=] |and |between |, |\()-\((\d[\d.]*)\)/gi, '-$1').matchAll(TOKEN)].flatMap(
    ({ groups = {} }): Token | [] => {
      const { text, quoted, ticked, number, word, symbol } = groups;
      if (text !== undefined || number !== undefined)
        return { kind: 'constant', text: number ?? text?.replaceAll("''", "'") ?? '' };
      if (symbol !== undefined) return { kind: 'symbol', text: /[@#?]/.test(symbol) ? '!' : symbol };
      if (word !== undefined && KEYWORDS.test(word)) return { kind: 'symbol', text: word.toLowerCase() };
      const name = word ?? ticked ?? quoted?.replaceAll('""', '"');
      return name === undefined ? [] : { kind: 'name', text: name };
    },
  );
}

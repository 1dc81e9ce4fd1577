import { fromOrdinal, type ScalarType, toOrdinal, type Value } from './types.ts';

export const MAX_INTEGER = 2n ** 63n - 1n;
export const MIN_INTEGER = -(2n ** 63n);

const BOOLEANS = new Map([
  ...['true', 't', 'yes', 'y', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', 'off', '0'].map((word) => [word, false] as const),
]);

/** The value that `text` spells, or `undefined` if it is no value of the type. */
export function parseValue(text: string, type: ScalarType): Value | undefined {
  const word = text.trim();
  switch (type) {
    case 'text':
      return text;
    case 'boolean':
      return BOOLEANS.get(word.toLowerCase());
    case 'integer':
      return /^[+-]?\d{1,40}$/.test(word) ? integerValue(BigInt(word)) : undefined;
    case 'float':
    case 'decimal':
      return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word) && Number.isFinite(Number(word))
        ? Number(word) + 0
        : undefined;
    case 'date':
      return parseTimestamp(word)?.slice(0, 10);
    case 'timestamp':
      return parseTimestamp(word);
  }
}

export function integerValue(n: bigint): number | string | undefined {
  if (n < MIN_INTEGER || n > MAX_INTEGER) return undefined;
  return Number.isSafeInteger(Number(n)) ? Number(n) : String(n);
}

function parseTimestamp(text: string): string | undefined {
  const match = /^(\d{4})-(\d\d?)-(\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?$/.exec(text);
  if (!match) return undefined;
  const two = (group: number) => (match[group] ?? '').padStart(2, '0');
  const date = `${match[1]}-${two(2)}-${two(3)}`;
  const days = toOrdinal(date, 'date');
  // JavaScript reads 30 February as a day in March.
  if (match[1] === '0000' || Number.isNaN(days) || fromOrdinal(days, 'date') !== date) return undefined;
  if (two(4) > '23' || two(5) > '59' || two(6) > '59') return undefined;
  const fraction = (match[7] ?? '').slice(0, 6).replace(/0+$/, '');
  return `${date} ${two(4)}:${two(5)}:${two(6)}${fraction && `.${fraction}`}`;
}

/** Orders text by code point, and false before true. JavaScript's `<` puts emoji before U+FFFD. */
export function compareDiscrete(a: string | boolean, b: string | boolean): number {
  if (typeof a === 'boolean' || typeof b === 'boolean') return Number(a) - Number(b);
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

import type { Value } from '@hushql/core';

const LOCALE = 'en-US';

export function significant(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return Number(value.toPrecision(digits)).toExponential();
  // Whole digits are never rounded away.
  const options = size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return (value + 0).toLocaleString(LOCALE, options);
}

/** A measured number, with decimals down to the second digit of its margin. Any past that are noise. */
export function toMargin(value: number, margin: number | undefined, whole: boolean): string {
  const places = whole ? 0 : margin ? Math.max(0, 1 - Math.floor(Math.log10(margin))) : undefined;
  if (places === undefined || places > 8 || Math.abs(value) >= 1e15) return significant(value, 6);
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return (Number(value.toFixed(places)) + 0).toLocaleString(LOCALE, digits);
}

/** A cell that is not a measured number: a year or an id gets no separators. */
export function showValue(value: Value): string {
  if (value === null) return 'NULL';
  if (value === '') return "''";
  return typeof value === 'number' && !Number.isInteger(value) ? significant(value, 6) : String(value);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString(LOCALE)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The library's messages start in lower case and have no full stop. */
export function sentence(text: string): string {
  const capital = text.replace(/^(?!hushql)[a-z]/, (letter) => letter.toUpperCase());
  return /[.?!]$/.test(capital) ? capital : `${capital}.`;
}

import { nextDown, nextUp } from '@hushql/intervals';

export const SCALAR_TYPES = ['integer', 'float', 'decimal', 'text', 'boolean', 'date', 'timestamp'] as const;

/**
 * `integer` has 64 bits. `float` and `decimal` are both computed as finite doubles, since not every engine has
 * decimals; they differ in how they round. Dates and timestamps lie in the years 1 to 9999 and have no time zone.
 */
export type ScalarType = (typeof SCALAR_TYPES)[number];

/**
 * A constant. Dates are `YYYY-MM-DD`, timestamps are `YYYY-MM-DD HH:MM:SS[.ffffff]`,
 * and an integer that a double cannot hold is its digits.
 */
export type Value = null | boolean | number | string;

const SECONDS_PER_DAY = 86_400;

export function isNumber(type: ScalarType): boolean {
  return type === 'integer' || type === 'float' || type === 'decimal';
}

export function isTemporal(type: ScalarType): boolean {
  return type === 'date' || type === 'timestamp';
}

/** Where a value lies on the number line: itself, or days (dates) or seconds (timestamps) since 1970. */
export function toOrdinal(value: number | string, type: ScalarType): number {
  if (!isTemporal(type)) return Number(value);
  const [day, time = '00:00:00'] = String(value).split(/[ T]/);
  const days = Date.parse(`${day}T00:00:00Z`) / (1000 * SECONDS_PER_DAY);
  if (type === 'date') return days;
  const [clock = '', fraction = ''] = time.split('.');
  const [hours = 0, minutes = 0, seconds = 0] = clock.split(':').map(Number);
  const whole = days * SECONDS_PER_DAY + hours * 3600 + minutes * 60 + seconds;
  const micros = Number(fraction.slice(0, 6).padEnd(6, '0'));
  if (micros === 0) return whole;
  const nearest = Math.abs(whole) < 2 ** 32 ? (whole * 1e6 + micros) / 1e6 : whole + micros / 1e6;
  // Ranges take a whole ordinal to be exact, and far from 1970 a double would round 59.999999 up to one.
  return Math.min(Math.max(nearest, nextUp(whole)), nextDown(whole + 1));
}

/** The inverse of `toOrdinal`. */
export function fromOrdinal(ordinal: number, type: ScalarType): number | string {
  if (!isTemporal(type)) return ordinal;
  if (type === 'date') return new Date(ordinal * SECONDS_PER_DAY * 1000).toISOString().slice(0, 10);
  const whole = Math.floor(ordinal);
  const micros = Math.min(999_999, Math.round((ordinal - whole) * 1e6));
  const fraction = micros === 0 ? '' : `.${String(micros).padStart(6, '0').replace(/0+$/, '')}`;
  return new Date(whole * 1000).toISOString().slice(0, 19).replace('T', ' ') + fraction;
}

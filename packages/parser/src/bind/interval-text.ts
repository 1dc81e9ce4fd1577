import { quote, refuse } from '../errors.ts';

export interface Amounts {
  readonly months: number;
  readonly days: number;
  readonly seconds: number;
}

export const DAY = 86_400;

const UNITS: readonly (readonly [names: RegExp, part: keyof Amounts, size: number])[] = [
  [/^(millenni(um|a))$/, 'months', 12_000],
  [/^(century|centuries)$/, 'months', 1200],
  [/^decades?$/, 'months', 120],
  [/^(y|yrs?|years?)$/, 'months', 12],
  [/^quarters?$/, 'months', 3],
  [/^(mons?|months?)$/, 'months', 1],
  [/^(w|weeks?)$/, 'days', 7],
  [/^(d|days?)$/, 'days', 1],
  [/^(h|hrs?|hours?)$/, 'seconds', 3600],
  [/^(m|mins?|minutes?)$/, 'seconds', 60],
  [/^(s|secs?|seconds?)$/, 'seconds', 1],
  [/^(ms|milliseconds?)$/, 'seconds', 1e-3],
  [/^(us|microseconds?)$/, 'seconds', 1e-6],
];

const PART =
  /\s*(?:([+-]?)(\d{1,9}):([0-5]?\d)(?::([0-5]?\d(?:\.\d+)?))?(?![\d.])|([+-]?(?:\d{1,12}(?:\.\d+)?|\.\d+))\s*([a-z]+))/y;

/** Reads `'1 year 2 days 03:00'`, or a bare number of `unit`s. */
export function readInterval(written: string, unit: string | undefined): Amounts {
  const invalid = () =>
    refuse(
      'invalid-literal',
      `${quote(written)} is not an interval`,
      "write INTERVAL '3 months', or INTERVAL '90' DAY",
      undefined,
    );
  let text = written.trim().toLowerCase();
  if (/^[+-]?\d+(\.\d+)?$/.test(text)) {
    // A unit after the quotes drops what is finer than itself.
    text = unit && !unit.startsWith('second') ? `${Math.trunc(Number(text))} ${unit}` : `${text} seconds`;
  } else if (unit || text === '') invalid();
  const sign = text.endsWith(' ago') ? -1 : 1;
  if (sign < 0) text = text.slice(0, -' ago'.length).trimEnd();

  const total = { months: 0, days: 0, seconds: 0 };
  for (PART.lastIndex = 0; PART.lastIndex < text.length; ) {
    const [, minus, hours, minutes, seconds = '0', count, name = ''] = PART.exec(text) ?? invalid();
    if (hours)
      total.seconds += (minus === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
    else {
      const [, part, size] = UNITS.find(([names]) => names.test(name)) ?? invalid();
      total[part] += part === 'months' && size > 1 ? Math.round(Number(count) * size) : Number(count) * size;
    }
  }
  return spill({ months: sign * total.months, days: sign * total.days, seconds: sign * total.seconds });
}

/** Passes fractions down as PostgreSQL does, with 30 days to a month. */
export function spill({ months, days, seconds }: Amounts): Amounts {
  const micro = (n: number) => Math.round(n * 1e6) / 1e6;
  const spilled = micro((months % 1) * 30);
  const rest = micro(((days % 1) + (spilled % 1)) * DAY);
  return {
    months: Math.trunc(months) + 0,
    days: Math.trunc(days) + Math.trunc(spilled) + Math.trunc(rest / DAY) + 0,
    seconds: micro(seconds + (rest % DAY)) + 0,
  };
}

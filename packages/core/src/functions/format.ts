import * as x from '../build/x.ts';
import type { Expr } from '../expr.ts';
import * as fn from './all.ts';
import { badArgument, constantText, defined, takes } from './entry.ts';
import type { PARTS } from './parts.ts';

const MAX_FORMAT = 80;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** Writes one field. `filled` is false after `FM`, and `spelling` is the code as the format has it. */
type Writer = (at: Expr, filled: boolean, spelling: string) => Expr;

/** Through `date_part`, which knows each field's bounds. */
const part = (name: keyof typeof PARTS) => (at: Expr) => x.cast(x.call(fn.date_part, [name, at]), 'integer');

function digits(width: number, number: (at: Expr) => Expr): Writer {
  return (at, filled) =>
    filled && width > 1
      ? x.call(fn.substring, [x.cast(x.add(number(at), 10 ** width), 'text'), 2])
      : x.cast(number(at), 'text');
}

function inCaseOf(spelling: string, word: string): string {
  if (spelling === spelling.toUpperCase()) return word.toUpperCase();
  return spelling === spelling.toLowerCase() ? word.toLowerCase() : word;
}

function named(names: readonly string[], width: 3 | 9, number: (at: Expr) => Expr): Writer {
  return (at, filled, spelling) => {
    const n = number(at);
    const word = (name: string) => inCaseOf(spelling, name.slice(0, width)).padEnd(filled ? width : 0);
    return x.cases(names.map((name, i) => [x.eq(n, i + 1), word(name)]));
  };
}

const hour12 = digits(2, (at) => x.add(x.mod(x.add(part('hour')(at), 11), 12), 1));
const meridiem: Writer = (at, _, spelling) =>
  x.when(x.lt(part('hour')(at), 12), inCaseOf(spelling, 'AM'), inCaseOf(spelling, 'PM'));

/** A code comes before any that it starts with. */
const CODES: Readonly<Record<string, Writer>> = {
  YYYY: digits(4, part('year')),
  YY: digits(2, (at) => x.mod(part('year')(at), 100)),
  IYYY: digits(4, part('isoyear')),
  IW: digits(2, part('week')),
  ID: digits(1, part('isodow')),
  Q: digits(1, part('quarter')),
  MONTH: named(MONTHS, 9, part('month')),
  MON: named(MONTHS, 3, part('month')),
  MM: digits(2, part('month')),
  WW: digits(2, (at) => x.div(x.add(part('doy')(at), 6), 7)),
  DAY: named(DAYS, 9, part('isodow')),
  DY: named(DAYS, 3, part('isodow')),
  DDD: digits(3, part('doy')),
  DD: digits(2, part('day')),
  D: digits(1, (at) => x.add(part('dow')(at), 1)),
  HH24: digits(2, part('hour')),
  HH12: hour12,
  HH: hour12,
  MI: digits(2, part('minute')),
  SS: digits(2, (at) => x.div(part('microsecond')(at), 1_000_000)),
  MS: (at) => digits(3, (t) => x.mod(x.div(part('microsecond')(t), 1000), 1000))(at, true, ''),
  US: (at) => digits(6, (t) => x.mod(part('microsecond')(t), 1_000_000))(at, true, ''),
  AM: meridiem,
  PM: meridiem,
};

/** PostgreSQL has more codes, such as YYY and SSSS. They must not pass for shorter ones. */
const TOKEN = new RegExp(
  `(FM)?(?!SSSS)(${Object.keys(CODES).join('|')})|"([^"\\\\]*)"|([^a-z"\\\\]+|T(?![HZM])|T(?=HH))|(.+)`,
  'gis',
);

function pieces(at: Expr, format: Expr): Expr[] {
  const text = constantText(format, 'the format of to_char', "to_char(day, 'YYYY-MM')");
  if (text.length > MAX_FORMAT) throw badArgument(`a format can have at most ${MAX_FORMAT} characters`, 'shorten it');
  return [...text.matchAll(TOKEN)].map(([, unfilled, code = '', quoted, plain, unknown]) => {
    if (unknown !== undefined) {
      const hint = `use ${Object.keys(CODES).join(' ')}, and put other letters in double quotes`;
      throw badArgument(`to_char does not know the code at \`${unknown}\``, hint);
    }
    return CODES[code.toUpperCase()]?.(at, !unfilled, code) ?? x.literal(quoted ?? plain ?? '');
  });
}

export const to_char = defined({
  name: 'to_char',
  signatures: [takes(['date', 'text'], 'text'), takes(['timestamp', 'text'], 'text')],
  check: ([at, format]) => void pieces(at, format),
  define({ args: [at, format] }) {
    const parts = pieces(at, format);
    return x.when(x.isNotNull(at), parts.length > 0 ? x.call(fn.concat, parts) : x.nullif('', ''));
  },
});

import type { Interval, Intervals } from '@hushql/intervals';
import { nextDown, nextUp } from '@hushql/intervals';
import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import { type Domain, MAX_POINTS } from '../domain.ts';
import { extent, FIRST_DAY, intervalsOf, LAST_DAY, numeric, rising, spread, within } from '../ranges/numbers.ts';
import { dayOfMonth, firstDayOf, monthIndex, monthsOf } from './days.ts';
import { anyNull, foldByRange, primitive, takes } from './entry.ts';
import { bare, between, only } from './guards.ts';

export const to_days: FunctionDef = primitive({
  name: 'to_days',
  internal: true,
  signatures: [takes(['date'], 'integer')],
  fold: (call) => foldByRange(to_days, call),
  range: ([a]) => numeric('integer', intervalsOf(a), { nullable: a.nullable }),
});

export const from_days: FunctionDef = primitive({
  name: 'from_days',
  internal: true,
  signatures: [takes(['integer'], 'date')],
  range: ([a]) => numeric('date', intervalsOf(a), { nullable: a.nullable || !within(a, FIRST_DAY, LAST_DAY) }),
  guard: ({ args: [a] }, [p]) => bare(from_days, 'date', [between(a, p, FIRST_DAY, LAST_DAY)]),
});

export const to_micros = primitive({
  name: 'to_micros',
  internal: true,
  signatures: [takes(['timestamp'], 'integer')],
  range([a]) {
    const micros = (seconds: number, out: (n: number) => number) =>
      Number.isInteger(seconds) ? seconds * 1e6 : out(seconds * 1e6);
    const list = intervalsOf(a).map(([low, high]): Interval => [micros(low, nextDown), micros(high, nextUp)]);
    return numeric('integer', list, { nullable: a.nullable });
  },
});

const MICROS_PER_DAY = 86_400_000_000n;
const FIRST_MICRO = BigInt(FIRST_DAY) * MICROS_PER_DAY;
const END_MICRO = BigInt(LAST_DAY + 1) * MICROS_PER_DAY;
const tooEarly = (a: Domain) => extent(a)[0] <= Number(FIRST_MICRO);
const tooLate = (a: Domain) => extent(a)[1] >= Number(END_MICRO);

export const from_micros: FunctionDef = primitive({
  name: 'from_micros',
  internal: true,
  signatures: [takes(['integer'], 'timestamp')],
  range([a]) {
    const seconds = (micros: number, out: (n: number) => number) =>
      micros % 1e6 === 0 ? micros / 1e6 : out(micros / 1e6);
    const list = intervalsOf(a).map(([low, high]): Interval => [seconds(low, nextDown), seconds(high, nextUp)]);
    return numeric('timestamp', list, { nullable: a.nullable || tooEarly(a) || tooLate(a) });
  },
  guard({ args: [a] }, [p]) {
    const bound = (micros: bigint) => x.literal(String(micros), 'integer');
    const held = only(a, tooEarly(p) && x.ge(a, bound(FIRST_MICRO)), tooLate(p) && x.lt(a, bound(END_MICRO)));
    return bare(from_micros, 'timestamp', [held]);
  },
});

function field(name: string, values: (days: Interval) => Intervals): FunctionDef {
  return primitive({
    name,
    signatures: [takes(['date'], 'integer')],
    range: ([a]) => numeric('integer', intervalsOf(a).flatMap(values), { nullable: a.nullable }),
  });
}

export const year = field('year', (days) =>
  // An open end stays open: 9999 years would pass for a list of public keys.
  rising([days], (day) => (Number.isFinite(day) ? Math.floor(monthIndex(day) / 12) : day)),
);

export const month = field('month', (days) => {
  const [first, last] = monthsOf(days);
  if (last - first >= 11) return [[1, 12]];
  return Array.from({ length: last - first + 1 }, (_, i) => [((first + i) % 12) + 1, ((first + i) % 12) + 1]);
});

export const day = field('day', (days) => {
  const [first, last] = monthsOf(days);
  return [first === last ? [dayOfMonth(days[0]), dayOfMonth(days[1])] : [1, 31]];
});

export const first_of_month: FunctionDef = primitive({
  name: 'first_of_month',
  internal: true,
  signatures: [takes(['integer', 'integer'], 'date')],
  range([y, m]) {
    const nullable = anyNull([y, m]) || !within(y, 1, 9999) || !within(m, 1, 12);
    const start = (n: number, number: number) =>
      Number.isFinite(n) ? firstDayOf(Math.min(Math.max(n, 1), 9999) * 12 + Math.min(Math.max(number, 1), 12) - 1) : n;
    const months = spread(m, 'integer', 12);
    const list = spread(y, 'integer', MAX_POINTS / 12).flatMap(([early, late]) =>
      (months.length > 12 ? [extent(m)] : months).map(
        ([first, last]): Interval => [start(early, first), start(late, last)],
      ),
    );
    return numeric('date', list, { nullable });
  },
  guard: ({ args: [y, m] }, [p, q]) => bare(first_of_month, 'date', [between(y, p, 1, 9999), between(m, q, 1, 12)]),
});

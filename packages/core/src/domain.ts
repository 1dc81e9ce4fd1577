import {
  ALL,
  DEFAULT_K,
  hull,
  type Interval,
  type Intervals,
  intersect,
  intervals,
  nextDown,
  nextUp,
} from '@hushql/intervals';
import { fromOrdinal, isNumber, type ScalarType, toOrdinal, type Value } from './types.ts';

/** Every value that a column or an expression can take. */
export type Domain = OrderedDomain | DiscreteDomain;

/** Numbers, dates and timestamps, by their ordinals. An infinite end is open: values themselves are finite. */
export interface OrderedDomain {
  readonly kind: 'ordered';
  readonly intervals: Intervals;
  /** No value but 0 is closer to 0 than this. It shows that a product cannot underflow or a quotient overflow. */
  readonly gap: number;
  /** Set where floats or decimals are known to be whole numbers. Read it through `isWhole`. */
  readonly whole?: true;
  readonly nullable: boolean;
}

/** Text and booleans. */
export interface DiscreteDomain {
  readonly kind: 'discrete';
  /** `undefined` for any text. */
  readonly values: readonly (string | boolean)[] | undefined;
  readonly nullable: boolean;
}

/** Past this many values, a set of texts becomes "any text". */
const MAX_VALUES = 20_000;

/** Separate points can be public GROUP BY keys, so far more of them are kept than of other intervals. */
export const MAX_POINTS = 4096;

/** The domain of a number, date or timestamp. `OrderedDomain` explains `gap` and `whole`. */
export function ordered(range: Intervals, nullable: boolean, gap = 0, whole = false): OrderedDomain {
  const domain = { kind: 'ordered', intervals: range, gap, nullable } as const;
  return whole ? { ...domain, whole } : domain;
}

/** The union of `list`, in few enough intervals. */
export function compact(list: Iterable<Interval>): Intervals {
  const all = intervals(list, Infinity);
  const few = all.length <= DEFAULT_K || (all.length <= MAX_POINTS && all.every(([low, high]) => low === high));
  return few ? all : intervals(all);
}

/** Whether every ordinal is a whole number. */
export function isWhole(domain: Domain, type?: ScalarType): boolean {
  if (domain.kind !== 'ordered') return false;
  if (domain.whole || type === 'integer' || type === 'date') return true;
  return domain.intervals.every(([low, high]) => low === high && Number.isInteger(low));
}

/** The domain of text or a boolean. With no `values`, or too many, it holds every value. */
export function discrete(values: Iterable<string | boolean> | undefined, nullable: boolean): DiscreteDomain {
  const distinct = values && [...new Set(values)];
  return { kind: 'discrete', values: distinct && distinct.length <= MAX_VALUES ? distinct : undefined, nullable };
}

/** Any value of the type, or NULL. */
export function anyValue(type: ScalarType): Domain {
  if (type === 'text') return discrete(undefined, true);
  return type === 'boolean' ? discrete([false, true], true) : ordered(ALL, true, type === 'integer' ? 1 : 0);
}

/** Exactly these values. */
export function domainOfValues(values: readonly Value[], type: ScalarType): Domain {
  const [only] = values;
  // Every constant in an expression comes this way.
  if (values.length === 1 && typeof only === 'number' && isNumber(type) && Math.abs(only) <= Number.MAX_SAFE_INTEGER) {
    if (type !== 'integer' || Number.isInteger(only))
      return ordered([[only + 0, only + 0]], false, Math.abs(only) || Number.MAX_VALUE);
  }
  const present = values.filter((value) => value !== null);
  const nullable = present.length < values.length;
  if (type === 'text' || type === 'boolean') return discrete(present as (string | boolean)[], nullable);
  const around = present.map((value): Interval => {
    const x = toOrdinal(value as number | string, type);
    const rounded = type === 'integer' ? !Number.isSafeInteger(x) : type === 'timestamp' && !Number.isInteger(x);
    return rounded ? [nextDown(x), nextUp(x)] : [x, x];
  });
  const gap = around.reduce((least, [low, high]) => Math.min(least, Math.max(low, -high) || least), Number.MAX_VALUE);
  return ordered(compact(around), nullable, gap);
}

/** The same values, with NULL allowed or ruled out. */
export function withNull<D extends Domain>(domain: D, nullable: boolean): D {
  return domain.nullable === nullable ? domain : { ...domain, nullable };
}

export function unionDomains(a: Domain, b: Domain): Domain {
  return unionAll([a, b]);
}

/** The union of one or more domains of one type. */
export function unionAll(domains: readonly Domain[]): Domain {
  const parts = [...new Set(domains)];
  const nullable = parts.some((part) => part.nullable);
  if (parts.every((part) => part.kind === 'ordered')) {
    const gap = parts.reduce((least, part) => Math.min(least, gapOf(part)), Number.MAX_VALUE);
    const whole = parts.some((part) => part.whole) && parts.every((part) => isWhole(part));
    const all: Interval[] = [];
    for (const part of parts) for (const each of part.intervals) all.push(each);
    return ordered(compact(all), nullable, gap, whole);
  }
  const lists = parts.map(valuesOf);
  return discrete(lists.every((list) => list !== undefined) ? lists.flat() : undefined, nullable);
}

/** Whether there is a value other than NULL. */
export function hasValues(domain: Domain): boolean {
  return (domain.kind === 'ordered' ? domain.intervals : domain.values)?.length !== 0;
}

export function intersectDomains(a: Domain, b: Domain): Domain {
  const nullable = a.nullable && b.nullable;
  if (a.kind === 'ordered' && b.kind === 'ordered') {
    return ordered(intersect(a.intervals, b.intervals), nullable, Math.max(a.gap, b.gap), a.whole ?? b.whole);
  }
  const [left, right] = [valuesOf(a), valuesOf(b)];
  if (!left || !right) return discrete(left ?? right, nullable);
  const allowed = new Set(right);
  return discrete(
    left.filter((value) => allowed.has(value)),
    nullable,
  );
}

/** The least and greatest ordinal, or `undefined` where there is none: text, booleans, or nothing but NULL. */
export function boundsOf(domain: Domain): Interval | undefined {
  return domain.kind === 'ordered' ? hull(domain.intervals) : undefined;
}

/** The greatest absolute value, which may be infinite. */
export function magnitudeOf(domain: Domain): number {
  const [low, high] = boundsOf(domain) ?? [0, 0];
  return Math.max(-low, high, 0);
}

/** The least absolute value other than 0, or 0 if values can be arbitrarily small. */
export function gapOf(domain: Domain): number {
  if (domain.kind !== 'ordered') return 0;
  let least = Number.MAX_VALUE;
  for (const each of domain.intervals) {
    if (each[0] !== 0 || each[1] !== 0) least = Math.min(least, Math.max(each[0], -each[1], 0));
    if (each[0] > 0) break;
  }
  return Math.max(least, domain.gap);
}

/** Every value in order, NULL last, if there are at most `limit`. */
export function enumerate(domain: Domain, type: ScalarType, limit: number): Value[] | undefined {
  const values: Value[] | undefined =
    domain.kind === 'discrete' ? domain.values?.toSorted() : ordinals(domain, type, limit);
  if (values && domain.nullable) values.push(null);
  return values && values.length <= limit ? values : undefined;
}

function ordinals(domain: OrderedDomain, type: ScalarType, limit: number): Value[] | undefined {
  const whole = type === 'integer' || type === 'date' || domain.whole;
  const values: Value[] = [];
  for (const [low, high] of domain.intervals) {
    const [first, last] = whole ? [Math.ceil(low), Math.floor(high)] : [low, high];
    if (whole ? !Number.isSafeInteger(first) || !Number.isSafeInteger(last) : first !== last) return undefined;
    if (!(values.length + (last - first) < limit)) return undefined;
    for (let i = 0; i <= last - first; i++) values.push(fromOrdinal(first + i + 0, type));
  }
  return values;
}

function valuesOf(domain: Domain): DiscreteDomain['values'] {
  return domain.kind === 'discrete' ? domain.values : undefined;
}

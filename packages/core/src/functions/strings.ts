import { anyValue, type Domain, domainOfValues, ordered, withNull } from '../domain.ts';
import type { Value } from '../types.ts';
import { type Args, anyNull, combinations, type Shape } from './entry.ts';

/** Longer results are NULL, or 30 CTEs of `s || s` could exhaust memory for one person alone. */
export const MAX_LENGTH = 65_536;

/** Ranges are worked out value by value only for texts this short. */
const SHORT = 256;

export const characters = (text: string): string[] => [...text];

/** At least the number of characters in any value. */
export function longest(domain: Domain): number {
  const values = domain.kind === 'discrete' ? domain.values : undefined;
  return values?.reduce((most: number, value) => Math.max(most, String(value).length), 0) ?? Infinity;
}

/** Engines differ on the case of other letters. */
export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/**
 * The range of a strict function: its value on each combination of arguments, if there are few and `apply` knows them all.
 * Otherwise any text, boolean or count, and NULL if an argument is or if `mayFail` says so.
 */
export function valueByValue<A extends readonly (string | number | undefined)[]>(
  apply: (...args: A) => Value | undefined,
  mayFail: (domains: Args<Domain>) => boolean = () => false,
) {
  return (domains: Args<Domain>, call: Shape): Domain => {
    const short = domains.every((domain) => domain.kind === 'ordered' || longest(domain) <= SHORT);
    const values = short ? combinations(domains, call)?.map((row) => apply(...(row as unknown as A))) : undefined;
    if (values?.every((value) => value !== undefined)) {
      return domainOfValues(anyNull(domains) ? [...values, null] : values, call.type);
    }
    const any = call.type === 'integer' ? ordered([[0, Infinity]], true, 1) : anyValue(call.type);
    return withNull(any, anyNull(domains) || mayFail(domains));
  };
}

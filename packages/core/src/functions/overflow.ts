import * as x from '../build/x.ts';
import { anyValue, type Domain, gapOf } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { extent, mayBe, reach } from '../ranges/numbers.ts';
import type { ScalarType } from '../types.ts';
import { MAX_INTEGER, MIN_INTEGER } from '../values.ts';
import { type Args, constant, type Shape } from './entry.ts';
import { anyOf, size, unlessZero, zeroTest } from './guards.ts';

/** Guards draw the line a little inside what a double holds, so that their own rounding cannot cross it. */
const HUGE = 1.79e308;
const TINY = 1e-307;
const HUGE_INTEGER = 2 ** 63 - 2 ** 13;
/** Less than half an ulp of the largest double: adding it overflows nothing. */
const SLIGHT = 1e291;

/** One way in which a binary operation can fail. */
export interface Hazard {
  /** No values of these domains fail the test. */
  clear(a: Domain, b: Domain, type: ScalarType): boolean;
  /** No values of these domains fail in the engine, though the test might turn some away. */
  harmless?(a: Domain, b: Domain, type: ScalarType): boolean;
  /** TRUE where the operation is safe. It cannot fail itself. */
  test(call: Shape, domains: Args<Domain>): Expr;
}

export function testsFor(hazards: readonly Hazard[], call: Shape, domains: Args<Domain>): Expr[] {
  const [a, b] = domains;
  return hazards
    .filter((hazard) => !hazard.clear(a, b, call.type) && !hazard.harmless?.(a, b, call.type))
    .map((hazard) => hazard.test(call, domains));
}

/** Whether a guard can give NULL. It may have been chosen for wider domains than these, but for the same literals. */
export function mayFail(hazards: readonly Hazard[], { args, type }: Shape, domains: Args<Domain>): boolean {
  const widest = (i: 0 | 1) => (args[i].kind === 'literal' ? domains[i] : anyValue(type));
  return hazards.some((h) => !h.clear(domains[0], domains[1], type) && !h.harmless?.(widest(0), widest(1), type));
}

/** `a + sign * b` passing the largest value, for `direction` 1, or the least, for -1. */
function sumOverflow(sign: 1 | -1, direction: 1 | -1): Hazard {
  const toward = (domain: Domain, way: number) => (way > 0 ? extent(domain)[1] : -extent(domain)[0]);
  const pushes = (a: Domain, b: Domain) => [toward(a, direction), toward(b, sign * direction)] as const;
  return {
    clear(a, b, type) {
      const [p, q] = pushes(a, b).map((push) => Math.max(push, 0)) as [number, number];
      if (type !== 'integer') return p + q <= HUGE / 2;
      // 0 - b overflows for the least integer, though neither operand is past the limit.
      return p + q <= HUGE_INTEGER || q === 0 || (p === 0 && sign > 0);
    },
    harmless: (a, b, type) => type !== 'integer' && Math.min(...pushes(a, b)) <= SLIGHT,
    test({ args: [a, b], type }) {
      const compare = direction > 0 ? x.le : x.ge;
      const extreme = direction > 0 ? MAX_INTEGER : MIN_INTEGER;
      const limit = x.literal(type === 'integer' ? String(extreme) : direction * HUGE, type);
      const known = constant(b);
      if (type === 'integer' && known !== undefined && known !== null) {
        const room = extreme - BigInt(sign) * BigInt(known);
        return room > MAX_INTEGER || room < MIN_INTEGER ? x.literal(true) : compare(a, x.literal(String(room), type));
      }
      const push = sign * direction > 0 ? x.greatest(b, 0) : x.least(b, 0);
      return compare(a, sign > 0 ? x.sub(limit, push) : x.add(limit, push));
    },
  };
}

export function sumHazards(sign: 1 | -1): readonly Hazard[] {
  return [sumOverflow(sign, 1), sumOverflow(sign, -1)];
}

/** A test that treats both operands alike reads best with the literal second. */
function literalLast({ args: [a, b] }: Shape, [p, q]: Args<Domain>): readonly [Expr, Expr, Domain, Domain] {
  return a.kind === 'literal' ? [b, a, q, p] : [a, b, p, q];
}

function atLeastOne(b: Expr, domain: Domain, then: (value: number) => number, otherwise: (e: Expr) => Expr): Expr {
  const known = constant(b);
  if (typeof known === 'number') return x.literal(then(Math.max(Math.abs(known), 1)), b.type);
  return otherwise(x.greatest(size(b, domain), 1));
}

function atMostOne(b: Expr, domain: Domain, then: (value: number) => number, otherwise: (e: Expr) => Expr): Expr {
  const known = constant(b);
  if (typeof known === 'number') return x.literal(then(Math.min(Math.abs(known) || 1, 1)), b.type);
  return otherwise(x.least(unlessZero(size(b, domain), domain), 1));
}

export function productHazards(type: ScalarType): readonly Hazard[] {
  if (type === 'integer') {
    return [
      {
        clear: (a, b) => reach(a, type) * reach(b, type) <= HUGE_INTEGER - 2 ** 13,
        test: ({ args: [a, b] }) => x.le(x.abs(x.mul(x.cast(a, 'float'), x.cast(b, 'float'))), HUGE_INTEGER),
      },
    ];
  }
  const limit = (value: number) => x.literal(value, type);
  return [
    {
      clear: (a, b) => reach(a, type) * reach(b, type) <= HUGE / 2 && Math.max(reach(a, type), reach(b, type)) <= HUGE,
      harmless: (a, b) => Number.isFinite(reach(a, type) * reach(b, type)),
      test(call, domains) {
        const [a, b, p, q] = literalLast(call, domains);
        return x.le(
          size(a, p),
          atLeastOne(
            b,
            q,
            (n) => HUGE / n,
            (e) => x.div(limit(HUGE), e),
          ),
        );
      },
    },
    {
      clear: (a, b) => gapOf(a) * gapOf(b) >= 2 * TINY && Math.min(gapOf(a), gapOf(b)) >= TINY,
      harmless: (a, b) => Math.max(gapOf(a), gapOf(b)) > 0.5 || gapOf(a) * gapOf(b) > 0,
      test(call, domains) {
        const [a, b, p, q] = literalLast(call, domains);
        const least = atMostOne(
          b,
          q,
          (n) => TINY / n,
          (e) => x.div(limit(TINY), e),
        );
        return anyOf(x.ge(size(a, p), least), zeroTest(a, p), zeroTest(b, q));
      },
    },
  ];
}

export function quotientHazards(type: ScalarType): readonly Hazard[] {
  if (type === 'integer') {
    return [
      {
        clear: (a, b) => !mayBeLeast(a) || !mayBe(b, -1),
        test: ({ args: [a, b] }) => x.or(x.ne(a, leastInteger()), x.ne(b, -1)),
      },
    ];
  }
  const limit = (value: number) => x.literal(value, type);
  return [
    {
      clear: (a, b) => reach(a, type) <= (HUGE / 2) * Math.min(gapOf(b), 1),
      harmless: (a, b) => Number.isFinite(reach(a, type) / gapOf(b)),
      test: ({ args: [a, b] }, [p, q]) =>
        x.le(
          size(a, p),
          atMostOne(
            b,
            q,
            (n) => HUGE * n,
            (e) => x.mul(limit(HUGE), e),
          ),
        ),
    },
    {
      clear: (a, b) => gapOf(a) >= 2 * TINY * Math.max(reach(b, type), 1),
      harmless: (a, b) => reach(b, type) < 2 || gapOf(a) / reach(b, type) > 0,
      test: ({ args: [a, b] }, [p, q]) =>
        anyOf(
          x.ge(
            size(a, p),
            atLeastOne(
              b,
              q,
              (n) => TINY * n,
              (e) => x.mul(limit(TINY), e),
            ),
          ),
          zeroTest(a, p),
        ),
    },
  ];
}

/** The least integer has no opposite. */
export function mayBeLeast(domain: Domain): boolean {
  return extent(domain)[0] <= -(2 ** 63);
}

export function leastInteger(): Expr {
  return x.literal(String(MIN_INTEGER), 'integer');
}

import { type Expr, x } from '@hushql/core';

/** Float arithmetic that leaves out what does nothing, so that general formulas give plain SQL in plain cases. */
export type Term = Expr | number;

export function float(term: Term): Expr {
  return typeof term === 'number' ? x.float(term) : x.cast(term, 'float');
}

export function plus(...terms: readonly Term[]): Term {
  return terms.reduce((a, b) => {
    if (typeof a === 'number' && typeof b === 'number') return a + b;
    return a === 0 ? b : b === 0 ? a : x.add(float(a), float(b));
  }, 0);
}

export function minus(a: Term, b: Term): Term {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return b === 0 ? a : x.sub(float(a), float(b));
}

export function times(...terms: readonly Term[]): Term {
  return terms.reduce((a, b) => {
    if (typeof a === 'number' && typeof b === 'number') return a * b;
    if (a === 0 || b === 0) return 0;
    return a === 1 ? b : b === 1 ? a : x.mul(float(a), float(b));
  }, 1);
}

export function over(a: Term, b: Term): Term {
  if (typeof a === 'number' && typeof b === 'number') return a / b;
  return a === 0 || b === 1 ? a : x.div(float(a), float(b));
}

export function hypot(terms: readonly Term[]): Term {
  const present = terms.filter((term) => term !== 0);
  if (present.every((term) => typeof term === 'number')) return Math.hypot(...present);
  if (present.length === 1) return x.abs(float(plus(...present)));
  return x.sqrt(float(plus(...present.map((term) => times(term, term)))));
}

/** At least `floor`. Unlike GREATEST, it leaves NULL alone. */
export function atLeast(term: Term, floor: number): Expr {
  return within(term, floor, Infinity);
}

export function within(term: Term, low: number, high: number): Expr {
  if (low === -Infinity && high === Infinity) return float(term);
  const bound = (value: number) => (Number.isFinite(value) ? x.float(value) : null);
  return x.clamp(float(term), bound(low), bound(high));
}

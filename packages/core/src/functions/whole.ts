/** A decimal is held as a double, so 1.005 · 100 is 100.49999999999999. Rounding forgives this relative error. */
export const NUDGE = 2 ** -51;
/** Past this size the error that is forgiven stops growing. */
export const NUDGE_LIMIT = 2 ** 40;

const tolerance = (whole: number) => Math.min(whole, NUDGE_LIMIT) * NUDGE;

export function halfToEven(n: number): number {
  const below = Math.floor(n);
  if (n - below === 0.5) return Math.floor((below + 1) / 2) * 2;
  return n - below > 0.5 ? below + 1 : below;
}

export function awayFromZero(n: number): number {
  const below = Math.floor(Math.abs(n));
  return Math.sign(n) * (Math.abs(n) - below >= 0.5 - tolerance(below + 1) ? below + 1 : below);
}

/** The number, or the whole number within rounding error of it: ln 1000 / ln 10 is 2.9999999999999996. */
export function snap(n: number): number {
  const nearest = halfToEven(n);
  return Math.abs(n - nearest) <= tolerance(Math.abs(nearest)) ? nearest : n;
}

import { check, checkDelta } from './check.ts';
import { type Mechanism, type Tally, tally } from './mechanism.ts';

/** The Rényi divergence of the steps composed. Thresholds count 0: their δ has no Rényi form and adds up apart. */
export function renyi(mechanisms: readonly Mechanism[], order: number): number {
  check(order > 1, 'order', order, 'above 1');
  return divergence(tally(mechanisms), order);
}

/**
 * The ε at which the steps are (ε, δ)-differentially private, at the best Rényi order; Infinity where thresholds leave
 * too little δ. The order is picked with hindsight, so a budget for adaptively chosen queries must fix one instead.
 */
export function renyiEpsilon(mechanisms: readonly Mechanism[], delta: number): number {
  checkDelta(delta);
  const steps = tally(mechanisms);
  const left = delta - steps.delta;
  if (left < 0) return Infinity;
  const pure = divergence(steps, Infinity);
  if (left === 0) return pure;

  // Canonne, Kamath and Steinke's conversion. It holds at every order, so a search that misses the best is still safe.
  const epsilonAt = (logExcess: number) => {
    const order = 1 + Math.exp(logExcess);
    const slack = -Math.log1p(1 / (order - 1)) - (Math.log(left) + Math.log(order)) / (order - 1);
    return divergence(steps, order) + slack;
  };
  return Math.max(0, Math.min(pure, minimum(epsilonAt, -16, 40)));
}

function divergence({ mu, pure, epsilon }: Tally, order: number): number {
  if (order === Infinity) return mu > 0 ? Infinity : epsilon;
  return pure.reduce(
    (sum, step) => sum + (step.kind === 'laplace' ? laplace : randomisedResponse)(step.epsilon, order),
    (order * mu * mu) / 2,
  );
}

/**
 * Mironov's formula for one Laplace draw. It is convex in ε and 0 at 0, so a shift spread over several coordinates
 * diverges less than all of it in one, and the formula holds for a vector of that ℓ1 sensitivity.
 */
function laplace(epsilon: number, order: number): number {
  const [up, down] = [(order - 1) * epsilon, -order * epsilon];
  const share = (order - 1) / (2 * order - 1);
  if (up > 1) return epsilon + Math.log1p(share * Math.expm1(down - up)) / (order - 1);
  return Math.log1p((1 - share) * expRemainder(up) + share * expRemainder(down)) / (order - 1);
}

/** eˣ − 1 − x, which as written loses every digit for tiny x. */
function expRemainder(x: number): number {
  if (Math.abs(x) > 0.5) return Math.expm1(x) - x;
  let sum = 0;
  for (let n = 2, term = (x * x) / 2; sum + term !== sum; n++, term *= x / n) sum += term;
  return sum;
}

/** Every ε-DP step is a post-processing of randomised response, so none diverges more. */
function randomisedResponse(epsilon: number, order: number): number {
  const up = (order - 1) * epsilon;
  const odds = Math.exp(-epsilon);
  if (up > 1) return epsilon + (Math.log1p(odds * Math.exp(-2 * up)) - Math.log1p(odds)) / (order - 1);
  return Math.log1p((-Math.expm1(up) * Math.expm1(-order * epsilon)) / (1 + odds)) / (order - 1);
}

/** Scans a grid, then a finer one around its best point, and so on. */
function minimum(f: (x: number) => number, from: number, to: number): number {
  let best = { x: from, y: f(from) };
  let [start, end] = [from, to];
  for (let step = 1; step > 1e-6; step /= 4) {
    for (let x = start; x <= end; x += step) {
      const y = f(x);
      if (y < best.y) best = { x, y };
    }
    [start, end] = [best.x - step, best.x + step];
  }
  return best.y;
}

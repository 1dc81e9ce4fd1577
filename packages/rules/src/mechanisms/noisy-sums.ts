import { agg, bug, type Expr, type Named, type Relation, ref, rel, x } from '@hushql/core';
import type { Claim, Grant } from '@hushql/rewriter';
import { joinOnKeys } from './keyed.ts';

/** Sums that share one bound. */
export interface Part extends Pick<Claim, 'purpose' | 'clip' | 'advice'> {
  /**
   * Floats over the rows. The caller sees to it that each unit's terms, summed by group, make a vector
   * of norm at most 1: in ℓ2 for a Gaussian grant and in ℓ1 for a Laplace one.
   */
  readonly terms: readonly Named<Expr>[];
  /** Its share of the grant is its weight over all parts' weights. */
  readonly weight: number;
}

export interface NoisySums {
  readonly rows: Relation;
  readonly keys: readonly string[];
  /** An integer: how many rows alike each row stands for. 1 by default. */
  readonly copies?: Expr | undefined;
  /** Every group to release, from published data. Leave it out without keys, or with a threshold. */
  readonly groups?: Relation | undefined;
  /** Releases the groups that occur in `rows` and whose first sum passes this level. */
  readonly threshold?: Claim['threshold'];
  readonly parts: readonly Part[];
  readonly label: string;
}

/** Steps in one unit's greatest contribution. */
const GRID = 2 ** 30;
/** The largest noise scale, in steps, at which the noise still reaches every step. */
const WIDEST_NOISE = 2 ** 40;
/** Leaves room to add the noise without overflow. */
const MOST_STEPS = 2 ** 62;
/** Keeps a term times its copies within 64 bits. */
const MOST_COPIES = 2 ** 28;

/**
 * The Laplace and Gaussian mechanisms: one row for each group, with its keys and each term's noisy sum.
 *
 * Terms are cut toward zero to a grid, which only lowers a norm, and summed as integers. The noise is rounded to the
 * same grid. So a sum does not depend on the order of the rows, and its low bits say nothing of the exact value.
 */
export function noisySums(grant: Grant, request: NoisySums): Relation {
  const { rows, keys, copies, groups, threshold, parts, label } = request;
  const whole = Math.min(GRID * parts.length, WIDEST_NOISE / grant.scale);
  const stepsOf = (part: Part) => (whole * grant.scale) / noiseScale(grant, part, parts);
  const terms = parts.flatMap((part) => part.terms.map((term) => ({ ...term, steps: stepsOf(part) })));

  const onGrid = terms.map(({ name, value, steps }) => {
    const bounded = x.clamp(value, x.float(-1), x.float(1));
    const term = x.cast(x.trunc(x.mul(bounded, x.float(steps))), 'integer');
    return { name, value: agg.sum(copies ? x.mul(term, x.clamp(copies, 0, MOST_COPIES)) : term) };
  });
  const totals = rel.reduce(rows, keys, onGrid, { label: `${label} totals` });
  const cells = groups && keys.length > 0 ? joinOnKeys('left', groups, totals, keys) : totals;
  const [least, most] = [x.literal(-MOST_STEPS, 'integer'), x.literal(MOST_STEPS, 'integer')];
  const zeroed = terms.map(({ name }) => ({ name, value: x.coalesce(x.clamp(ref(cells, name), least, most), 0) }));
  const exact = rel.map(cells, [...rel.keep(cells, keys), ...zeroed], { label: `${label} before noise` });

  const drawn = grant.draw(
    exact,
    keys,
    terms.flatMap(({ name }) => [`${name} u`, `${name} v`]),
  );
  const sums = terms.map(({ name, steps }) => {
    const noise = standardNoise(grant, ref(drawn, `${name} u`), ref(drawn, `${name} v`));
    const rounded = x.cast(x.floor(x.add(x.mul(noise, x.float(whole * grant.scale)), 0.5)), 'integer');
    return { name, value: x.div(x.cast(x.add(ref(drawn, name), rounded), 'float'), x.float(steps)) };
  });
  const noisy = rel.map(drawn, [...rel.keep(drawn, keys), ...sums], { label: `noisy ${label}` });

  const [first, ...rest] = parts.map((part): Claim => {
    const { purpose, clip, advice } = part;
    const values = part.terms.map(({ name }) => name);
    const norm = grant.family === 'gaussian' ? 'l2' : 'l1';
    return { input: exact, keys, values, sensitivity: stepsOf(part), norm, purpose, clip, advice, threshold };
  });
  const [weight] = terms;
  if (!first || !weight) throw bug('there is nothing to add noise to');
  // Rounding can lift the noise by half a step.
  const passes = threshold && x.gt(ref(noisy, weight.name), x.float(threshold.level + 1 / weight.steps));
  return grant.release(
    passes ? rel.filter(noisy, passes, { label: `${label} above threshold` }) : noisy,
    first,
    ...rest,
  );
}

/** σ or b of the noise on a part's sums. */
export function noiseScale(
  grant: Grant,
  { weight }: Pick<Part, 'weight'>,
  parts: readonly Pick<Part, 'weight'>[],
): number {
  const share = weight / parts.reduce((sum, part) => sum + part.weight, 0);
  return grant.scale / (grant.family === 'gaussian' ? Math.sqrt(share) : share);
}

export function deviationPerScale({ family }: Grant): number {
  return family === 'gaussian' ? 1 : Math.SQRT2;
}

/** The half-width of a 95% interval, in noise scales. For a mix of Laplace noises it errs a little on the wide side. */
export function marginPerScale({ family }: Grant): number {
  return family === 'gaussian' ? 1.959964 : Math.log(20);
}

function standardNoise({ family }: Grant, u: Expr, v: Expr): Expr {
  // One logarithm with a random sign would leave gaps in the Laplace tail.
  if (family === 'laplace') return x.sub(x.ln(u), x.ln(v));
  return x.mul(x.sqrt(x.mul(x.ln(u), -2)), x.cos(x.mul(v, 2 * Math.PI)));
}

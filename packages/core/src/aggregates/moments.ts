import * as x from '../build/x.ts';
import type { Group } from '../catalogue.ts';
import type { Domain } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { alike, takes } from '../functions/entry.ts';
import { extent, numeric } from '../ranges/numbers.ts';
import { clampedTo, comoment } from './comoment.ts';
import { aggregate } from './entry.ts';

const signatures = [takes(['integer'], 'decimal'), ...alike(['decimal', 'float'], 1)];
const pairs = alike(['float'], 2);

/** The largest covariance: that of two rows at opposite ends. `lost` is 1 for a sample and 0 for a population. */
function largest(a: Domain, b: Domain, lost: number): number {
  const [p, q] = [a, b].map(extent).map(([low, high]) => Math.max(high - low, 0)) as [number, number];
  return p === 0 || q === 0 ? 0 : (p * q) / (lost ? 2 : 4);
}

function covariance(a: Expr, b: Expr, lost: number, group: Group): Expr {
  const { count, moment } = comoment(a, b, group);
  const most = largest(group.domainOf(a), group.domainOf(b), lost);
  return clampedTo(x.div(moment, lost ? x.sub(count, lost) : count), [a === b ? 0 : -most, most]);
}

function dispersion(name: string, aliases: readonly string[], lost: number, root: boolean) {
  return aggregate({
    name,
    aliases,
    signatures,
    range: ([a], { type }) =>
      numeric(type, [[0, root ? Math.sqrt(largest(a, a, lost)) : largest(a, a, lost)]], { nullable: true }),
    define({ args: [a], type }, group) {
      const variance = covariance(a, a, lost, group);
      return x.cast(root ? x.sqrt(variance) : variance, type);
    },
  });
}

export const var_samp = dispersion('var_samp', ['variance'], 1, false);
export const var_pop = dispersion('var_pop', [], 0, false);
export const stddev_samp = dispersion('stddev_samp', ['stddev'], 1, true);
export const stddev_pop = dispersion('stddev_pop', [], 0, true);

const paired = (a: Expr, b: Expr) => [x.when(x.isNotNull(b), a), x.when(x.isNotNull(a), b)] as const;

function covarianceOf(name: string, lost: number) {
  return aggregate({
    name,
    signatures: pairs,
    range: ([a, b]) => numeric('float', [[-largest(a, b, lost), largest(a, b, lost)]], { nullable: true }),
    define: ({ args: [a, b] }, group) => covariance(...paired(a, b), lost, group),
  });
}

export const covar_samp = covarianceOf('covar_samp', 1);
export const covar_pop = covarianceOf('covar_pop', 0);

export const corr = aggregate({
  name: 'corr',
  signatures: pairs,
  range: () => numeric('float', [[-1, 1]], { nullable: true }),
  define({ args }, group) {
    const [a, b] = paired(args[0], args[1]);
    const spread = (value: Expr) => x.sqrt(comoment(value, value, group).moment);
    return clampedTo(x.div(comoment(a, b, group).moment, x.mul(spread(a), spread(b))), [-1, 1]);
  },
});

import { bug, type Relation, rel } from '@hushql/core';
import type { Claim, Demand, Grant, MechanismReport } from './budget.ts';
import { deviationOf, type Share } from './shares.ts';

/** A mechanism that the rewritten query runs. */
export interface Release {
  readonly demand: Demand;
  readonly output: Relation;
  readonly claims: readonly Claim[];
  /** The Noise nodes that it paid for. */
  readonly noise: readonly Relation[];
  readonly mechanisms: readonly MechanismReport[];
}

/** Hands out one grant for each share, and records what becomes of them. */
export function issueGrants(shares: ReadonlyMap<Demand, Share>) {
  const releases: Release[] = [];
  let lastId = 0;

  const issue = (demand: Demand, share: Share): Grant => {
    const noise: Relation[] = [];
    let spent = false;
    const { family, scale, epsilon, delta } = share;
    return {
      family,
      scale,
      epsilon,
      delta,
      draw(input, keys, names) {
        const drawn = rel.noise(input, ++lastId, keys, names, { label: 'draws' });
        noise.push(drawn);
        return drawn;
      },
      release(result, ...claims) {
        if (spent) throw bug(`the budget for ${demand.purpose} was spent twice`);
        spent = true;
        const output = rel.map(result, rel.keep(result), { label: result.label });
        const mechanisms = claims.flatMap((claim) => report(demand, partOf(share, claim, claims), claim));
        releases.push({ demand, output, claims, noise, mechanisms });
        return output;
      },
    };
  };

  const grants = new Map([...shares].map(([demand, share]) => [demand, issue(demand, share)]));
  const grantFor = (demand: Demand): Grant => {
    const grant = grants.get(demand);
    if (!grant) throw bug(`no step lists the demand for ${demand.purpose}`);
    return grant;
  };
  return { grantFor, releases: releases as readonly Release[] };
}

/** The part of a share that one of its claims takes. */
function partOf(share: Share, claim: Claim, claims: readonly Claim[]): Share {
  const power = share.cost.kind === 'gaussian' ? 2 : 1;
  const part = claim.sensitivity ** power / claims.reduce((sum, { sensitivity }) => sum + sensitivity ** power, 0);
  const factor = part ** (1 / power);
  const { cost } = share;
  const scaled = 'mu' in cost ? { ...cost, mu: cost.mu * factor } : { ...cost, epsilon: share.epsilon * factor };
  return { ...share, fraction: share.fraction * part, scale: share.scale / factor, cost: scaled };
}

function report({ kind, purpose: general }: Demand, share: Share, claim: Claim): MechanismReport[] {
  const { purpose = general, clip, threshold, advice } = claim;
  const common = { ...share.cost, purpose, share: share.fraction, ...(advice && { advice }) };
  if (kind === 'selection') return [common];
  const noise = {
    ...common,
    clip: clip ?? null,
    scale: clip === undefined ? null : clip * share.scale,
    deviationPerClip: deviationOf(share.family, share.scale),
  };
  if (kind === 'noise') return [noise];
  const level = threshold && { threshold: threshold.level, maxGroups: threshold.maxGroups };
  return [noise, { kind: 'threshold', delta: share.delta, purpose, ...level }];
}

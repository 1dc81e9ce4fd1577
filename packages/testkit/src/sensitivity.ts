import { fold, type Relation, rel, type Value } from '@hushql/core';
import type { Claim } from '@hushql/rewriter';
import type { Compilation } from 'hushql';
import type { Data } from './sandbox.ts';

/** An engine that can hold one data set at a time. A `Sandbox` is one. */
export interface Evaluator {
  load(data: Data): Promise<void>;
  evaluate(relation: Relation): Promise<Value[][]>;
}

/** How far one mechanism's input moved between two data sets. */
export interface Movement {
  readonly purpose: string;
  /** As a multiple of the sensitivity that was charged. Above 1 is a leak. */
  readonly ratio: number;
  /** Groups that exist for one data set only. */
  readonly newGroups: number;
  /** How many such groups the mechanism allows for: none, without a threshold. */
  readonly allowedGroups: number;
}

type Cells = ReadonlyMap<string, { readonly keys: readonly Value[]; readonly values: readonly number[] }>;

/**
 * Evaluates each mechanism's input before noise on both data sets, with all earlier releases held
 * at what they gave on the first, and measures the difference in the norm that the mechanism claims.
 */
export async function measureSensitivity(
  { releases }: Compilation,
  engine: Evaluator,
  data: Data,
  adjacent: Data,
): Promise<Movement[]> {
  const fixed = new Map<Relation, Relation>();
  const held = (root: Relation) =>
    fold<Relation>(root, (node, inputs) => fixed.get(node) ?? rel.withInputs(node, inputs));
  const cellsOf = async ({ keys, values }: Claim, input: Relation): Promise<Cells> => {
    const rows = await engine.evaluate(rel.map(input, rel.keep(input, [...keys, ...values])));
    const cells = rows.map((row) => ({
      keys: row.slice(0, keys.length),
      values: row.slice(keys.length).map((value) => Number(value ?? Number.NaN)),
    }));
    const byKey = new Map(cells.map((cell) => [JSON.stringify(cell.keys), cell]));
    if (byKey.size < cells.length) throw new Error(`the keys ${keys.join(', ')} do not tell a mechanism's cells apart`);
    return byKey;
  };

  await engine.load(data);
  const probes: { purpose: string; claim: Claim; input: Relation; before: Cells }[] = [];
  for (const { demand, claims, output } of releases) {
    for (const claim of claims) {
      const input = held(claim.input);
      probes.push({ purpose: claim.purpose ?? demand.purpose, claim, input, before: await cellsOf(claim, input) });
    }
    fixed.set(output, rel.values(output.columns, await engine.evaluate(held(output))));
  }

  await engine.load(adjacent);
  const movements: Movement[] = [];
  for (const { purpose, claim, input, before } of probes) {
    const after = await cellsOf(claim, input);
    const cells = [...new Map([...before, ...after])].map(([key, { keys }]) => {
      const [a, b] = [before.get(key), after.get(key)];
      return {
        keys,
        isNew: !a || !b,
        moves: claim.values.map((_, i) => Math.abs((a?.values[i] ?? 0) - (b?.values[i] ?? 0))),
      };
    });
    const newGroups = cells.filter(({ isNew }) => isNew).length;
    movements.push({
      purpose,
      ratio: normOf(cells, claim.norm) / claim.sensitivity,
      newGroups,
      allowedGroups: claim.threshold?.maxGroups ?? 0,
    });
  }
  return movements;
}

/** The movements that break their claim. A NULL input counts, since it would show through the noise. */
export function leaksAmong(movements: readonly Movement[]): Movement[] {
  return movements.filter(({ ratio, newGroups, allowedGroups }) => !(ratio <= 1 + 1e-12) || newGroups > allowedGroups);
}

function normOf(
  cells: readonly { readonly keys: readonly Value[]; readonly moves: readonly number[] }[],
  norm: Claim['norm'],
): number {
  const moves = cells.flatMap((cell) => cell.moves);
  if (norm === 'l1') return moves.reduce((sum, move) => sum + move, 0);
  if (norm === 'l2') return Math.sqrt(moves.reduce((sum, move) => sum + move * move, 0));
  const byGroup = new Map<string, number>();
  for (const cell of cells) {
    const group = JSON.stringify(cell.keys.slice(0, -1));
    byGroup.set(group, Math.max(byGroup.get(group) ?? 0, ...cell.moves));
  }
  return [...byGroup.values()].reduce((sum, move) => sum + move, 0);
}

import { fold, inputsOf, nodesOf, type Relation, rel, type Value } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import type { Claim, Release } from '@hushql/rewriter';
import { privateTableOf } from './removal.ts';

/** Gives the rows of any part of a rewritten graph, on one data set. */
export type Evaluate = (relation: Relation) => Promise<Value[][]>;

/** How far one mechanism's input moved between two data sets. */
export interface Movement {
  readonly purpose: string;
  /** As a multiple of the sensitivity that was charged. */
  readonly ratio: number;
  /** Groups that exist in one of the data sets only. */
  readonly newGroups: number;
  /** How the mechanism breaks its claim, if it does. */
  readonly leak: string | undefined;
}

interface Cell {
  readonly keys: readonly Value[];
  /** NaN stands for NULL. */
  readonly values: readonly number[];
}

/** Scores are floats, so a move of exactly the sensitivity can come out a little above it. */
const ROUNDING = 1 + 1e-9;

/**
 * Runs a query's mechanisms on one data set, and keeps each one's input before noise. The function that it gives
 * measures how far those inputs move on another data set, with all earlier releases held at what they gave here.
 */
export async function baseline(
  releases: readonly Release[],
  policy: Policy,
  evaluate: Evaluate,
): Promise<(adjacent: Evaluate) => Promise<Movement[]>> {
  const fixed = new Map<Relation, Relation>();
  const held = (root: Relation) =>
    fold<Relation>(root, (node, inputs) => fixed.get(node) ?? rel.withInputs(node, inputs));

  const probes: { release: Release; inputs: Relation[]; before: Cell[][] }[] = [];
  for (const release of releases) {
    const { claims, output } = release;
    const copies = new Map([...new Set(claims.map(({ input }) => input))].map((input) => [input, held(input)]));
    const inputs = claims.map(({ input }) => copies.get(input) ?? input);
    probes.push({ release, inputs, before: await cellsOf(claims, inputs, evaluate) });
    if (release === releases.at(-1)) break;
    // With the ranges that it had, so that later steps are guarded and summed as they are in a real run.
    fixed.set(output, { ...rel.values(output.columns, await evaluate(held(output))), columns: output.columns });
  }

  return async (adjacent) => {
    const movements: Movement[] = [];
    for (const { release, inputs, before } of probes) {
      const after = await cellsOf(release.claims, inputs, adjacent);
      const bypass = readsAround(release, releases, policy) ? 'it reads private rows beside its input' : undefined;
      for (const [i, claim] of release.claims.entries()) {
        const { leak, ...moved } = compared(claim, before[i] ?? [], after[i] ?? []);
        movements.push({ purpose: claim.purpose ?? release.demand.purpose, ...moved, leak: leak ?? bypass });
      }
    }
    return movements;
  };
}

/** Each claim's cells. Claims on one input take one statement. */
async function cellsOf(claims: readonly Claim[], inputs: readonly Relation[], evaluate: Evaluate): Promise<Cell[][]> {
  const cells: Cell[][] = [];
  for (const input of new Set(inputs)) {
    const own = [...claims.entries()].filter(([i]) => inputs[i] === input);
    const names = [...new Set(own.flatMap(([, { keys, values }]) => [...keys, ...values]))];
    const rows = await evaluate(rel.map(input, rel.keep(input, names)));
    for (const [i, { keys, values }] of own) {
      cells[i] = rows.map((row) => ({
        keys: keys.map((key) => row[names.indexOf(key)] ?? null),
        values: values.map((value) => Number(row[names.indexOf(value)] ?? Number.NaN)),
      }));
    }
  }
  return cells;
}

function compared(claim: Claim, before: readonly Cell[], after: readonly Cell[]): Omit<Movement, 'purpose'> {
  const byKey = (cells: readonly Cell[]) => new Map(cells.map((cell) => [JSON.stringify(cell.keys), cell]));
  const [a, b] = [byKey(before), byKey(after)];
  const all = new Map([...a, ...b]);
  const moves = [...all].map(([key, { keys, values }]) => ({
    keys,
    values: values.map((_, i) => Math.abs((a.get(key)?.values[i] ?? 0) - (b.get(key)?.values[i] ?? 0))),
  }));
  const ratio = normOf(moves, claim.norm) / claim.sensitivity;
  const [onlyBefore, onlyAfter] = [all.size - b.size, all.size - a.size];
  const newGroups = onlyBefore + onlyAfter;
  const allowed = claim.threshold?.maxGroups ?? 0;
  const faults: [boolean, string][] = [
    [a.size < before.length || b.size < after.length, 'a group occurs twice, and gets two draws of noise'],
    [Number.isNaN(ratio), 'its input is NULL, which shows through any noise'],
    [ratio > ROUNDING, `its input moves by ${Number(ratio.toPrecision(10))} times what was charged`],
    [newGroups > allowed, `${newGroups} groups come or go, and ${allowed} are allowed for`],
    [onlyBefore > 0 && onlyAfter > 0, 'one unit changes the key of a group'],
  ];
  return { ratio, newGroups, leak: faults.find(([holds]) => holds)?.[1] };
}

function normOf(cells: readonly Cell[], norm: Claim['norm']): number {
  const moves = cells.flatMap((cell) => cell.values);
  if (norm === 'l1') return moves.reduce((sum, move) => sum + move, 0);
  if (norm === 'l2') return Math.sqrt(moves.reduce((sum, move) => sum + move * move, 0));
  const byGroup = new Map<string, number>();
  for (const { keys, values } of cells) {
    const group = JSON.stringify(keys.slice(0, -1));
    byGroup.set(group, Math.max(byGroup.get(group) ?? 0, ...values));
  }
  return [...byGroup.values()].reduce((sum, move) => sum + move, 0);
}

/** A bound on a mechanism's input says nothing if private rows reach its output by another way. */
function readsAround({ output, claims }: Release, releases: readonly Release[], policy: Policy): boolean {
  const covered = new Set([...claims.map(({ input }) => input), ...releases.map((other) => other.output)]);
  covered.delete(output);
  const reached = nodesOf(output, (node) => (covered.has(node) ? [] : inputsOf(node)));
  return reached.some((node) => !covered.has(node) && privateTableOf(node, policy));
}

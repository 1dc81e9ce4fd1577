import { fits } from '@hushql/accountant';
import {
  aggregateExprs,
  bug,
  columnsIn,
  type Expr,
  findColumn,
  fold,
  type Relation,
  type Table,
  windowExprs,
} from '@hushql/core';
import type { Policy } from '@hushql/policy';
import type { Release } from './grants.ts';
import type { Settings } from './rule.ts';

/** What a value may depend on: private rows, and which of the Noise nodes that no release has consumed. */
interface Taint {
  readonly secret: boolean;
  readonly noise: ReadonlySet<Relation>;
}

interface Flow {
  /** Which rows there are. */
  readonly rows: Taint;
  /** How often a row repeats, which a left join can change without adding or dropping one. */
  readonly copies: Taint;
  readonly columns: ReadonlyMap<string, Taint>;
}

const CLEAN: Taint = { secret: false, noise: new Set() };
const CLEAN_FLOW: Flow = { rows: CLEAN, copies: CLEAN, columns: new Map() };

/**
 * The final check. It reads only the rewritten graph, and trusts no rule's word for a property: private tables reach
 * the output through releases alone, each value in a release has that release's noise in it, and the budget covers all.
 * It cannot see whether noise is large enough; each release states a claim for tests to hold it to.
 */
export function verify(root: Relation, releases: readonly Release[], policy: Policy, settings: Settings): void {
  if (
    !fits(
      releases.flatMap((release) => release.mechanisms),
      settings,
    )
  )
    throw leak('its mechanisms cost more than the budget');
  const byOutput = new Map(releases.map((release) => [release.output, release]));
  const paid = new Set(releases.flatMap((release) => release.noise));
  const flow = fold<Flow>(root, (node, inputs) => {
    if (node.kind === 'noise' && !paid.has(node)) throw leak('it draws noise that no release paid for');
    const here = node.kind === 'table' ? tableFlow(node, policy) : flowOf(node, inputs);
    const release = byOutput.get(node);
    if (!release) return here;
    checkRelease(release, here);
    return CLEAN_FLOW;
  });
  const output = merge([flow.rows, flow.copies, ...flow.columns.values()]);
  if (output.secret) throw leak('a private table reaches the output outside any mechanism');
  if (output.noise.size > 0) throw leak("a mechanism's own noise reaches the output");
}

function checkRelease({ demand, noise, claims }: Release, flow: Flow): void {
  const isNoisy = (taint: Taint) => noise.some((node) => taint.noise.has(node));
  if (flow.rows.secret && (demand.kind === 'noise' || !isNoisy(flow.rows))) {
    throw leak(`the groups for ${demand.purpose} come from private rows and pass no threshold`);
  }
  for (const [name, taint] of flow.columns) {
    const isThresholdedKey = demand.kind === 'threshold' && claims.some(({ keys }) => keys.includes(name));
    if (taint.secret && !isNoisy(taint) && !isThresholdedKey) throw leak(`\`${name}\` is released without noise`);
  }
}

function tableFlow(table: Table, policy: Policy): Flow {
  const isAt = (path: readonly string[] | undefined) =>
    path?.length === table.path.length && path.every((part, i) => part === table.path[i]);
  const isPrivate = policy.tables.some(({ unit, source }) => unit && isAt(source.table));
  const isOpen = policy.tables.some(
    ({ unit, source, synthetic }) => (!unit && isAt(source.table)) || isAt(synthetic?.table),
  );
  const secret = isOpen && !isPrivate ? CLEAN : { ...CLEAN, secret: true };
  return { rows: secret, copies: secret, columns: new Map(table.columns.map(({ name }) => [name, secret])) };
}

function flowOf(node: Exclude<Relation, Table>, [input = CLEAN_FLOW, right = CLEAN_FLOW]: readonly Flow[]): Flow {
  const of = (exprs: Iterable<Expr | undefined>) =>
    merge([...columnsIn(exprs)].map((name) => input.columns.get(name) ?? right.columns.get(name) ?? CLEAN));
  const column = (name: string) => input.columns.get(name) ?? CLEAN;
  const counted = merge([input.rows, input.copies]);
  switch (node.kind) {
    case 'values':
      return CLEAN_FLOW;
    case 'map': {
      const columns = new Map(node.outputs.map(({ name, value }) => [name, of([value])]));
      const order = of(node.orderBy.map((key) => key.expr));
      const cut = node.limit === undefined && node.offset === 0 ? [] : [input.copies, ...columns.values()];
      return { rows: merge([input.rows, of([node.filter]), order, ...cut]), copies: input.copies, columns };
    }
    case 'reduce': {
      const groups = merge([input.rows, ...node.keys.map(column)]);
      const values = node.aggregates.map(
        ({ name, value }) => [name, merge([groups, counted, of(aggregateExprs(value))])] as const,
      );
      const columns = new Map([...node.keys.map((key) => [key, column(key)] as const), ...values]);
      return { rows: node.keys.length === 0 ? CLEAN : groups, copies: CLEAN, columns };
    }
    case 'window': {
      const added = node.calls.map(({ name, value }) => [name, merge([counted, of(windowExprs(value))])] as const);
      return { ...input, columns: new Map([...input.columns, ...added]) };
    }
    case 'noise': {
      const drawn = { secret: false, noise: new Set([node]) };
      return { ...input, columns: new Map([...input.columns, ...node.draws.map((name) => [name, drawn] as const)]) };
    }
    case 'join': {
      const match = merge([input.rows, right.rows, of([node.on])]);
      // These joins keep every left row as it is, whatever matches. Any other column also tells of the match.
      const keepsLeft = node.type === 'left' || node.type === 'mark';
      const taint = (name: string) =>
        keepsLeft && findColumn(node.left, name)
          ? column(name)
          : merge([match, column(name), right.columns.get(name) ?? CLEAN]);
      const columns = new Map(node.columns.map(({ name }) => [name, taint(name)]));
      return { rows: keepsLeft ? input.rows : match, copies: merge([match, input.copies, right.copies]), columns };
    }
    case 'set': {
      const all = merge([counted, right.rows, right.copies, ...input.columns.values(), ...right.columns.values()]);
      return { rows: all, copies: all, columns: new Map(node.columns.map(({ name }) => [name, all])) };
    }
  }
}

function merge(taints: readonly Taint[]): Taint {
  return taints.reduce((a, b) => {
    if (b === CLEAN || a === b) return a;
    return a === CLEAN ? b : { secret: a.secret || b.secret, noise: new Set([...a.noise, ...b.noise]) };
  }, CLEAN);
}

function leak(reason: string) {
  return bug(`the rewritten query failed the final privacy check, and was withheld: ${reason}`);
}

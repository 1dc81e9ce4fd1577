import { conjuncts, inputsOf, type MapNode, nodesOf, type Relation, type SetNode, type Values } from '@hushql/core';
import { sql } from 'kysely';
import type { Sql, Step } from '../dialect.ts';
import { isCut, isRenaming, located } from '../lower/graph.ts';
import type { Script } from '../script.ts';
import { planSteps } from './fuse.ts';
import { joinSource } from './join.ts';
import { checkRunTimeLimits } from './limits.ts';
import { headings } from './names.ts';
import { NoiseWriter } from './noise.ts';
import { select } from './select.ts';
import type { Speller, Term } from './speller.ts';
import { type Output, type Source, Steps, type Stored, scan, tableSource } from './steps.ts';
import { checkCopies, withSteps } from './with.ts';

/** DuckDB's planning time grows exponentially with windows that read each other, so a fence follows this many. */
const MAX_WINDOWS = 4;

/** Writes a lowered graph as one statement, with a CTE for each node that needs one. */
export function emit(root: MapNode, names: readonly string[], speller: Speller, mode: 'bound' | 'drawn'): Script {
  const { dialect } = speller;
  const nodes = nodesOf(root);
  const { reads, fused } = planSteps(nodes, root, speller);
  checkCopies(nodes, dialect);
  checkRunTimeLimits(nodes, reads, dialect);
  // Of the steps in an inner WITH clause, the result can read only the last.
  if (dialect.maxSteps < Infinity) fused.delete(root.input);
  const indexed = new Set(dialect.lacks.includes('join-on-expressions') ? nodes.flatMap(sidesOf) : []);
  const steps = new Steps(nodes.flatMap((node) => (node.kind === 'table' ? node.path : [])));
  const noise = new NoiseWriter(speller, steps, mode);
  const stored = new Map<Relation, Stored>();
  const stepOf = (node: Relation) => stored.get(node) as Stored;

  /** Reads a node from its CTE, or in place where it has none. */
  function sourceOf(node: Relation, alias = 't'): Source {
    if (stored.has(node)) return scan(stepOf(node), alias);
    if (node.kind === 'table') return tableSource(node, alias, dialect);
    if (node.kind === 'join') {
      const left = sourceOf(node.left, 'l');
      const joins = joinsUnder(node.left);
      return joinSource(node, left, sourceOf(node.right, joins === 0 ? 'r' : `r${joins + 1}`), speller);
    }
    const { from, where, outputs } = mapped(node as MapNode, alias);
    const terms = new Map(outputs.map(({ name, ...term }) => [name, term]));
    return { from, where, lookup: (name) => terms.get(name) as Term };
  }

  const joinsUnder = (node: Relation): number =>
    node.kind === 'join' && fused.has(node) ? 1 + joinsUnder(node.left) : 0;

  function mapped(node: MapNode, alias?: string) {
    const { from, where, lookup } = sourceOf(node.input, alias);
    return {
      outputs: node.outputs.map(({ name, value }) => ({ name, ...speller.expr(value, lookup) })),
      from,
      where: [...where, ...conjuncts(node.filter).map((condition) => speller.expr(condition, lookup).sql)],
      orderBy: speller.sortKeys(node.orderBy, lookup),
      limit: isCut(node) ? dialect.limit(node.limit, node.offset) : undefined,
    };
  }

  /** A node's columns: those that it computes, and the rest from its source. */
  function outputsOf(node: Relation, source: Source, computed: readonly (readonly [string, Sql])[] = []): Output[] {
    const own = new Map(computed.map(([name, value]) => [name, { sql: value, weight: 1 }]));
    return node.columns.map(({ name }) => ({ name, ...(own.get(name) ?? source.lookup(name)) }));
  }

  function constants({ columns, rows }: Values): Sql {
    const ids = columns.map(({ name }) => steps.id(name));
    const cells = (rows.length > 0 ? rows : [[]]).map((row) =>
      columns.length > 0 ? columns.map(({ type }, i) => speller.literal(row[i] ?? null, type)) : [sql`1`],
    );
    if (cells.length > 1)
      return dialect.values(
        (ids.length > 0 ? ids : ['one']).map((id) => sql.id(id)),
        cells,
      );
    const outputs = ids.map((name, i) => ({ name, sql: cells[0]?.[i] as Sql }));
    return select({ outputs, limit: rows.length === 0 ? dialect.limit(0, 0) : undefined });
  }

  function combined(node: SetNode, label: string, evaluation: Step['evaluation']): Stored {
    const [left = [], right = []] = [node.left, node.right].map((side) => outputsOf(side, scan(stepOf(side))));
    const side = (input: Relation, outputs: Output[]) =>
      select({
        from: scan(stepOf(input)).from,
        outputs: node.columns.map(({ name }, i) => ({ name: steps.id(name), sql: outputs[i]?.sql as Sql })),
      });
    const operator = sql.raw(dialect.setOperator(node.operator, node.all));
    const outputs = node.columns.map(({ name }, i) => ({
      name,
      weight: Math.max(left[i]?.weight ?? 1, right[i]?.weight ?? 1),
    }));
    return steps.addBody(
      label,
      outputs,
      sql`${side(node.left, left)}\n  ${operator}\n  ${side(node.right, right)}`,
      evaluation,
    );
  }

  function write(node: Relation): Stored {
    const shared = (reads.get(node) ?? 0) > 1;
    const evaluation = shared || indexed.has(node) ? 'once' : 'any';
    const label = node.label ?? inputsOf(node).find((input) => fused.has(input))?.label ?? defaultLabel(node);
    switch (node.kind) {
      case 'table': {
        const source = sourceOf(node);
        return steps.add(label, outputsOf(node, source), source, shared && !indexed.has(node) ? 'inline' : evaluation);
      }
      case 'values':
        return steps.addBody(
          label,
          node.columns.map(({ name }) => ({ name, weight: 1 })),
          constants(node),
          evaluation,
        );
      case 'map': {
        if (isRenaming(node)) return renamed(node, stepOf(node.input));
        const { outputs, ...clauses } = mapped(node);
        return steps.add(label, outputs, clauses, evaluation);
      }
      case 'reduce': {
        const source = sourceOf(node.input);
        const computed = node.aggregates.map(
          ({ name, value }) => [name, speller.aggregate(value, source.lookup)] as const,
        );
        const groupBy = node.keys.map((key) => source.lookup(key).sql);
        return steps.add(label, outputsOf(node, source, computed), { ...source, groupBy }, evaluation);
      }
      case 'window': {
        const source = sourceOf(node.input);
        const computed = node.calls.map(({ name, value }) => [name, speller.window(value, source.lookup)] as const);
        const fenced = windowsInARow(node) % MAX_WINDOWS === 0;
        return steps.add(label, outputsOf(node, source, computed), source, fenced ? 'once' : evaluation);
      }
      case 'join': {
        const source = sourceOf(node);
        return steps.add(label, outputsOf(node, source), source, evaluation);
      }
      case 'set':
        return combined(node, label, evaluation);
      case 'noise':
        return noise.write(node, sourceOf(node.input), evaluation);
    }
  }

  for (const node of nodes) {
    if (node === root || fused.has(node)) continue;
    stored.set(
      node,
      located(node, () => write(node)),
    );
    if (!isRenaming(node)) steps.markLast({ shared: (reads.get(node) ?? 0) > 1, joined: indexed.has(node) });
  }
  const last = located(root, () => mapped(root));
  const heads = headings(names.map(dialect.heading), dialect.lacks.includes('repeated-names'));
  const result = select(
    { ...last, outputs: last.outputs.map((output, i) => ({ ...output, name: heads[i] as string })) },
    '',
  );
  const statement = withSteps(steps.list, result, dialect);
  return {
    statements: [...dialect.setup, ...noise.setup, speller.compiler.text(statement)],
    columns: root.columns.map(({ type }, i) => ({ name: names[i] ?? '', type })),
    secret: noise.secret,
    notices: noise.notices,
  };
}

/** The nodes whose steps a join with a condition reads. */
function sidesOf(node: Relation): Relation[] {
  const unnamed = (side: Relation): Relation => (side.kind === 'map' && isRenaming(side) ? unnamed(side.input) : side);
  return node.kind === 'join' && conjuncts(node.on).length > 0 ? [node.left, node.right].map(unnamed) : [];
}

function windowsInARow(node: Relation): number {
  if (node.kind !== 'window' && node.kind !== 'map') return 0;
  return Number(node.kind === 'window') + windowsInARow(node.input);
}

function renamed({ outputs }: MapNode, { step, columns }: Stored): Stored {
  const entries = outputs.flatMap(({ name, value }) => {
    const column = value.kind === 'column' ? columns.get(value.name) : undefined;
    return column ? [[name, column] as const] : [];
  });
  return { step, columns: new Map(entries) };
}

function defaultLabel(node: Relation): string {
  switch (node.kind) {
    case 'table':
      return `read ${node.name}`;
    case 'map':
      return isCut(node) ? 'limited' : node.filter ? 'filtered' : 'computed';
    case 'reduce':
      return node.keys.length > 0 ? 'grouped' : 'totals';
    case 'set':
      return `${node.operator} rows`;
    case 'values':
      return 'constants';
    case 'join':
      return 'joined';
    case 'window':
      return 'windowed';
    case 'noise':
      return 'noise';
  }
}

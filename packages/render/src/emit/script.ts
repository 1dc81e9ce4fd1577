import { conjuncts, inputsOf, type MapNode, nodesOf, type Relation, type SetNode, type Values } from '@hushql/core';
import { sql } from 'kysely';
import type { Sql, Step } from '../dialect.ts';
import { isCut, isRenaming, located } from '../lower/graph.ts';
import type { Script } from '../script.ts';
import { joinSource } from './join.ts';
import { headings } from './names.ts';
import { NoiseWriter } from './noise.ts';
import { select } from './select.ts';
import type { Speller } from './speller.ts';
import { type Output, type Source, Steps, type Stored, scan } from './steps.ts';

/** Reading a stored column can take a long CASE. */
const READ_WEIGHT = 4;
/** DuckDB's planning time grows exponentially with windows that read each other, so a fence follows this many. */
const MAX_WINDOWS = 4;

/** Writes a lowered graph as one statement, with a CTE for each node that needs one. */
export function emit(root: MapNode, names: readonly string[], speller: Speller, mode: 'bound' | 'drawn'): Script {
  const { dialect } = speller;
  const nodes = nodesOf(root);
  const { reads, fused } = plan(nodes, root);
  const steps = new Steps(nodes.flatMap((node) => (node.kind === 'table' ? node.path : [])));
  const noise = new NoiseWriter(speller, steps, mode);
  const stored = new Map<Relation, Stored>();
  const stepOf = (node: Relation) => stored.get(node) as Stored;

  function sourceOf(node: Relation): Source {
    if (node.kind !== 'join' || stored.has(node)) return scan(stepOf(node));
    return joinSource(node, stepOf(node.left), stepOf(node.right), speller);
  }

  function mapped(node: MapNode) {
    const { from, where, lookup } = sourceOf(node.input);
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
    const evaluation = shared ? 'once' : 'any';
    const label = node.label ?? inputsOf(node).find((input) => fused.has(input))?.label ?? defaultLabel(node);
    switch (node.kind) {
      case 'table': {
        const outputs = node.columns.map(({ name, type }, i) => {
          return { name, sql: dialect.read(sql`t.${sql.id(node.stored[i] ?? name)}`, type), weight: READ_WEIGHT };
        });
        return steps.add(label, outputs, { from: [sql`${sql.id(...node.path)} AS t`] }, shared ? 'inline' : 'any');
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

  for (const node of nodes)
    if (node !== root && !fused.has(node))
      stored.set(
        node,
        located(node, () => write(node)),
      );
  const last = located(root, () => mapped(root));
  const heads = headings(names, dialect.lacks.includes('repeated-names'));
  const result = select(
    { ...last, outputs: last.outputs.map((output, i) => ({ ...output, name: heads[i] as string })) },
    '',
  );
  const statement =
    steps.list.length > 0
      ? dialect.statement(
          steps.list.map((step) => dialect.cte(step)),
          result,
        )
      : result;
  return {
    statements: [...dialect.setup, ...noise.setup, speller.compiler.text(statement)],
    columns: root.columns.map(({ type }, i) => ({ name: names[i] ?? '', type })),
    secret: noise.secret,
    notices: noise.notices,
  };
}

/** Counts how often each node is read, through renamings, and finds the joins that fit in their reader's FROM. */
function plan(nodes: readonly Relation[], root: Relation) {
  const reads = new Map<Relation, number>();
  const fused = new Set<Relation>();
  for (const node of nodes.toReversed()) {
    const alias = node !== root && isRenaming(node);
    if ((reads.get(node) ?? 0) > 1) fused.delete(node);
    for (const input of inputsOf(node)) {
      reads.set(input, (reads.get(input) ?? 0) + (alias ? (reads.get(node) ?? 1) : 1));
      const selects = !alias && (node.kind === 'map' || node.kind === 'reduce' || node.kind === 'window');
      if (selects && input.kind === 'join' && input.type !== 'mark') fused.add(input);
    }
  }
  return { reads, fused };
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

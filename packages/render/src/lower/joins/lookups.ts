import { type ColumnRef, columnsIn, type Expr, type Relation, substitute, type Table, x } from '@hushql/core';
import { presentIn, refTo } from '../graph.ts';
import type { Block } from './block.ts';

/**
 * Drops each table that is only there to look a row up by its key, where the query has joined that row already.
 * The row stands in for the one that the lookup would find, so a unit's id still comes from the row that owns it.
 */
export function dropLookups(block: Block): Block {
  for (const [lookup, place] of lookupsIn(block)) {
    const test = block.tests[place];
    const conditions = [...block.conditions, ...(test ? [...test.on, ...test.right.conditions] : [])];
    const equal = equalTo(columnAt(lookup, lookup.key)?.name, conditions);
    const same = block.leaves.find(
      (leaf): leaf is Table =>
        leaf !== lookup && isSameTable(leaf, lookup) && equal.has(columnAt(leaf, lookup.key)?.name),
    );
    // The other conditions of the subquery move out to its match, which its own subqueries could not follow.
    if (same && !(test && (test.right.tests.length > 0 || test.right.leaves.length === 1)))
      return dropLookups(merged(block, lookup, same));
  }
  const conditions = withoutRepeats(block.conditions, []);
  const tests = block.tests.map((test) => ({
    ...test,
    right: { ...test.right, conditions: withoutRepeats(test.right.conditions, []) },
    on: withoutRepeats(test.on, conditions),
  }));
  return { ...block, conditions, tests };
}

/** Each lookup, with the place of the test that it is in, or -1. */
function lookupsIn({ leaves, tests }: Block): (readonly [Table, number])[] {
  const among = (list: readonly Relation[], place: number) =>
    list.flatMap((leaf) => (leaf.kind === 'table' && leaf.key !== undefined ? [[leaf, place] as const] : []));
  return [...among(leaves, -1), ...tests.flatMap(({ right }, i) => among(right.leaves, i))];
}

function isSameTable(leaf: Relation, { name, path }: Table): leaf is Table {
  return leaf.kind === 'table' && leaf.name === name && JSON.stringify(leaf.path) === JSON.stringify(path);
}

function columnAt(table: Table, stored: string | undefined) {
  return stored === undefined ? undefined : table.columns[table.stored.indexOf(stored)];
}

function equatedIn(condition: Expr): readonly [ColumnRef, ColumnRef] | undefined {
  const [a, b] = condition.kind === 'call' && condition.fn.name === 'eq' ? condition.args : [];
  return a?.kind === 'column' && b?.kind === 'column' ? [a, b] : undefined;
}

/** The columns that the conditions make equal to this one. */
function equalTo(name: string | undefined, conditions: readonly Expr[]): Set<string | undefined> {
  const pairs = conditions.map(equatedIn).filter((pair) => pair !== undefined);
  const equal = new Set(name === undefined ? [] : [name]);
  for (const each of equal)
    for (const pair of pairs) if (pair.some(({ name }) => name === each)) for (const { name } of pair) equal.add(name);
  return equal;
}

/** The block with `same` in the place of `lookup`. */
function merged(block: Block, lookup: Table, same: Table): Block {
  const lacking = lookup.stored.filter((stored) => !same.stored.includes(stored));
  const columns = [...same.columns, ...lacking.flatMap((stored) => columnAt(lookup, stored) ?? [])];
  const widened: Table = { ...same, columns, stored: [...same.stored, ...lacking] };
  const standIns = new Map(lookup.stored.map((stored) => [columnAt(lookup, stored)?.name, columnAt(widened, stored)]));
  const replace = (expr: Expr) =>
    substitute(expr, ({ name }) => {
      const standIn = standIns.get(name);
      return standIn && refTo(standIn);
    });
  const without = (leaves: readonly Relation[]) => leaves.filter((leaf) => leaf !== lookup);

  const tests = block.tests.map(({ type, right, on }) => {
    if (!right.leaves.includes(lookup)) return { type, right, on: on.map(replace) };
    const moving = right.conditions.filter((condition) => reads(condition, standIns));
    const conditions = right.conditions.filter((condition) => !moving.includes(condition));
    return {
      type,
      right: { ...right, leaves: without(right.leaves), conditions },
      on: [...on, ...moving].map(replace),
    };
  });
  return {
    ...block,
    leaves: without(block.leaves).map((leaf) => (leaf === same ? widened : leaf)),
    conditions: block.conditions.map(replace),
    tests,
    outputs: block.outputs.map(({ name, value }) => ({ name, value: replace(value) })),
  };
}

function reads(condition: Expr, columns: ReadonlyMap<string | undefined, unknown>): boolean {
  return [...columnsIn([condition])].some((name) => columns.has(name));
}

/** Leaves out the equalities and the tests for NULL that the others, or those `known`, imply. */
function withoutRepeats(conditions: readonly Expr[], known: readonly Expr[]): Expr[] {
  const plain = conditions.map((condition) => {
    const [a, b] = equatedIn(condition) ?? [];
    return a && a.name === b?.name ? x.isNotNull(a) : condition;
  });
  const keyOf = (condition: Expr) => {
    const present = presentIn(condition);
    const names = present === undefined ? equatedIn(condition)?.map(({ name }) => name) : [present];
    return names && JSON.stringify(names.toSorted());
  };
  const equated = [...known, ...plain].flatMap((condition) => equatedIn(condition) ?? []);
  const seen = new Set([...known.map(keyOf), ...equated.map(({ name }) => JSON.stringify([name]))]);
  return plain.filter((condition) => {
    const key = keyOf(condition);
    return key === undefined || (!seen.has(key) && seen.add(key));
  });
}

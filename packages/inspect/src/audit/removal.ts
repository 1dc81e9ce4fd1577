import {
  anyValue,
  bug,
  type Expr,
  fold,
  isTemporal,
  type Relation,
  ref,
  rel,
  type Table,
  type Value,
  x,
} from '@hushql/core';
import type { PathStep, Policy, PolicyTable } from '@hushql/policy';

/** A privacy unit: an id, or one row of a table that protects each row alone. */
export type Unit =
  | { readonly kind: 'id'; readonly id: Value }
  /** `row` has a value for each of the table's declared columns. */
  | { readonly kind: 'row'; readonly table: string; readonly row: readonly Value[] };

/** The private table that a node of a rewritten graph reads. A twin has the same name, in another place. */
export function privateTableOf(node: Relation, policy: Policy): PolicyTable | undefined {
  if (node.kind !== 'table') return undefined;
  const place = JSON.stringify(node.path);
  return policy.tables.find(({ name, unit, source }) => {
    return unit && name === node.name && JSON.stringify(source.table) === place;
  });
}

/**
 * The same graph over the data without one unit. Nothing is written to the database: each read of a table leaves the
 * unit's rows out. Whose they are is worked out here from the policy, so that the rules are not taken at their word.
 */
export function without(root: Relation, unit: Unit, policy: Policy): Relation {
  return fold<Relation>(root, (node, inputs) => {
    const table = privateTableOf(node, policy);
    if (node.kind !== 'table' || !table) return rel.withInputs(node, inputs);
    if (unit.kind === 'row') return unit.table === table.name ? withoutRow(node, table, unit.row) : node;
    if (table.unit?.kind !== 'column') return node;
    const { path, column } = table.unit;
    const rows = widened(node, table);
    return rel.map(ownedBy(unit.id, rows, path, column, policy, false), rel.keep(node));
  });
}

/** The table as read, and every declared column again under a name of `declaredName`. */
export function widened(node: Pick<Table, 'columns' | 'stored'>, table: PolicyTable): Table {
  const all = table.columns.map(({ name, type }) => ({ name: declaredName(name), type, domain: anyValue(type) }));
  const stored = [...node.stored, ...table.columns.map(({ name }) => name)];
  return rel.table(table.name, [...node.columns, ...all], { path: table.source.table, stored });
}

/** The values that tell a row of a widened table from others. */
export function identityOf(rows: Relation, table: PolicyTable): Expr[] {
  return table.columns.map(({ name, type }) => {
    const value = ref(rows, declaredName(name));
    return type === 'float' || type === 'decimal' || isTemporal(type) ? x.finite(value) : value;
  });
}

const declaredName = (name: string) => `$declared ${name}`;

/** The rows of a widened table whose path leads to the id, or else all the others. */
function ownedBy(
  id: Value,
  rows: Relation,
  [step, ...rest]: readonly PathStep[],
  column: string,
  policy: Policy,
  wanted: boolean,
): Relation {
  const link = ref(rows, declaredName(step?.from ?? column));
  if (!step || (rest.length === 0 && step.to === column)) {
    const isOwned = x.same(link, x.literal(id, link.type));
    return rel.filter(rows, wanted ? isOwned : x.not(isOwned));
  }
  const next = policy.tables.find(({ name }) => name === step.table);
  if (!next) throw bug(`the policy has no table \`${step.table}\``);
  const referred = ownedBy(id, widened({ columns: [], stored: [] }, next), rest, column, policy, true);
  const keys = rel.map(referred, { $referred: ref(referred, declaredName(step.to)) });
  return rel.join(wanted ? 'semi' : 'anti', rows, keys, x.eq(link, ref(keys, '$referred')));
}

/** Of equal rows, only one goes. */
function withoutRow(node: Table, table: PolicyTable, row: readonly Value[]): Relation {
  const rows = widened(node, table);
  const same = x.and(
    ...identityOf(rows, table).map((value, i) => x.same(value, x.literal(row[i] ?? null, value.type))),
  );
  const others = rel.map(rows, rel.keep(node), { filter: x.not(same) });
  return rel.set('union', true, others, rel.map(rows, rel.keep(node), { filter: same, offset: 1 }));
}

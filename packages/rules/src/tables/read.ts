import {
  anyValue,
  boundsOf,
  bug,
  type Expr,
  fromOrdinal,
  isTemporal,
  type Named,
  type Relation,
  rel,
  type Table,
  x,
} from '@hushql/core';
import type { PolicyColumn, PolicyTable, TableSource } from '@hushql/policy';

/** A table as it is stored, of which nothing is assumed. `wanted` pairs each name with the stored column to read. */
export function stored(table: PolicyTable, source: TableSource, wanted: readonly Named<string>[]): Table {
  const columns = wanted.map(({ name, value }) => {
    const { type } = columnOf(table, value);
    return { name, type, domain: anyValue(type) };
  });
  return rel.table(table.name, columns, { path: source.table, stored: wanted.map(({ value }) => value) });
}

/** The columns that a parsed table reads. */
export function wantedBy(node: Table): Named<string>[] {
  return node.columns.map(({ name }, i) => ({ name, value: node.stored[i] ?? name }));
}

/** The node's columns, read from stored ones of the same names so that they obey what the policy declares. */
export function asDeclared(node: Table, table: PolicyTable): Named<Expr>[] {
  return wantedBy(node).map(({ name, value }) => {
    const column = columnOf(table, value);
    return { name, value: confined(x.column(name, column.type), column) };
  });
}

/** A whole table that needs no protection. */
export function readOpenly(node: Table, table: PolicyTable, source: TableSource): Relation {
  return rel.map(stored(table, source, wantedBy(node)), asDeclared(node, table), { label: `${table.name} read` });
}

function confined(raw: Expr, { type, domain, values }: PolicyColumn): Expr {
  if (values)
    return x.when(
      x.isIn(
        raw,
        values.map((value) => x.literal(value, type)),
      ),
      raw,
    );
  const [low, high] = boundsOf(domain) ?? [-Infinity, Infinity];
  const bound = (ordinal: number) => x.literal(fromOrdinal(ordinal, type), type);
  if (Number.isFinite(low) && Number.isFinite(high)) return x.clamp(raw, bound(low), bound(high));
  const cut = Number.isFinite(low)
    ? x.when(x.lt(raw, bound(low)), bound(low), raw)
    : Number.isFinite(high)
      ? x.when(x.gt(raw, bound(high)), bound(high), raw)
      : raw;
  return type === 'float' || type === 'decimal' || isTemporal(type) ? x.finite(cut) : cut;
}

function columnOf(table: PolicyTable, name: string): PolicyColumn {
  const column = table.columns.find((each) => each.name === name);
  if (!column) throw bug(`the policy has no column \`${name}\` in \`${table.name}\``);
  return column;
}

import type { Domain } from '@hushql/core';
import type { Policy } from '@hushql/policy';
import { sha256 } from '../text.ts';

/**
 * Identifies what a policy says. Its syntax, comments and the order of its tables and columns do not count.
 * Every field is hashed, so that one added to `Policy` later is covered; left undefined, it changes no digest.
 */
export function policyDigest(policy: Policy): string {
  const tables = byName(policy.tables).map((table) => ({
    ...table,
    columns: byName(table.columns).map((column) => ({ ...column, domain: declared(column.domain) })),
  }));
  return `sha256:${sha256(canonical({ ...policy, tables }))}`;
}

/** The rest of a Domain follows from these and the type. */
function declared(domain: Domain): unknown {
  return [domain.nullable, domain.kind === 'ordered' ? domain.intervals : domain.values];
}

/** JSON with sorted keys, but for the infinities, which JSON writes both as null. */
function canonical(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value ?? null);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  const fields = Object.entries(value).flatMap(([name, field]) => (field === undefined ? [] : { name, field }));
  return `{${byName(fields).map(({ name, field }) => `${canonical(name)}:${canonical(field)}`)}}`;
}

function byName<T extends { readonly name: string }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

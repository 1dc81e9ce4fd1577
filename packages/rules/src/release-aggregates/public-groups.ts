import {
  type Column,
  columnOf,
  enumerate,
  findColumn,
  type Reduce,
  type Relation,
  rel,
  type Value,
} from '@hushql/core';
import type { RuleContext } from '@hushql/rewriter';
import { TUNING } from '../tuning.ts';
import { publicSources } from './public-sources.ts';

/** Every group that a GROUP BY can have, from published tables and from ranges alone; or the keys that neither gives. */
export function publicGroups(
  { input, keys }: Reduce,
  context: RuleContext,
): { readonly groups: Relation } | { readonly privateKeys: readonly string[] } {
  const sources = publicSources(input, context);
  const fromTables = sources.flatMap((source) => {
    const own = keys.filter((key) => findColumn(source, key));
    return own.length > 0 ? [rel.reduce(source, own, [], { label: 'public keys' })] : [];
  });
  const rest = keys.filter((key) => !sources.some((source) => findColumn(source, key)));
  const ranges = rest.map((key) => {
    const column = columnOf(input, key);
    return { column, values: enumerate(column.domain, column.type, TUNING.maxPublicGroups) };
  });
  const unlisted = ranges.filter(({ values }) => !values).map(({ column }) => column.name);
  if (unlisted.length > 0) return { privateKeys: unlisted };
  if (ranges.reduce((count, { values = [] }) => count * values.length, 1) > TUNING.maxPublicGroups)
    return { privateKeys: rest };
  const fromRanges = ranges.map(({ column, values = [] }) => listed(column, values));
  return {
    groups: ([...fromTables, ...fromRanges] as Relation[]).reduce((a, b) =>
      rel.cross(a, b, { label: 'public groups' }),
    ),
  };
}

/**
 * A key that is listed twice would get two draws of noise to average. Only the engine knows which values it takes
 * for one: two ordinals can round to the same microsecond, and two literals can be read as the same double.
 */
function listed(column: Column, values: readonly Value[]): Relation {
  const origin = { label: 'public keys' };
  const rows = rel.values(
    [column],
    values.map((value) => [value]),
    origin,
  );
  const isExact = column.type === 'integer' || column.type === 'date' || column.type === 'boolean';
  return isExact ? rows : rel.reduce(rows, [column.name], [], origin);
}

import { columnOf, type Relation, ref, rel, x } from '@hushql/core';

/** Joins on key columns that both sides name alike, NULL matching NULL, and keeps the left side's copy of them. */
export function joinOnKeys(
  type: 'inner' | 'left' | 'semi',
  left: Relation,
  right: Relation,
  keys: readonly string[],
): Relation {
  const other = (key: string) => `$same ${key}`;
  const renamed = rel.rename(right, (name) => (keys.includes(name) ? other(name) : name));
  const equal = keys.map((key) => {
    const bothNullable = columnOf(left, key).domain.nullable && columnOf(right, key).domain.nullable;
    return (bothNullable ? x.same : x.eq)(ref(left, key), ref(renamed, other(key)));
  });
  const joined = rel.join(type, left, renamed, x.and(...equal));
  const copies = new Set(keys.map(other));
  return rel.map(
    joined,
    rel.keep(joined).filter(({ name }) => !copies.has(name)),
  );
}

/** Each row with the one row of each of `constants`. */
export function withConstants(rows: Relation, ...constants: readonly (Relation | undefined)[]): Relation {
  return constants.reduce<Relation>((joined, one) => (one ? rel.cross(joined, one) : joined), rows);
}

/** The integers from 0 to below `count`. A long run is two short lists multiplied, which keeps the SQL short. */
export function series(name: string, count: number): Relation {
  const list = (column: string, length: number) =>
    rel.values(
      [{ name: column, type: 'integer' }],
      Array.from({ length }, (_, i) => [i]),
      { label: 'numbers' },
    );
  if (count <= 24) return list(name, count);
  const side = Math.ceil(Math.sqrt(count));
  const ones = list('$ones', side);
  const pairs = rel.cross(
    rel.rename(ones, () => '$tens'),
    ones,
  );
  const number = x.add(x.mul(ref(pairs, '$tens'), side), ref(pairs, '$ones'));
  return rel.map(pairs, { [name]: number }, { filter: x.lt(number, count), label: 'numbers' });
}

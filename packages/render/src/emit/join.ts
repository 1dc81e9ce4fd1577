import { bug, conjuncts, findColumn, type Join } from '@hushql/core';
import { sql } from 'kysely';
import type { Speller, Term } from './speller.ts';
import type { Source } from './steps.ts';

export function joinSource(join: Join, left: Source, right: Source, speller: Speller): Source {
  const lookup = (name: string): Term => (findColumn(join.left, name) ? left : right).lookup(name);
  const conditions = conjuncts(join.on).map((condition) => {
    const [a, b] = condition.kind === 'call' && condition.fn.name === 'eq' ? condition.args : [];
    const equality = a && b && speller.dialect.joinEquality(speller.operand(a, lookup), speller.operand(b, lookup));
    return equality ?? speller.expr(condition, lookup).sql;
  });
  if (join.type !== 'inner') conditions.push(...right.where);
  const where = join.type === 'inner' ? [...left.where, ...right.where] : left.where;
  const on = conditions.length > 0 ? sql.join(conditions, sql` AND `) : sql`1 = 1`;
  const exists = sql`EXISTS (SELECT 1 FROM ${right.from[0]} WHERE ${on})`;
  const { joins } = speller.dialect;

  if (join.type === 'mark') {
    return { ...left, lookup: (name) => (name === join.mark ? { sql: exists, weight: Infinity } : left.lookup(name)) };
  }
  if (join.type === 'inner' && conditions.length === 0 && joins.cross) {
    return { from: [...left.from, sql`${sql.raw(joins.cross)} ${right.from[0]}`], where, lookup };
  }
  const keyword = joins[join.type];
  if (keyword) return { from: [...left.from, sql`${sql.raw(keyword)} ${right.from[0]} ON ${on}`], where, lookup };
  if (join.type !== 'semi' && join.type !== 'anti') throw bug(`the dialect has no keyword for a ${join.type} join`);
  return { ...left, where: [...where, join.type === 'semi' ? exists : sql`NOT ${exists}`] };
}

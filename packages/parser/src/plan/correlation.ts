import { type Expr, type Relation, ref, rel, x } from '@hushql/core';
import { type Block, hasSubquery, needs, partition, type Space } from './block.ts';
import { isCall } from './conditions.ts';
import { planJoins } from './joins.ts';
import { mayBeNull, Outputs, project, type Rows, rowsOf } from './rows.ts';

/** A subquery's rows after WHERE, for all outer rows at once. */
export interface Decorrelated {
  readonly rows: Rows;
  /** The columns that say which outer rows a row belongs to. */
  readonly per: readonly string[];
  /** Readies a result that still has the columns `per` for a join to the outer rows. */
  link(result: Relation): Linked;
}

export interface Linked {
  readonly relation: Relation;
  readonly on: readonly Expr[];
}

export function readsOuter(space: Space, block: Block, exprs: readonly Expr[]): boolean {
  return block.outer.size > 0 && needs(space, exprs).some((name) => block.outer.has(name));
}

/** `later` are the expressions that will be computed from the rows before they are joined to `outer`. */
export function decorrelate(space: Space, block: Block, outer: Relation, later: readonly Expr[]): Decorrelated {
  return (!readsOuter(space, block, later) && byEqualities(space, block)) || byOuterValues(space, block, outer);
}

/** Where the correlation is `inner = outer`, the inner side tells the rows apart. */
function byEqualities(space: Space, block: Block): Decorrelated | undefined {
  const [correlated, local] = partition(block.where, (condition) => readsOuter(space, block, [condition]));
  const isOuter = (expr: Expr) => needs(space, [expr]).every((name) => block.outer.has(name));
  const keys = new Outputs(space);
  const per = new Set<string>();
  const on: Expr[] = [];
  for (const condition of correlated) {
    if (hasSubquery(space, condition)) return undefined;
    if (isOuter(condition)) {
      on.push(condition);
      continue;
    }
    const [[outer], [inner]] = partition(isCall(condition, 'eq') ? condition.args : [], isOuter);
    if (!outer || !inner || readsOuter(space, block, [inner])) return undefined;
    const key = keys.add(inner, 'key');
    per.add(key.name);
    on.push(x.eq(outer, key));
  }
  let rows = planJoins(space, block.from, local, block.span);
  const computed = keys.list.filter(({ value }) => value.kind !== 'column');
  if (computed.length > 0) rows = rowsOf(project(space, rows, [...rel.keep(rows.relation), ...computed]), block.span);
  return { rows, per: [...per], link: (relation) => ({ relation, on }) };
}

/** Any other correlation: the distinct outer values join the subquery's FROM, under the names that it knows them by. */
function byOuterValues(space: Space, block: Block, outer: Relation): Decorrelated {
  const { span } = block;
  const per = [...block.outer];
  const values = space.graph.add(rel.reduce(outer, per, [], { span }));
  const from = [{ kind: 'relation', relation: values, columns: block.outer, span } as const, ...block.from];
  const link = (result: Relation): Linked => {
    const renamed = new Map(per.map((name) => [name, space.names.fresh(name, 'outer')]));
    const relation = space.graph.add(rel.rename(result, (name) => renamed.get(name) ?? name, { span }));
    const on = [...renamed].map(([name, inner]) => {
      const key = ref(relation, inner);
      return (mayBeNull(key, [relation]) ? x.same : x.eq)(ref(outer, name), key);
    });
    return { relation, on };
  };
  return { rows: planJoins(space, from, block.where, span), per, link };
}

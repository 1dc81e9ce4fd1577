import {
  agg,
  type Expr,
  findColumn,
  fold,
  inputsOf,
  isNumber,
  nodesOf,
  type Relation,
  ref,
  rel,
  type Table,
  x,
} from '@hushql/core';
import type { Policy, PolicyTable } from '@hushql/policy';
import { type Release, UNIT } from '@hushql/rewriter';
import type { Evaluate } from './movement.ts';
import { identityOf, privateTableOf, type Unit, widened } from './removal.ts';

/** What the values of a node's unit column are: ids, the places of one table's rows, or numbers that name nothing. */
type Numbering = 'ids' | PolicyTable | 'arbitrary';

const SCORE = '$score';

/**
 * Up to `count` units that may sway the answer most. Wherever the query is about to add up across units, these have
 * the most rows or the largest values, or are in the groups that the fewest others share.
 */
export async function suspects(
  releases: readonly Release[],
  policy: Policy,
  evaluate: Evaluate,
  count: number,
): Promise<Unit[]> {
  const privateKeys = releases.flatMap(({ claims }) =>
    claims.flatMap((claim) => (claim.threshold ? [claim.keys] : [])),
  );
  const rankings: Unit[][] = [];
  for (const node of lastWithUnit(releases)) {
    const { rows, numbering } = traceable(node, policy);
    if (numbering === 'arbitrary') continue;
    const keys = privateKeys.find((names) => names.every((name) => findColumn(rows, name)));
    for (const scores of [bySize(rows), ...(keys ? [byRarity(rows, keys)] : [])]) {
      const orderBy = [x.desc(x.coalesce(ref(scores, SCORE), 0))];
      const top = rel.map(scores, rel.keep(scores, [UNIT, SCORE]), { orderBy, limit: count });
      rankings.push(await unitsOf(top, numbering, evaluate));
    }
  }
  const inTurn = Array.from({ length: count }, (_, place) => rankings.flatMap((units) => units[place] ?? [])).flat();
  return [...new Map(inTurn.map((unit) => [JSON.stringify(unit), unit])).values()].slice(0, count);
}

function lastWithUnit(releases: readonly Release[]): Set<Relation> {
  const readers = releases.flatMap(({ output }) => nodesOf(output)).filter((node) => !findColumn(node, UNIT));
  return new Set(readers.flatMap(inputsOf).filter((node) => findColumn(node, UNIT)));
}

/** The same rows, but where a table's rows are numbered to make units, in an order that can be repeated. */
function traceable(root: Relation, policy: Policy): { rows: Relation; numbering: Numbering } {
  return fold<{ rows: Relation; numbering: Numbering }>(root, (node, inputs) => {
    const inherited = inputs.find(({ rows }) => findColumn(rows, UNIT))?.numbering;
    const numbers = node.kind === 'window' && !inherited && findColumn(node, UNIT);
    const table = numbers && privateTableOf(node.input, policy);
    if (table && node.input.kind === 'table') {
      return { rows: rel.map(numbered(node.input, table), rel.keep(node)), numbering: table };
    }
    const rebuilt = rel.withInputs(
      node,
      inputs.map(({ rows }) => rows),
    );
    return { rows: rebuilt, numbering: inherited ?? (numbers ? 'arbitrary' : 'ids') };
  });
}

function numbered(node: Pick<Table, 'columns' | 'stored'>, table: PolicyTable): Relation {
  const rows = widened(node, table);
  return rel.window(rows, { [UNIT]: agg.over(agg.rowNumber(), { orderBy: identityOf(rows, table).map(x.asc) }) });
}

async function unitsOf(top: Relation, numbering: 'ids' | PolicyTable, evaluate: Evaluate): Promise<Unit[]> {
  const ids = (await evaluate(top)).flatMap(([id]) => id ?? []);
  if (numbering === 'ids') return ids.map((id) => ({ kind: 'id', id }));
  const rows = numbered({ columns: [], stored: [] }, numbering);
  const outputs = [ref(rows, UNIT), ...identityOf(rows, numbering)].map((value, i) => ({ name: `$${i}`, value }));
  const found = await evaluate(rel.map(rows, outputs, { filter: x.isIn(ref(rows, UNIT), ids) }));
  const byPlace = new Map(found.map(([place, ...row]) => [place, row]));
  return ids.map((id) => ({ kind: 'row', table: numbering.name, row: byPlace.get(id) ?? [] }));
}

/** A unit's number of rows and its total of each number, each as a part of the largest, added up. */
function bySize(rows: Relation): Relation {
  const numbers = rows.columns.filter(({ name, type }) => name !== UNIT && isNumber(type));
  const sizes = [x.float(1), ...numbers.map(({ name }) => x.abs(x.cast(ref(rows, name), 'float')))];
  const named = sizes.map((size, i) => ({ name: `$size ${i}`, value: agg.sum(size) }));
  const units = rel.reduce(rows, [UNIT], named);
  const largest = named.map(({ name }) => ({ name: `${name} max`, value: agg.over(agg.max(ref(units, name)), {}) }));
  const beside = rel.window(units, largest);
  const parts = named.map(({ name }): Expr => x.coalesce(x.div(ref(beside, name), ref(beside, `${name} max`)), 0));
  return rel.extend(beside, { [SCORE]: parts.reduce((a, b) => x.add(a, b)) });
}

function byRarity(rows: Relation, keys: readonly string[]): Relation {
  const sized = rel.window(rows, { $peers: agg.over(agg.count(), { partitionBy: keys.map((key) => ref(rows, key)) }) });
  return rel.reduce(sized, [UNIT], { [SCORE]: agg.sum(x.div(x.float(1), ref(sized, '$peers'))) });
}

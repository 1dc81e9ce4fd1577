import { agg, anyValue, HushqlError, nodesOf, type Relation, ref, rel } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import { render, type Script, standard } from '@hushql/render';
import { UNIT } from '@hushql/rewriter';
import { compile, type Policy, rewrite } from 'hushql';
import { type People, type Request, ROW_NUMBER } from './messages.ts';

type Table = Policy['tables'][number];

/** Asks the rewriter who owns each row, so that the page follows no path itself. */
export function peopleOf({ sql, epsilon, delta }: Request, policy: Policy): People {
  const nodes = nodesOf(compile(sql, policy, { epsilon, delta }).rewritten.relation);
  const read = policy.tables.filter(
    ({ name, unit }) => unit && nodes.some((node) => node.kind === 'table' && node.name === name),
  );
  // The rows that are first summed by person have passed the query's joins and filters.
  const summed = nodes.find((node) => node.kind === 'reduce' && node.keys.includes(UNIT));
  const rows = summed?.kind === 'reduce' ? summed.input : nodes.findLast(hasUnit);
  const [first] = read;
  if (!rows || !first) {
    const hint = 'aggregate a private table';
    throw new HushqlError({ code: 'nobody-to-remove', message: 'this query reads nobody’s rows', hint });
  }
  // A row's number names a row of one table only.
  const tables = first.unit?.kind === 'row' ? [first] : read.filter(({ unit }) => unit?.kind === 'column');
  return {
    heaviest: heaviestOf(rows),
    owners: tables.map((table) => ({ path: table.source.table, script: ownersOf(table, policy) })),
    idName: idNameOf(first),
  };
}

function hasUnit({ columns }: Relation): boolean {
  return columns.some(({ name }) => name === UNIT);
}

function heaviestOf(rows: Relation): Script {
  const counts = rel.reduce(rows, [UNIT], { rows: agg.count() });
  const id = ref(counts, UNIT);
  const orderBy = [
    { expr: ref(counts, 'rows'), descending: true, nullsFirst: false },
    { expr: id, descending: false, nullsFirst: false },
  ];
  return render({ relation: rel.map(counts, { id }, { orderBy, limit: 1 }), names: ['id'] }, duckdb, {
    secret: 'bound',
  });
}

function ownersOf(table: Table, policy: Policy): Script {
  const number = { name: ROW_NUMBER, type: 'integer', domain: anyValue('integer') } as const;
  const tables = policy.tables.map((each) => (each === table ? { ...each, columns: [...each.columns, number] } : each));
  const sql = `SELECT ${standard.identifier(ROW_NUMBER)} FROM ${standard.identifier(table.name)}`;
  return rewrite(sql, { ...policy, tables }, { target: 'unit-preserving' }).script;
}

function idNameOf({ name, unit }: Table): string {
  return unit?.kind === 'column' ? `${unit.path.at(-1)?.table ?? name}.${unit.column}` : 'row';
}

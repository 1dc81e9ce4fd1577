import { agg, type Relation, ref, rel, type Table, x } from '@hushql/core';
import type { PathStep, Policy, PolicyTable } from '@hushql/policy';
import { type Ownership, type Rule, UNIT, type UnitKey } from '@hushql/rewriter';
import { UNIT_FAMILY } from '../ownership/keys.ts';
import { declared, isReferred, isUnique, unitColumn } from '../tables/catalog.ts';
import { asDeclared, stored, wantedBy } from '../tables/read.ts';

/**
 * Gives each row of a private table its unit. Who owns a row is taken on trust.
 * Paths are followed on the stored values: clamping a key into its declared range would hand many people's rows to one.
 */
export const attachUnit: Rule = {
  name: 'attach-unit',
  offers(node, { policy }) {
    if (node.kind !== 'table') return [];
    const table = declared(policy, node);
    if (!table.unit) return [];
    const apply = () => {
      const rows = withUnit(node, table, policy);
      const unit = ref(rows, UNIT);
      const outputs = [...asDeclared(node, table), { name: UNIT, value: unit }];
      return rel.map(rows, outputs, {
        filter: table.unit?.kind === 'row' ? undefined : x.isNotNull(unit),
        label: `${table.name} owned`,
      });
    };
    return [
      { needs: [], gives: 'unit-preserving', prepare: () => ({ ownership: ownership(node, table, policy), apply }) },
    ];
  },
};

function withUnit(node: Table, table: PolicyTable, policy: Policy): Relation {
  const { unit, source } = table;
  if (unit?.kind !== 'column') {
    return rel.window(
      stored(table, source, wantedBy(node)),
      { [UNIT]: agg.over(agg.rowNumber(), {}) },
      { label: `${table.name} numbered` },
    );
  }
  // Where the path ends by fetching the key that it joined on, the referring column is the id already.
  const last = unit.path.at(-1);
  const [steps, id] = last?.to === unit.column ? [unit.path.slice(0, -1), last.from] : [unit.path, unit.column];
  const link = (i: number, step: PathStep | undefined) =>
    step ? { name: `$from ${i}`, value: step.from } : { name: UNIT, value: id };
  return steps.reduce<Relation>(
    (rows, step, i) => {
      const next = declared(policy, step.table);
      const wanted = [{ name: `$to ${i}`, value: step.to }, link(i + 1, steps[i + 1])];
      const referred = { ...stored(next, next.source, wanted), key: step.to };
      return rel.join('inner', rows, referred, x.eq(ref(rows, `$from ${i}`), ref(referred, `$to ${i}`)), {
        label: `${table.name} via ${next.name}`,
      });
    },
    stored(table, source, [...wantedBy(node), link(0, steps[0])]),
  );
}

function ownership(node: Table, table: PolicyTable, policy: Policy): Ownership {
  const keys = new Map<string, UnitKey>();
  for (const { name, value } of wantedBy(node)) {
    const isKey = value === unitColumn(table) || isReferred(policy, table.name, value);
    if (isKey) keys.set(name, { family: familyOf(policy, table, value), padded: false });
  }
  const eachRow = table.unit?.kind === 'row' ? { single: true } : undefined;
  const idIsUnique = wantedBy(node).some(
    ({ name, value }) => keys.get(name)?.family === UNIT_FAMILY && isUnique(policy, table.name, value),
  );
  const rowsPerUnit = eachRow || idIsUnique ? 1 : (table.maxRowsPerUnit ?? Infinity);
  const constant = node.columns
    .map(({ name }) => name)
    .filter((name) => rowsPerUnit === 1 || keys.get(name)?.family === UNIT_FAMILY);
  return { tables: [table.name], rowsPerUnit, keys, constant: new Set(constant), eachRow };
}

/** A referring column is of the family of the key that it refers to. */
function familyOf(policy: Policy, table: PolicyTable, column: string): string {
  if (column !== unitColumn(table) || table.unit?.kind !== 'column') return JSON.stringify([table.name, column]);
  const [step] = table.unit.path;
  return step ? familyOf(policy, declared(policy, step.table), step.to) : UNIT_FAMILY;
}

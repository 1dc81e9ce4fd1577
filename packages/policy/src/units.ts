import { type Place, show, suggest } from './place.ts';
import type { PathStep, PolicyColumn, PolicyTable, PrivacyUnit } from './policy.ts';

type ColumnUnit = Extract<PrivacyUnit, { kind: 'column' }>;
type Tables = ReadonlyMap<string, PolicyTable>;

/** Checks that every path leads to an id, and that all tables agree on who owns a row. */
export function checkUnits(list: readonly PolicyTable[], place: Place): void {
  const tables = new Map(list.map((table) => [table.name, table]));
  const owned = list.flatMap((table) => {
    if (table.unit?.kind !== 'column') return [];
    const at = place.at(table.name, 'privacy_unit');
    return [{ table, unit: table.unit, at, id: follow(table, table.unit, tables, at) }];
  });

  for (const { unit, at, id } of owned) {
    checkAgreement(unit, tables, at);
    const [first] = owned;
    if (first && id.type !== first.id.type) {
      throw at.fault(
        `this unit id is ${id.type}, but that of ${show(first.table.name)} is ${first.id.type}`,
        'all units of a policy share one space of ids: declare one type for them, or write separate policies',
      );
    }
  }
}

/** The column at the end of the path. */
function follow(start: PolicyTable, unit: ColumnUnit, tables: Tables, place: Place): PolicyColumn {
  let current = start;
  for (const [i, step] of unit.path.entries()) {
    const at = place.at('path', i);
    const from = keyColumn(current, step.from, at.at(0));
    const next = tables.get(step.table);
    if (!next) throw at.at(1).fault(`there is no table ${show(step.table)}`, suggest(step.table, [...tables.keys()]));
    if (next.unit?.kind !== 'column') {
      throw at
        .at(1)
        .fault(
          `the path goes through ${show(next.name)}, which ${next.unit ? 'has no unit ids' : 'is public'}`,
          `give ${show(next.name)} a unit column, or end the path before it, at ${show(step.from)}`,
        );
    }
    const to = keyColumn(next, step.to, at.at(2));
    if (from.type !== to.type) {
      const message = `${show(from.name)} is ${from.type}, but refers to ${show(to.name)}, which is ${to.type}`;
      throw at.fault(message, 'declare the same type for both');
    }
    current = next;
  }
  return keyColumn(current, unit.column, typeof place.value === 'string' ? place : place.at('column'));
}

function keyColumn(table: PolicyTable, name: string, place: Place): PolicyColumn {
  const column = table.columns.find((column) => column.name === name);
  if (!column) {
    const names = table.columns.map((column) => column.name);
    const hint = `list it under \`columns\`, or ${suggest(name, names)}`;
    throw place.fault(`${show(table.name)} has no column ${show(name)}`, hint);
  }
  if (column.type === 'float' || column.type === 'decimal' || column.type === 'boolean') {
    const reason = column.type === 'boolean' ? 'has only two values' : 'is read as a double';
    const message = `${show(name)} cannot be a key: a ${column.type} ${reason}, which can merge two people`;
    throw place.fault(message, `declare ${show(name)} as \`integer\` or \`text\``);
  }
  return column;
}

/** If items went to an order's seller and orders to its buyer, removing one buyer would change many sellers' rows. */
function checkAgreement(unit: ColumnUnit, tables: Tables, place: Place): void {
  for (const [i, step] of unit.path.entries()) {
    const theirs = tables.get(step.table)?.unit as ColumnUnit;
    if (canonical(unit.path.slice(i + 1), unit.column) === canonical(theirs.path, theirs.column)) continue;
    const steps = [...unit.path.slice(0, i + 1), ...theirs.path].map((s) => `[${s.from}, ${s.table}, ${s.to}]`);
    const hint = theirs.path.some(({ table }) => table === step.table)
      ? `the path of ${show(step.table)} leads back to itself: name its unit column directly`
      : `continue as that table does: { path: [${steps.join(', ')}], column: ${theirs.column} }`;
    throw place.at('path', i).fault(`from here on, the path disagrees with the unit of ${show(step.table)}`, hint);
  }
}

/** A last step that fetches the very key it joined on says no more than its referring column. */
function canonical(path: readonly PathStep[], column: string): string {
  const last = path.at(-1);
  return last?.to === column ? canonical(path.slice(0, -1), last.from) : JSON.stringify([path, column]);
}

import { readColumn } from './columns.ts';
import { Place } from './place.ts';
import type { Policy, PolicyTable, PrivacyUnit, TableSource } from './policy.ts';
import { readFormat } from './read-format.ts';
import { readObject } from './read-object.ts';
import { readText } from './read-text.ts';
import { type PolicyInput, type SourceInput, type TableInput, UNIT_HINT } from './schema.ts';
import { checkShape } from './shape.ts';
import { checkSources, splitName, twinNamer } from './sources.ts';
import { checkUnits } from './units.ts';

/** Reads a policy from YAML or JSON text, or from an object. Any fault is a `HushqlError` coded `invalid-policy`. */
export function parsePolicy(source: string | PolicyInput): Policy {
  const root = new Place(typeof source === 'string' ? readText(source) : readObject(source));
  const place = root.at('tables');
  const inputs = place.inOrder(checkShape(root).tables);
  if (inputs.length === 0) throw place.fault('there are no tables', 'add the tables that analysts may query');

  const nameTwin = twinNamer(inputs);
  const tables = inputs.map(([name, input]) => readTable(name, input, place.at(name), nameTwin));
  checkUnits(tables, place);
  checkSources(tables, place);
  return { version: 1, tables };
}

function readTable(name: string, input: TableInput, place: Place, nameTwin: (name: string) => string): PolicyTable {
  const unit = readUnit(input, place);
  const columns = place
    .at('columns')
    .inOrder(input.columns)
    .map(([column, declared]) => readColumn(column, declared, place.at('columns', column)));
  if (columns.length === 0) throw place.at('columns').fault('there are no columns', 'add those that analysts may use');

  const { synthetic: twin, max_rows_per_unit: maxRows } = input;
  if (twin && twin.file === undefined && twin.table === undefined) {
    throw place.at('synthetic').fault('the twin has no source', 'give its `file` or its `table`');
  }
  if (unit?.kind === 'row' && maxRows !== undefined && maxRows !== 1) {
    throw place.at('max_rows_per_unit').fault('under `each_row` a unit is one row', 'remove it, or name a unit column');
  }
  const names = columns.map((column) => column.name);
  return {
    name,
    source: readSource(input, names, place, () => name),
    columns,
    unit,
    maxRowsPerUnit: unit?.kind === 'row' ? 1 : maxRows,
    synthetic: twin && readSource(twin, names, place.at('synthetic'), () => nameTwin(name)),
  };
}

function readSource(input: SourceInput, columns: readonly string[], place: Place, fallback: () => string): TableSource {
  const table = input.table === undefined ? [fallback()] : splitName(input.table, place.at('table'));
  return { table, file: input.file, format: readFormat(input, columns, place.at('format')) };
}

function readUnit(input: TableInput, place: Place): PrivacyUnit | undefined {
  if (input.public) {
    const key = (['privacy_unit', 'max_rows_per_unit', 'synthetic'] as const).find((key) => input[key] !== undefined);
    if (!key) return undefined;
    throw place.at(key).fault(`a public table has no \`${key}\``, `remove \`public\` or \`${key}\``, 'key');
  }
  const unit = input.privacy_unit;
  if (unit === undefined) {
    const hint = 'add `privacy_unit: COLUMN` to say who owns each row, or `public: true` if anyone may see them all';
    throw place.fault('the table is neither public nor has a privacy unit', hint, 'key');
  }
  if (typeof unit === 'string') return { kind: 'column', path: [], column: unit };

  const { each_row: eachRow, path, column } = unit;
  if (eachRow && (path || column)) {
    throw place.at('privacy_unit').fault('`each_row` takes no `path` or `column`', UNIT_HINT);
  }
  if (eachRow) return { kind: 'row' };
  if (column === undefined) throw place.at('privacy_unit').fault('`column` is missing', UNIT_HINT);
  return { kind: 'column', path: (path ?? []).map(([from, table, to]) => ({ from, table, to })), column };
}

import { HushqlError, isNumber, type Notice, nearest } from '@hushql/core';
import { withKeyTypes } from './keys.ts';
import { squeeze } from './links.ts';
import type { ColumnOutline, TableOutline } from './outline.ts';
import { findRoutes, type Route, type Unit } from './routes.ts';
import { comment, entry, inline } from './yaml.ts';

export interface DraftOptions {
  /** `TABLE.COLUMN`: the id of the people to protect. */
  readonly unit?: string | Unit | undefined;
  /** The tables that anyone may see. */
  readonly public?: readonly string[] | undefined;
  /** The tables in which each row is protected on its own. */
  readonly eachRow?: readonly string[] | undefined;
}

export interface Draft {
  /** Commented YAML. It is a valid policy if `open` is empty. */
  readonly text: string;
  /** The tables whose unit the owner has yet to choose. */
  readonly open: readonly string[];
  readonly notices: readonly Notice[];
}

/** The lines that say who owns a table's rows, and why the owner has to choose, if so. */
interface Ownership {
  readonly lines: readonly string[];
  readonly notice?: Notice;
}

const PREAMBLE = [
  'A draft policy. Analysts may see all of it, so take nothing in it from private rows.',
  'Check who owns the rows of each table: the guarantee rests on it. Remove the columns that nobody should query.',
  'Answers are more accurate with bounds that you know without looking at the data:',
  '  age: { type: integer, range: [0, 120] }',
  '  country: { type: text, values: [DE, FR, US] }',
  'Then run: hushql check --policy THIS_FILE',
];

/** Drafts a policy from what is known of the tables apart from their rows. It decides nothing that it is not sure of. */
export function draftPolicy(outlines: readonly TableOutline[], options: DraftOptions = {}): Draft {
  const named = (names: readonly string[] = []) => new Set(names.map((name) => find(name, outlines, 'table').name));
  const [shown, single] = [named(options.public), named(options.eachRow)];
  const unit = options.unit === undefined ? undefined : findUnit(options.unit, outlines);
  const twice = [...shown, ...single, unit?.table].find((name, i, all) => all.indexOf(name) < i);
  if (twice !== undefined) {
    throw invalid(
      `\`${twice}\` is named twice`,
      "a table is public, is protected by row or is the unit's, not two of these",
    );
  }
  const routes = unit && findRoutes(outlines, unit, new Set([...shown, ...single]));
  const tables = routes ? withKeyTypes(outlines, routes) : outlines;

  const drafted = tables.map((table) => {
    if (shown.has(table.name)) return { table, lines: ['public: true'] };
    if (single.has(table.name)) return { table, lines: [entry('privacy_unit', { each_row: true })] };
    return { table, ...ownership(table, routes?.get(table.name)) };
  });
  const lines = [
    ...PREAMBLE.map(comment),
    'version: 1',
    'tables:',
    ...indent(drafted.flatMap(({ table, lines }, i) => [...(i > 0 ? [''] : []), ...tableLines(table, lines)])),
  ];
  return {
    text: `${lines.join('\n')}\n`,
    open: drafted.flatMap((each) => ('notice' in each ? each.table.name : [])),
    notices: drafted.flatMap((each) => ('notice' in each && each.notice) || []),
  };
}

function ownership({ name, columns, references = [] }: TableOutline, routes: readonly Route[] | undefined): Ownership {
  const [route, second] = routes ?? [];
  if (route && !second) {
    const isOneRow = route.path.length === 0 && columns.some(({ name, unique }) => name === route.column && unique);
    const caveat = route.guessed ? `  ${comment('guessed from names: check it')}` : '';
    return { lines: [unitLine(route) + caveat, ...(isOneRow ? ['max_rows_per_unit: 1'] : [])] };
  }
  const choose = (code: string, problem: string, choices: readonly string[]): Ownership => ({
    lines: [`TO DO: this table ${problem}. Keep one of these lines.`, ...choices].map(comment),
    notice: { code, message: `\`${name}\` ${problem}: choose for it at the TO DO in the draft.` },
  });
  if (routes && second) return choose('several-paths', 'has more than one path to the unit', routes.map(unitLine));
  const choices = [
    'privacy_unit: COLUMN              # the column that says whose row it is',
    'privacy_unit: { each_row: true }  # each row is a different person',
    'public: true                      # anyone may see every row',
  ];
  if (!routes) return choose('no-unit', 'has no privacy unit yet', choices);
  const wide = references.some(({ from }) => from.length > 1) ? ' (a key of several columns cannot be a step)' : '';
  return choose('no-path', `has no path to the unit${wide}`, choices);
}

function unitLine({ path, column }: Route): string {
  const steps = path.map(({ from, table, to }) => [from, table, to]);
  return entry('privacy_unit', steps.length === 0 ? column : { path: steps, column });
}

function tableLines(table: TableOutline, owner: readonly string[]): string[] {
  const source = (['file', 'format', 'table'] as const).flatMap((key) => (table[key] ? entry(key, table[key]) : []));
  return [
    `${inline(table.name)}:`,
    ...indent([...source, ...(table.remarks ?? []).map(comment), ...owner, 'columns:']),
    ...indent(indent(table.columns.map(columnLine))),
  ];
}

function columnLine({ name, type, range, values, notNull, unique }: ColumnOutline): string {
  if (type === undefined) return comment(`${inline(name)} is left out: a policy cannot declare it`);
  if (!range && !values && !notNull && !unique) return entry(name, type);
  const listed = values?.map((value) => (isNumber(type) ? value : String(value)));
  return entry(name, {
    type,
    range: values ? undefined : range,
    values: listed,
    nullable: notNull ? false : undefined,
    unique: unique || undefined,
  });
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

function findUnit(unit: string | Unit, tables: readonly TableOutline[]): Unit {
  const asked = typeof unit === 'string' ? splitUnit(unit, tables) : unit;
  const table = find(asked.table, tables, 'table');
  const usable = table.columns.filter(({ type }) => type !== undefined);
  return { table: table.name, column: find(asked.column, usable, `column of \`${table.name}\``).name };
}

/** Either name may hold a dot. */
function splitUnit(text: string, tables: readonly TableOutline[]): Unit {
  const splits = [...text.matchAll(/\./g)].map(({ index }) => [text.slice(0, index), text.slice(index + 1)] as const);
  const split = splits.find(([name]) => matching(name, tables).length > 0) ?? splits.at(-1);
  if (!split) throw invalid(`the unit \`${text}\` is not TABLE.COLUMN`, 'name the id of a person, as in users.id');
  return { table: split[0], column: split[1] };
}

interface Named {
  readonly name: string;
  readonly table?: string | undefined;
}

function matching<T extends Named>(name: string, items: readonly T[]): T[] {
  const exact = items.filter((item) => item.name === name || item.table === name);
  return exact.length > 0 ? exact : items.filter((item) => squeeze(item.name) === squeeze(name));
}

function find<T extends Named>(name: string, items: readonly T[], what: string): T {
  const [found, second] = matching(name, items);
  if (found && !second) return found;
  const names = items.map((item) => item.name);
  const near = nearest(name, names);
  const hint = near === undefined ? `use one of ${names.slice(0, 20).join(', ')}` : `did you mean \`${near}\`?`;
  throw invalid(`no ${what} is named \`${name}\``, hint);
}

function invalid(message: string, hint: string): HushqlError {
  return new HushqlError({ code: 'invalid-option', message, hint });
}

import type { ScalarType, Value } from '@hushql/core';
import type { CellFormat, FileFormat } from '@hushql/policy';
import { readMoment } from './dates.ts';
import { numberReader, toInteger } from './numbers.ts';

export interface FileColumn {
  readonly name: string;
  readonly type: ScalarType;
  /** A declared value is never taken for a missing one: NA may be Namibia. */
  readonly values?: readonly Value[] | undefined;
}

/** Only JSON has numbers, which no format respells. */
export type Cell = string | number;

/** Gives the value as DuckDB spells it, `null` for a missing one, and `undefined` for one that cannot be read. */
export type CellReader = (cell: Cell) => string | null | undefined;

/** What can only mean "missing" where a number, a date or a boolean belongs. */
const MISSING = /^(|na|n\/a|n\.a\.|#n\/a|<na>|nan|nat|null|none|nil|\\n|[-–—.?]|--)$/i;
const TRUE = /^(true|t|yes|y|on|1([.,]0+)?|wahr|ja|vrai|oui|verdadero|s[iíì]|vero)$/i;
const FALSE = /^(false|f|no|n|off|0([.,]0+)?|falsch|nein|faux|non|falso)$/i;
/** Bytes that were not valid in the file's encoding, or what no engine holds. */
const DAMAGED = /[\0\uFFFD\p{Cs}]/u;

/** The text is one of the usual ways to write that there is no value. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** The format of one column's cells. */
export function formatOf({ name, values }: FileColumn, { columns = {}, ...shared }: FileFormat): CellFormat {
  const format = { ...shared, ...(Object.hasOwn(columns, name) ? columns[name] : {}) };
  return { ...format, nulls: format.nulls?.filter((text) => !values?.includes(text)) };
}

/** The result depends on the cell and the format alone. */
export function cellReader(type: ScalarType, format: CellFormat): CellReader {
  const nulls = new Set(['', ...(format.nulls ?? [])]);
  if (type === 'text') {
    return (cell) => {
      const text = format.trim ? String(cell).trim() : String(cell);
      return nulls.has(text) ? null : DAMAGED.test(text) ? undefined : text;
    };
  }
  const [written, native] = [valueReader(type, format), valueReader(type, { dates: format.dates })];
  return (cell) => {
    const text = String(cell).trim();
    if (nulls.has(text)) return null;
    const read = typeof cell === 'number' ? native : written;
    return read(text) ?? (isMissing(text) ? null : read(narrowed(text)));
  };
}

/** Full-width digits and signs as ASCII. Normalising all of the text would also make 10² into 102. */
function narrowed(text: string): string {
  return text.replace(/[！-～]+/g, (wide) => wide.normalize('NFKC'));
}

function valueReader(type: Exclude<ScalarType, 'text'>, format: CellFormat): (text: string) => string | undefined {
  if (type === 'date' || type === 'timestamp') return (text) => readMoment(text, type, format);
  if (type === 'boolean') return (text) => (TRUE.test(text) ? 'true' : FALSE.test(text) ? 'false' : undefined);
  const read = numberReader(format);
  return (text) => {
    const number = read(text);
    if (number === undefined) return undefined;
    return type === 'integer' ? toInteger(number) : Number.isFinite(Number(number)) ? number : undefined;
  };
}

import { type CellFormat, type FileFormat, STANDARD_FORMAT } from './format.ts';
import { type Place, show, suggest } from './place.ts';
import type { SourceInput } from './schema.ts';

/** The format of a table or its twin, whose columns are `columns`. */
export function readFormat(source: SourceInput, columns: readonly string[], place: Place): FileFormat | undefined {
  const { file, format } = source;
  if (format === undefined) return undefined;
  if (file === undefined) throw place.fault('only a file has a format', 'add its `file`, or remove `format`', 'key');
  if (format === 'standard') return STANDARD_FORMAT;

  checkMarks(format, place);
  for (const [name, own] of Object.entries(format.columns ?? {})) {
    const at = place.at('columns', name);
    if (!columns.includes(name)) throw at.fault(`there is no column ${show(name)}`, suggest(name, columns), 'key');
    checkMarks({ ...format, ...own }, at);
  }
  return format;
}

function checkMarks({ decimal = STANDARD_FORMAT.decimal, thousands }: CellFormat, place: Place): void {
  if (decimal !== thousands) return;
  const hint = 'write `decimal: ".", thousands: ","` for 1,234.5, or `decimal: ",", thousands: "."` for 1.234,5';
  throw place.at('thousands').fault(`${show(decimal)} is the decimal mark too`, hint);
}

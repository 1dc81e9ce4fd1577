import { isNumber, isTemporal } from '@hushql/core';
import { type Cell, cellReader, type FileColumn, isMissing } from '@hushql/dialect-duckdb/files';

/** What a cell shows of how its column is written. */
export type Sign =
  /** Any cell that is not missing. */
  | 'cell'
  /** Not of the column's type in any format. */
  | 'foreign'
  // Numbers: with no mark; only a point or only a comma can be the decimal mark; `1.234` and `1,234`, where either can.
  | 'unmarked'
  | `decimal${Mark}`
  | `either${Mark}`
  /** An `either` that ends in 0. */
  | 'round'
  /** A mark stands between its groups, with this as the decimal mark. */
  | `grouped${Mark}`
  /** Not a whole number, with this as the decimal mark. */
  | `fraction${Mark}`
  /** Digits that are more a code than a number, such as 007. */
  | 'code'
  // Dates: readable in one order only; a different day in each; the same in both;
  // a year of two digits; a bare number; a time of day.
  | 'dmy'
  | 'mdy'
  | 'either-order'
  | 'symmetric'
  | 'short-year'
  | 'count'
  | 'timed'
  // Text: with spaces around it; a declared value but for those; anything but two capitals.
  | 'padded'
  | 'padded-value'
  | 'word';

export type Mark = '.' | ',';

export interface Tally {
  readonly column: FileColumn;
  count(sign: Sign): number;
  /** The spellings of a missing value that it holds. */
  readonly missing: ReadonlySet<string>;
}

const POINT = { decimal: '.', thousands: ',' } as const;
const COMMA = { decimal: ',', thousands: '.' } as const;
const NUMBER = { '.': cellReader('float', POINT), ',': cellReader('float', COMMA) };
const INTEGER = { '.': cellReader('integer', POINT), ',': cellReader('integer', COMMA) };
const ISO = cellReader('timestamp', {});
const ordered = (dates: 'ymd' | 'dmy' | 'mdy') => cellReader('timestamp', { dates, century: 2000 });
const ORDERS = { ymd: ordered('ymd'), dmy: ordered('dmy'), mdy: ordered('mdy') };
const BOOLEAN = cellReader('boolean', {});

export function createTally(column: FileColumn): Tally & { add(cell: Cell): void } {
  const counts = new Map<Sign, number>();
  const missing = new Set<string>();
  const values = new Set(column.values);
  const note = (sign: Sign) => void counts.set(sign, (counts.get(sign) ?? 0) + 1);
  return {
    column,
    missing,
    count: (sign) => counts.get(sign) ?? 0,
    add(cell) {
      const text = String(cell).trim();
      if (isMissing(text)) {
        missing.add(text);
        return;
      }
      note('cell');
      if (isNumber(column.type)) numberSigns(typeof cell === 'number' ? cell : text, note);
      else if (isTemporal(column.type)) momentSigns(text, note);
      else if (column.type === 'boolean') {
        if (!BOOLEAN(text)) note('foreign');
      } else {
        if (text !== String(cell)) note('padded');
        if (values.has(text) && !values.has(String(cell))) note('padded-value');
        if (!/^[A-Z]{2}$/.test(text)) note('word');
      }
    },
  };
}

function numberSigns(cell: Cell, note: (sign: Sign) => void): void {
  const text = String(cell);
  if (typeof cell === 'string' && /^(0\d+|\+?\d{19,})$/.test(text) && (text[0] === '0' || !INTEGER['.'](text)))
    note('code');
  const marks = (['.', ','] as const).filter((mark) => NUMBER[mark](cell));
  if (marks.length === 0) {
    note('foreign');
    return;
  }
  // Prices that happen to be whole are still written 12.00, and integers with gaps 12.0.
  for (const mark of marks) if (!INTEGER[mark](cell) || text.endsWith(`${mark}00`)) note(`fraction${mark}`);
  if (typeof cell === 'number') return;

  const held = (['.', ','] as const).filter((mark) => text.includes(mark));
  for (const mark of marks) if (held.some((other) => other !== mark)) note(`grouped${mark}`);
  if (held[0] === undefined) note('unmarked');
  else if (marks.length === 1) note(`decimal${marks[0] as Mark}`);
  else {
    note(`either${held[0]}`);
    if (/0\D*$/.test(text)) note('round');
  }
}

function momentSigns(text: string, note: (sign: Sign) => void): void {
  const iso = ISO(text);
  const [dmy, mdy] = iso ? [iso, iso] : [ORDERS.dmy(text), ORDERS.mdy(text)];
  const moment = dmy ?? mdy ?? ORDERS.ymd(text);
  if (!moment) {
    note(/^-?\d+([.,]\d+)?$/.test(text) ? 'count' : 'foreign');
    return;
  }
  if (!moment.endsWith(' 00:00:00')) note('timed');
  if (iso) return;
  if (!/(^|[^\d:+])\d{4}(\D|$)/.test(text.replace(/\d\d?:.*/, ''))) note('short-year');
  if (dmy === mdy) note(dmy ? 'symmetric' : 'either-order');
  else note(dmy && mdy ? 'either-order' : dmy ? 'dmy' : 'mdy');
}

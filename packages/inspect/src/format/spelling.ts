import { isNumber, isTemporal } from '@hushql/core';
import { formatOf } from '@hushql/dialect-duckdb/files';
import type { CellFormat, FileFormat } from '@hushql/policy';
import { MARKERS } from './survey.ts';
import type { Mark, Tally } from './tally.ts';

/** Something that the data cannot settle. It holds no value from the data. */
export interface Doubt {
  /** The keys of the format that it leaves open. */
  readonly keys: readonly (keyof FileFormat)[];
  readonly problem: string;
  /** What to add to the format. */
  readonly choices: string;
  /** Either reading is usable, so it is no reason to stop. */
  readonly mild?: boolean;
}

/** What a column's cells call for. It leaves out the keys that make no difference to them. */
export interface Spelling {
  readonly format: CellFormat;
  readonly doubts: readonly Doubt[];
}

const OTHER = { '.': ',', ',': '.' } as const;

/** Settles how one column is written, from its own cells first and then from those of the others. */
export function spellingOf(tally: Tally, all: readonly Tally[], file: FileFormat): Spelling {
  const { type } = tally.column;
  const pinned = formatOf(tally.column, file);
  if (isNumber(type)) return numbers(tally, all, pinned, file.delimiter);
  if (isTemporal(type)) return dates(tally, all, pinned);
  return type === 'text' ? texts(tally, all, pinned) : { format: {}, doubts: [] };
}

function numbers(tally: Tally, all: readonly Tally[], pinned: CellFormat, delimiter: string | undefined): Spelling {
  const { count, column } = tally;
  if (count('decimal.') + count('decimal,') + count('either.') + count('either,') === 0)
    return { format: {}, doubts: [] };
  const decimal = pinned.decimal ?? (pinned.thousands === ',' ? '.' : decimalMark(tally, all, delimiter));
  if (decimal)
    return { format: { decimal, thousands: count(`grouped${decimal}`) > 0 ? OTHER[decimal] : undefined }, doubts: [] };
  const problem =
    count('decimal.') > 0
      ? `\`${column.name}\` has both decimal points and decimal commas`
      : `a number such as 1${count('either,') > 0 ? ',' : '.'}234 in \`${column.name}\` is ambiguous: it may be over a thousand or just over one`;
  const choices = '`decimal: ".", thousands: ","` or `decimal: ",", thousands: "."`';
  return { format: {}, doubts: [{ keys: ['decimal', 'thousands'], problem, choices }] };
}

function decimalMark({ count, column }: Tally, all: readonly Tally[], delimiter: string | undefined): Mark | undefined {
  const [points, commas] = [count('decimal.'), count('decimal,')];
  const isOpen = count('either.') + count('either,') > 0;
  // The fewer are then reported as unreadable, unless there are cells that would be misread.
  if (points > 0 && commas > 0) return isOpen || points === commas ? undefined : points > commas ? '.' : ',';
  if (points + commas > 0) return points > 0 ? '.' : ',';

  const [shown, rival] = (['.', ','] as const).filter((mark) => all.some((other) => other.count(`decimal${mark}`) > 0));
  if (shown && !rival) return shown;
  if (count('either.') > 0 && count('either,') > 0) return undefined;
  const mark = count('either,') > 0 ? ',' : '.';
  const breaksType = column.type === 'integer' && count(`fraction${mark}`) > 0;
  // Where the comma is the decimal mark, spreadsheets put semicolons between cells.
  if (mark === '.' && delimiter !== ';') return breaksType ? undefined : '.';
  // With a fixed number of decimals no number would lack the mark, and otherwise none would end in 0.
  return breaksType || (count('unmarked') > 0 && count('round') > 0) ? OTHER[mark] : undefined;
}

function dates(tally: Tally, all: readonly Tally[], pinned: CellFormat): Spelling {
  const { count } = tally;
  const name = `\`${tally.column.name}\``;
  const open = (problem: string, choices: string): Spelling => ({
    format: {},
    doubts: [{ keys: ['dates'], problem, choices }],
  });
  const needsOrder = pinned.dates === undefined && count('dmy') + count('mdy') + count('either-order') > 0;
  if (count('short-year') > 0 && (needsOrder || pinned.century === undefined)) {
    const century = pinned.century === undefined && '`century: 1950` for the years 1950 to 2049';
    const order = needsOrder && 'one of `dates: dmy`, `dates: mdy` and `dates: ymd`';
    return open(`the years in ${name} have two digits`, [century, order].filter(Boolean).join(', and '));
  }
  if (pinned.dates !== undefined) return { format: {}, doubts: [] };
  if (count('count') * 2 > count('cell')) {
    return open(`${name} holds numbers for dates`, '`dates: excel`, `dates: unix` or `dates: unix-ms`');
  }
  if (!needsOrder && count('symmetric') === 0) return { format: {}, doubts: [] };

  const choices = '`dates: dmy` (the day first) or `dates: mdy` (the month first)';
  const shownBy = (tallies: readonly Tally[]) =>
    (['dmy', 'mdy'] as const).filter((order) => tallies.some((each) => each.count(order) > 0));
  const own = shownBy([tally]);
  if (own.length > 1) return open(`some dates in ${name} have the day first, and others the month`, choices);
  const [order, rival] = own.length > 0 ? own : shownBy(all);
  if (order && !rival) return { format: { dates: order }, doubts: [] };
  if (needsOrder)
    return open(`a date such as 03/04/2025 in ${name} is ambiguous: it may be in April or March`, choices);
  // They all read alike in both orders, as 01/01/2025 does.
  return { format: { dates: 'dmy' }, doubts: [] };
}

function texts({ count, column, missing }: Tally, all: readonly Tally[], pinned: CellFormat): Spelling {
  const trim = count('padded-value') > 0 || count('padded') * 2 > count('cell') ? true : undefined;
  if (pinned.nulls) return { format: { trim }, doubts: [] };
  const isProven = (text: string) => all.some((other) => other.column.type !== 'text' && other.missing.has(text));
  const nulls = [...missing].filter(
    (text) => text !== '' && !column.values?.includes(text) && (MARKERS.includes(text) || isProven(text)),
  );
  // Among codes such as DE and FR, NA is as likely to be Namibia or North America.
  if (!nulls.includes('NA') || column.values || count('cell') === 0 || count('word') > 0) {
    return { format: { trim, nulls: nulls.length > 0 ? nulls : undefined }, doubts: [] };
  }
  const isNull = isProven('NA');
  const problem = `NA in \`${column.name}\` may be a code or a missing value, and reads as ${isNull ? 'missing' : 'a code'}`;
  const choices = isNull ? '`nulls: []` to keep it as text' : '`nulls: [NA]` to read it as NULL';
  return {
    format: { trim, nulls: isNull ? nulls : nulls.filter((text) => text !== 'NA') },
    doubts: [{ keys: [], problem, choices, mild: true }],
  };
}

import type { ScalarType } from '@hushql/core';
import type { FileFormat } from '@hushql/policy';
import { type FileColumn, formatOf } from './cells.ts';

const LEAP_YEAR = '(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:0[48]|[2468][048]|[13579][26])00)';
const MONTH_AND_DAY = '(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)';
const DAY = `(?:(?!0000)\\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)`;
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d{1,6})?Z?';
const NEVER = '"\\r\\n\\0\\uFFFD';

export function quoteRegex(text: string): string {
  return text.replace(/[^\w]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * A pattern for a plain line, less its end: one that DuckDB splits as `splitRecord` does, and whose cells it casts to
 * what `cellReader` gives. `columns` has an entry for each cell, which is `undefined` where it is not read.
 */
export function plainLine(columns: readonly (FileColumn | undefined)[], format: FileFormat, delimiter: string): string {
  const mark = quoteRegex(delimiter);
  const [bare, quoted] = [`[^${mark}${NEVER}]*`, `[^${NEVER}]*(?:""[^${NEVER}]*){0,1000}`];

  // No cell matches in two ways, or a wide line that fails at its end would take exponential time.
  function cell(column: FileColumn | undefined): string {
    if (!column) return `(?:${bare}|"${quoted}")`;
    const { nulls = [], trim, decimal = '.' } = formatOf(column, format);
    const spelt = nulls.filter(Boolean).map((text) => quoteRegex(text.replaceAll('"', '""')));
    const notNull = spelt.length > 0 ? `(?!"?(?:${spelt.join('|')})"?[${mark}\\r\\n])` : '';
    if (column.type === 'text') {
      const space = `[^\\S${mark}\\r\\n]`;
      return notNull + (trim ? `(?:(?!${space})${bare}(?<!${space})|"(?!\\s)${quoted}(?<!\\s)")` : cell(undefined));
    }
    const unquoted = plainValue(column.type, decimal, decimal !== delimiter);
    return `(?:${notNull}(?:${unquoted}|"(?:${plainValue(column.type, decimal, true)})")|NA|""|)`;
  }
  return columns.map(cell).join(mark);
}

function plainValue(type: Exclude<ScalarType, 'text'>, decimal: string, hasFraction: boolean): string {
  switch (type) {
    case 'integer':
      return `-?\\d{1,18}${decimal === '.' ? '(?:\\.0{1,2})?' : ''}`;
    case 'float':
    case 'decimal':
      return `-?\\d{1,30}${hasFraction ? `(?:[${decimal}]\\d{1,40})?` : ''}(?:[eE][-+]?\\d\\d?)?`;
    case 'boolean':
      return '[tT]rue|[fF]alse|TRUE|FALSE|[tf01]';
    case 'date':
      return DAY;
    case 'timestamp':
      return `${DAY}(?:[ T]${TIME})?`;
  }
}

import type { ScalarType } from '@hushql/core';
import type { Cell } from '@hushql/dialect-duckdb/files';
import { createTally, type Tally } from '../format/tally.ts';

/** A typo or a line of totals should not turn a column into text. They are reported when it is read. */
const MAX_FOREIGN = 0.05;

/** The type that a column's first cells suggest. Whether its numbers are whole is known once its format is. */
export function likelyType(cells: readonly Cell[]): ScalarType {
  for (const type of ['float', 'timestamp', 'boolean'] as const) {
    const tally = createTally({ name: '', type });
    for (const cell of cells) tally.add(cell);
    if (tally.count('cell') === 0) break;
    if (!holds(tally, 0)) continue;
    if (type === 'float') return tally.count('fraction.') + tally.count('fraction,') > 0 ? 'float' : 'integer';
    if (type === 'timestamp') return tally.count('timed') > 0 ? 'timestamp' : 'date';
    // A lone letter, such as the F of a column of sexes, is a code unless both answers are there.
    const words = new Set(cells.map((cell) => String(cell).trim().toLowerCase()));
    const has = (pair: string) => [...pair].every((letter) => words.has(letter));
    if (has('tf') || has('yn') || [...words].some((word) => /^(true|false|yes|wahr|falsch|vrai|faux)$/.test(word)))
      return type;
  }
  return 'text';
}

/** The type that all of a column's cells bear out. `plainRows` more of them fit the type that was tallied. */
export function finalType(tally: Tally, plainRows: number, decimal: '.' | ',' | undefined): ScalarType {
  const { count, column } = tally;
  if (!holds(tally, plainRows)) return 'text';
  if (column.type === 'date') return count('timed') > 0 ? 'timestamp' : 'date';
  if (column.type !== 'integer' && column.type !== 'float') return column.type;
  const fractions = decimal ? count(`fraction${decimal}`) : count('fraction.') + count('fraction,');
  // The plain rows of a float were not split, and may hold fractions.
  return fractions > 0 || (column.type === 'float' && plainRows > 0) ? 'float' : 'integer';
}

function holds({ count }: Tally, plainRows: number): boolean {
  const cells = count('cell') + plainRows;
  return count('code') === 0 && count('foreign') + count('count') <= Math.max(cells * MAX_FOREIGN, cells >= 5 ? 1 : 0);
}

import type { AsyncDuckDBConnection } from '@duckdb/duckdb-wasm';

type Table = Awaited<ReturnType<AsyncDuckDBConnection['query']>>;

/** An Arrow table's rows, with cells that `decodeRows` reads. Columns go by position, since names can repeat. */
export function rowsOf(table: Table): unknown[][] {
  return table.batches.flatMap((batch) => {
    const columns = batch.schema.fields.map((_, i) => {
      const column = batch.getChildAt(i);
      const type = String(column?.type);
      const counts: ArrayLike<bigint> = column?.data[0]?.values;
      return (row: number): unknown => {
        if (!column?.isValid(row)) return null;
        // Arrow's own getter drops the microseconds, and throws on a year far from now.
        if (type.startsWith('Timestamp<MICRO')) return timestampOf(counts[row] ?? 0n);
        return type.startsWith('Date') ? new Date(column.get(row)) : column.get(row);
      };
    });
    return Array.from({ length: batch.numRows }, (_, row) => columns.map((cell) => cell(row)));
  });
}

function timestampOf(micros: bigint): string | null {
  const fraction = ((micros % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const second: string | null = new Date(Number((micros - fraction) / 1000n)).toJSON();
  return second && `${second.slice(0, -5)}.${String(fraction).padStart(6, '0')}`;
}

import type { Operation } from './thrift.ts';

interface Vector {
  readonly values: readonly unknown[];
  /** One bit a row. Trailing zero bytes are left off. */
  readonly nulls: Uint8Array;
}

/** Turns the columns that an operation has fetched into rows. A BIGINT is a bigint, and a DECIMAL is text. */
export function rowsOf(operation: Operation): unknown[][] {
  return operation.getData().flatMap(({ columns = [] }) => {
    const cells = columns.map((column) => {
      const { values, nulls } = Object.values(column).find(Boolean) as unknown as Vector;
      return values.map((value, i) =>
        ((nulls[i >> 3] ?? 0) >> (i & 7)) & 1 ? null : column.i64Val ? wide(value) : value,
      );
    });
    return (cells[0] ?? []).map((_, i) => cells.map((column) => column[i]));
  });
}

function wide(value: unknown): bigint {
  const { buffer, offset } = value as { buffer: Buffer; offset: number };
  return buffer.readBigInt64BE(offset);
}

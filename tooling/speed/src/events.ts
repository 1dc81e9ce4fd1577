import type { PolicyInput } from 'hushql';

export const ROWS_PER_UNIT = 8;

/** Rows of a table of many small units, from a source of the numbers `id` below `rows`. Every engine reads it alike. */
export function events(rows: number, numbers: string): string {
  const mixed = (factor: number) => `((id * ${factor} % 1000003) * (id % 999983 + ${factor}) % 2147483647)`;
  return `SELECT ${mixed(48271)} % ${Math.round(rows / ROWS_PER_UNIT)} AS unit, 1 + ${mixed(16807)} % 8 AS kind,
    ${mixed(69621)} % ${Math.ceil(rows / 1000)} AS place, ${mixed(39373)} % 100 AS quantity,
    CAST(${mixed(40692)} % 50000 AS float) / 100 AS amount FROM ${numbers}`;
}

export type Declared = 'bounds' | 'nothing' | 'each row';

/** The eight kinds are always listed, and the places never. */
export function eventsPolicy(declared: Declared, table = 'events'): PolicyInput {
  const ranged = declared !== 'nothing';
  const columns = {
    unit: 'integer',
    place: 'integer',
    kind: { type: 'integer', range: [1, 8], nullable: false },
    quantity: ranged ? { type: 'integer', range: [0, 100], nullable: false } : 'integer',
    amount: ranged ? { type: 'float', range: [0, 500], nullable: false } : 'float',
  } satisfies PolicyInput['tables'][string]['columns'];
  const privacy_unit = declared === 'each row' ? ({ each_row: true } as const) : 'unit';
  const rows = declared === 'bounds' ? { max_rows_per_unit: 30 } : {};
  return { version: 1, tables: { events: { table, privacy_unit, columns, ...rows } } };
}

export const SUMS = ['count(*)', 'sum(quantity)', 'sum(amount)'];
export const totalsBy = (key: string, table = 'events') =>
  `SELECT ${key}, ${SUMS.join(', ')} FROM ${table} GROUP BY ${key}`;

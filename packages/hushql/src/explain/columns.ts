import { type Column, fromOrdinal, isTemporal, type ScalarType, toOrdinal } from '@hushql/core';

/** A number, an ISO date or timestamp, or null for an open end. */
export type Bound = number | string | null;

export interface GraphColumn {
  readonly name: string;
  readonly type: ScalarType;
  /** For numbers, dates and timestamps: closed intervals. There are none where the column can only be NULL. */
  readonly range?: readonly (readonly [Bound, Bound])[];
  /** For text and booleans: every possible value, or null for any text. */
  readonly values?: readonly (string | boolean)[] | null;
  readonly nullable: boolean;
}

export function explainColumn({ name, type, domain }: Column): GraphColumn {
  const { nullable } = domain;
  if (domain.kind === 'discrete') return { name, type, values: domain.values?.toSorted() ?? null, nullable };
  const whole = type === 'integer' || type === 'date';
  const range = domain.intervals
    .map(([low, high]) => (whole ? ([Math.ceil(low), Math.floor(high)] as const) : ([low, high] as const)))
    .filter(([low, high]) => low <= high)
    .map(([low, high]) => [boundOf(low, type), boundOf(high, type)] as const);
  return { name, type, range, nullable };
}

function boundOf(ordinal: number, type: ScalarType): Bound {
  if (!Number.isFinite(ordinal)) return null;
  if (!isTemporal(type)) return ordinal + 0;
  const onCalendar = ordinal >= toOrdinal('0001-01-01', type) && ordinal <= toOrdinal('9999-12-31 23:59:59', type);
  return onCalendar ? String(fromOrdinal(ordinal, type)).replace(' ', 'T') : null;
}

const MAX_SHOWN = 6;

/** A column's possible values on one short line: `[1, 5], 9 or NULL`. */
export function showRange({ range, values, nullable }: GraphColumn): string {
  const parts = range?.map(showInterval) ?? values?.map(showValue) ?? ['any'];
  if (parts.length === 0) return nullable ? 'NULL' : 'no value';
  const shown = parts.length > MAX_SHOWN ? [...parts.slice(0, MAX_SHOWN - 1), '…', parts.at(-1)] : parts;
  return `${shown.join(', ')}${parts.length > MAX_SHOWN ? ` (${parts.length} in all)` : ''}${nullable ? ' or NULL' : ''}`;
}

function showInterval([low, high]: readonly [Bound, Bound]): string {
  if (low === null && high === null) return 'any';
  const [from, to] = [showBound(low), showBound(high)];
  return from === to ? from : `${low === null ? '(-∞' : `[${from}`}, ${high === null ? '∞)' : `${to}]`}`;
}

/** Bounds are rounded outward as they are computed, which 12 digits hide. */
function showBound(bound: Bound): string {
  if (typeof bound !== 'number' || Number.isSafeInteger(bound)) return String(bound);
  return Math.abs(bound) < 1e-300 ? '0' : String(Number(bound.toPrecision(12)));
}

function showValue(value: string | boolean): string {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
}

import { bug, type ScalarType, type Value } from '@hushql/core';
import type { Script } from './script.ts';

/** Turns what an engine's client returns into Values. Clients give numbers, bigints, text, dates or objects that print. */
export function decodeRows(rows: readonly (readonly unknown[])[], columns: Script['columns']): Value[][] {
  return rows.map((row) => columns.map(({ type }, i) => decode(row[i], type)));
}

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d:\d\d)(\.\d{1,6})?\d*Z?)?$/;

function decode(cell: unknown, type: ScalarType): Value {
  if (cell === null || cell === undefined) return null;
  switch (type) {
    case 'integer': {
      const number = Number(cell);
      if (Number.isSafeInteger(number)) return number + 0;
      if (!Number.isFinite(number)) return null;
      return BigInt(typeof cell === 'number' ? Math.round(cell) : String(cell).replace(/\.\d*$/, '')).toString();
    }
    case 'float':
    case 'decimal':
      return Number.isFinite(Number(cell)) ? Number(cell) + 0 : null;
    case 'text':
      return cell instanceof Uint8Array ? new TextDecoder('utf-8', { ignoreBOM: true }).decode(cell) : String(cell);
    case 'boolean': {
      const text = String(cell).toLowerCase();
      if (['true', 't', '1'].includes(text)) return true;
      if (['false', 'f', '0'].includes(text)) return false;
      throw bug('the engine gave something else for a boolean');
    }
    case 'date':
    case 'timestamp': {
      const [, day, time = '00:00:00', fraction = ''] =
        MOMENT.exec(cell instanceof Date ? (cell.toJSON() ?? '') : String(cell)) ?? [];
      if (!day) return null;
      return type === 'date' ? day : `${day} ${time}${fraction.replace(/\.?0*$/, '')}`;
    }
  }
}

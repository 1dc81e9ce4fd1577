import { fromOrdinal, type ScalarType, toOrdinal } from '@hushql/core';
import { type Place, show } from './place.ts';

const DATE = /^(?!0000)\d{4}-\d\d-\d\d$/;
const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:[ T]((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(\.\d{1,6})?)?)?$/;

/** A bound or a listed value, as a constant of the column's type. */
export function readValue(value: unknown, type: ScalarType, place: Place): boolean | number | string {
  const wrong = (hint: string) => place.fault(`${show(place.written ?? value)} is not a valid ${type}`, hint);
  switch (type) {
    case 'integer':
      if (typeof value !== 'number') throw wrong('write a whole number, without quotes');
      if (!Number.isInteger(value)) throw wrong('write a whole number, or make the type `float`');
      if (!Number.isSafeInteger(value))
        throw wrong('stay within ±(2^53 − 1), or write null for an open end of a range');
      return value + 0;
    case 'float':
    case 'decimal':
      if (typeof value !== 'number') throw wrong('write a number, without quotes');
      return value + 0;
    case 'boolean':
      if (typeof value !== 'boolean') throw wrong('write `true` or `false`');
      return value;
    case 'text': {
      const text = typeof value === 'string' ? value : place.written;
      if (text === undefined) throw wrong('put it in quotes');
      if (/[\0\p{Cs}]/u.test(text)) throw wrong('remove the NUL or unpaired surrogate, which a database cannot hold');
      return text;
    }
    case 'date':
      if (typeof value !== 'string' || !isDate(value)) throw wrong('write a day that exists, as YYYY-MM-DD');
      return value;
    case 'timestamp': {
      const [, day = '', time = '00:00', seconds = '00', fraction = ''] = TIMESTAMP.exec(String(value)) ?? [];
      if (!isDate(day)) throw wrong('write a time that exists, as YYYY-MM-DD HH:MM:SS, without a time zone');
      return `${day} ${time}:${seconds}${fraction.replace(/\.?0*$/, '')}`;
    }
  }
}

/** `Date.parse` reads February 30 as March 2, so only a round trip shows that a day exists. */
function isDate(text: string): boolean {
  const day = DATE.test(text) ? toOrdinal(text, 'date') : NaN;
  return !Number.isNaN(day) && fromOrdinal(day, 'date') === text;
}

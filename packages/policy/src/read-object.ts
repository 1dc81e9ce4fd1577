import { MAX_DEPTH, MAX_NODES, RESERVED_KEY, TOO_DEEP, TOO_MANY } from './limits.ts';
import { type Document, invalid, Place } from './place.ts';

/** Holds a policy given as an object to the same limits as one given as text. */
export function readObject(data: unknown): Document {
  let nodes = 0;
  const visit = (value: unknown, place: Place, depth: number): void => {
    if (++nodes > MAX_NODES) throw invalid(...TOO_MANY);
    if (typeof value !== 'object' || value === null) return;
    if (depth > MAX_DEPTH) throw invalid(...TOO_DEEP);
    if (value instanceof Date) throw place.fault('a Date has a time zone', 'give it as text, such as "2024-01-31"');
    if (ArrayBuffer.isView(value)) throw place.fault('these are bytes, not text', 'read the policy as UTF-8 text');
    if (Array.isArray(value) && value.length > MAX_NODES) throw invalid(...TOO_MANY);
    for (const [key, item] of Object.entries(value)) {
      if (key === '__proto__') throw place.fault(...RESERVED_KEY);
      visit(item, place.at(Array.isArray(value) ? Number(key) : key), depth + 1);
    }
  };
  visit(data, new Place({ data }), 0);
  return { data };
}

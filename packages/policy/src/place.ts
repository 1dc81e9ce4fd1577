import { HushqlError, nearest, type Span } from '@hushql/core';

/** Where one entry of a mapping or a list stands in the text. */
export interface Entry {
  readonly key: Span;
  readonly value: Span;
  /** An unquoted scalar as it was typed: `007`, where the value is 7. */
  readonly written?: string | undefined;
}

/** A policy's data before validation. Only one read from text has a `source` and `entries`. */
export interface Document {
  readonly data: unknown;
  readonly source?: string;
  readonly entries?: WeakMap<object, ReadonlyMap<string, Entry>>;
}

/** A path into a document, from which faults are reported. */
export class Place {
  readonly #document: Document;
  readonly #path: readonly PropertyKey[];

  constructor(document: Document, path: readonly PropertyKey[] = []) {
    this.#document = document;
    this.#path = path;
  }

  at(...keys: readonly PropertyKey[]): Place {
    return new Place(this.#document, [...this.#path, ...keys]);
  }

  get value(): unknown {
    return this.#path.reduce(child, this.#document.data);
  }

  get written(): string | undefined {
    return this.#entries().at(-1)?.written;
  }

  /** The entries of the mapping here in the order written. An object would put a column named `2024` first. */
  inOrder<T>(mapping: Readonly<Record<string, T>>): [string, T][] {
    const keys = this.#document.entries?.get(this.value as object)?.keys() ?? Object.keys(mapping);
    return [...keys].map((key) => [key, mapping[key] as T]);
  }

  /** An error about the value here, or about its key. What is missing is reported at the nearest key that exists. */
  fault(message: string, hint: string, part: 'key' | 'value' = 'value'): HushqlError {
    const entries = this.#entries();
    const span = entries.at(-1)?.[part] ?? entries.findLast(Boolean)?.key ?? { start: 0, end: 0 };
    const steps = this.#path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${printable(String(key))}`));
    const where = steps.length > 0 ? `${steps.join('').replace(/^\./, '')}: ` : '';
    return invalid(where + message, hint, this.#document.source, span);
  }

  #entries(): (Entry | undefined)[] {
    let parent = this.#document.data;
    return this.#path.map((key) => {
      const entry = this.#document.entries?.get(parent as object)?.get(String(key));
      parent = child(parent, key);
      return entry;
    });
  }
}

function child(parent: unknown, key: PropertyKey): unknown {
  const has = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key);
  return has ? Reflect.get(parent, key) : undefined;
}

export function invalid(message: string, hint: string, source?: string, span?: Span): HushqlError {
  const place = source === undefined ? {} : { source, span };
  return new HushqlError({ code: 'invalid-policy', message, hint, ...place });
}

/** Text from the policy, made short and safe for a terminal. */
export function printable(text: string, limit = 80): string {
  const short = text.length > limit ? `${text.slice(0, limit)}…` : text;
  return short.replace(/[\p{Cc}\p{Cs}]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function show(value: unknown): string {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? `a list of ${value.length}` : 'a mapping';
  if (typeof value === 'string') return value === '' ? 'empty text' : `\`${printable(value)}\``;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : `a ${typeof value}`;
}

const MAX_LISTED = 12;

/** A next step for a name that is none of `known`. */
export function suggest(name: string, known: readonly string[]): string {
  const near = nearest(name, known);
  if (near !== undefined) return `did you mean ${show(near)}?`;
  return `use one of ${known.slice(0, MAX_LISTED).map(show).join(', ')}${known.length > MAX_LISTED ? ', …' : ''}`;
}

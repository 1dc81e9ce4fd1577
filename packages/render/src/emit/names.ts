const MAX_LENGTH = 40;

/** The aliases that tables get in a FROM clause. */
export const ALIASES = ['t', 'l', 'r', 's'];

/** Hands out short lower-case ASCII names, each once, so that no engine folds or truncates two into one. */
export class Names {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();
  readonly #known = new Map<string, string>();

  constructor(reserved: readonly string[] = []) {
    this.#taken = new Set(reserved.map((name) => name.toLowerCase()));
  }

  /** A new name that resembles `hint`. */
  next(hint: string): string {
    const words = (hint.split('\0')[0] ?? '')
      .normalize('NFKD')
      .replace(/\p{Mark}/gu, '')
      .toLowerCase();
    const stem = words
      .replace(/[^a-z0-9]+/g, '_')
      .slice(0, MAX_LENGTH)
      .replace(/^_|_$/g, '');
    const base = /^[a-z]/.test(stem) ? stem : `c${stem}`;
    let name = base;
    let count = this.#counts.get(base) ?? 1;
    while (this.#taken.has(name)) name = `${base}_${++count}`;
    this.#counts.set(base, count);
    this.#taken.add(name);
    return name;
  }

  /** The same name each time for the same `key`. */
  of(key: string): string {
    const name = this.#known.get(key) ?? this.next(key);
    this.#known.set(key, name);
    return name;
  }
}

/** The names that head the result. No engine takes an empty one, and some need them `distinct` and unlike an alias. */
export function headings(names: readonly string[], distinct: boolean): string[] {
  const given = names.map((name) => name || '?column?');
  if (!distinct) return given;
  const taken = new Set(ALIASES);
  return given.map((name, i) => {
    let heading = name.replace(new RegExp(`^(${ALIASES.join('|')})[.]`), '$1_');
    while (taken.has(heading)) heading += `_${i + 1}`;
    taken.add(heading);
    return heading;
  });
}

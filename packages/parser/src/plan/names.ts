/** Hands out column names that stay close to the analyst's and differ in more than case. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #suffixes = new Map<string, number>();

  fresh(wanted: string, table?: string): string {
    const plain = usable(wanted);
    const base = table !== undefined && this.#has(plain) ? usable(`${table}_${plain}`) : plain;
    let name = base;
    while (this.#has(name)) {
      const suffix = (this.#suffixes.get(base.toLowerCase()) ?? 1) + 1;
      this.#suffixes.set(base.toLowerCase(), suffix);
      name = `${base}_${suffix}`;
    }
    this.#taken.add(name.toLowerCase());
    return name;
  }

  #has(name: string): boolean {
    return this.#taken.has(name.toLowerCase());
  }
}

/** Names that start with `$` belong to rules. */
function usable(name: string): string {
  return name === '?column?' ? 'column' : name.replace(/^\$/, '_');
}

/** Whether a policy can hold it. */
export function isName(name: string): boolean {
  return /^[^\p{Cc}\p{Cs}]+$/u.test(name) && name !== '__proto__';
}

/** Returns a function that gives each name it is asked for, with a number if it is taken. */
export function uniqueNamer(): (name: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    let name = wanted;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${wanted}_${n}`;
    taken.add(name.toLowerCase());
    return name;
  };
}

/** `data/Order Items.csv.gz` is `order_items`, `orders-*.csv` is `orders`, and `events/*.parquet` is `events`. */
export function tableNameOf(path: string): string {
  const parts = path.replace(/(\.[a-z]+)?(\.gz)?$/i, '').split(/[/\\]/);
  const names = parts.map((part) =>
    part
      .replace(/[*?[].*/, '')
      .normalize()
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, '_')
      .replace(/^_|_$/g, ''),
  );
  return (names.findLast(Boolean) ?? 'data').replace(/^\d/, 't_$&');
}

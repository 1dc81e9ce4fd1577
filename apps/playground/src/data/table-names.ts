/** A table name for each file name, which needs no quotes where that can be had, and is no other's. */
export function tableNames(files: readonly string[]): string[] {
  const taken = new Set<string>();
  return files.map((file) => {
    const words = file
      .replace(/\.[^.]*$/, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? ['data'];
    const base = words
      .join('_')
      .slice(0, 40)
      .replace(/^(?=\d)/, 't_');
    let name = base;
    for (let n = 2; taken.has(name); n++) name = `${base}_${n}`;
    taken.add(name);
    return name;
  });
}

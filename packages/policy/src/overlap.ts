/** Whether some path could match both patterns. It errs toward yes: `*` also takes a slash, and `[a-c]` anything. */
export function mayOverlap(first: string, second: string): boolean {
  if (!isPattern(first) && !isPattern(second)) return first === second;
  const [a, b] = [symbols(first), symbols(second)];
  // row[j]: the first i symbols of a and the first j of b can stand for the same text.
  let row: boolean[] = [];
  for (let i = 0; i <= a.length; i++) {
    const above = row;
    row = [];
    for (let j = 0; j <= b.length; j++) {
      const starred = [a[i - 1], a[i], b[j - 1], b[j]].map((symbol) => symbol === '*');
      const alike = a[i - 1] === b[j - 1] || a[i - 1] === '?' || b[j - 1] === '?';
      row[j] = Boolean(
        i + j === 0 ||
          (above[j - 1] && alike) ||
          (above[j] && (starred[0] || starred[3])) ||
          (row[j - 1] && (starred[1] || starred[2])),
      );
    }
    if (!row.includes(true)) return false;
  }
  return row[b.length] === true;
}

export function isPattern(path: string): boolean {
  return /[*?[]/.test(path);
}

function symbols(pattern: string): string[] {
  return [...pattern.replace(/\*\*\/|\[[^/]*\]/g, '*')];
}

/** What a dialect's SQL for a call does with its operands. */
export interface Shape {
  /** How often it writes each. */
  readonly repeats: readonly number[];
  /** The most brackets and CASEs that are open around each. */
  readonly around: readonly number[];
  /** The most that are open anywhere. */
  readonly nesting: number;
}

/** No name or string holds a NUL. */
export const marker = (operand: number): string => `\0${operand}\0`;

/** The shape of SQL that has a marker for each operand. */
export function shapeOf(text: string, operands: number): Shape {
  const [repeats, around] = [Array<number>(operands).fill(0), Array<number>(operands).fill(0)];
  let [open, nesting] = [0, 0];
  for (const [i, piece] of text.split('\0').entries()) {
    if (i % 2 === 1) {
      const operand = Number(piece);
      repeats[operand] = (repeats[operand] ?? 0) + 1;
      around[operand] = Math.max(around[operand] ?? 0, open);
      continue;
    }
    for (const [token] of piece.matchAll(/'[^']*'|[()]|\b(?:CASE|END)\b/g)) {
      if (token === '(' || token === 'CASE') nesting = Math.max(nesting, ++open);
      else if (token === ')' || token === 'END') open--;
    }
  }
  return { repeats, around, nesting };
}

import { printableLines } from '../terminal/printable.ts';

/** JSON on one line. `JSON.stringify` lets some control characters through; as escapes they mean the same. */
export function toJson(value: unknown): string {
  return `${printableLines(JSON.stringify(value))}\n`;
}

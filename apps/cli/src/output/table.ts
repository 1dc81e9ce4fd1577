import { printable } from '../terminal/printable.ts';
import type { Style } from '../terminal/style.ts';
import { measureFor } from '../terminal/width.ts';

export interface TableColumn {
  readonly header: string;
  readonly align: 'left' | 'right';
  /** null shows as a faint NULL. */
  readonly cells: readonly (string | null)[];
}

/** One long cell does not widen its column past this; it pushes the rest of its own row instead. */
const MAX_PADDED_WIDTH = 120;

/** Aligned columns under a ruled header. Any text is safe to pass. */
export async function formatTable(columns: readonly TableColumn[], style: Style): Promise<string> {
  const texts = columns.map(({ header, cells }) => [header, ...cells].map((cell) => printable(cell ?? 'NULL')));
  const measure = await measureFor(texts.flat());
  const laidOut = columns.map(({ align, cells }, c) => {
    const column = texts[c] ?? [];
    const width = Math.min(
      MAX_PADDED_WIDTH,
      column.reduce((widest, text) => Math.max(widest, measure(text)), 1),
    );
    const [header, ...body] = column.map((text, r) => {
      const painted = r === 0 ? style.bold(text) : cells[r - 1] === null ? style.dim(text) : text;
      const padding = ' '.repeat(Math.max(0, width - measure(text)));
      return align === 'right' ? padding + painted : painted + padding;
    });
    return [header, style.dim('─'.repeat(width)), ...body];
  });
  const lineAt = (r: number) => laidOut.map((column) => column[r]).join('  ');
  return (laidOut[0] ?? []).map((_, r) => `${lineAt(r).trimEnd()}\n`).join('');
}

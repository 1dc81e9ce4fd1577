import type { HushqlError, Span } from '@hushql/core';
import { printable } from '../terminal/printable.ts';
import type { Style } from '../terminal/style.ts';
import { measureFor } from '../terminal/width.ts';

/** How many characters of a long line are shown, and how many of those come before the fault. */
const WINDOW = 100;
const LEAD = 40;
const MAX_MESSAGE = 1000;

export async function formatError(error: HushqlError, file: string | undefined, style: Style): Promise<string> {
  const { code, message, hint, source, span, position } = error;
  const lines = [`${style.red(style.bold(`error[${printable(code)}]`))}: ${style.bold(shorten(message))}`];
  if (file !== undefined) {
    lines.push(`  ${style.cyan('-->')} ${printable(file)}${position ? `:${position.line}:${position.column}` : ''}`);
  }
  if (source && span && position) {
    const [before, marked, after] = excerpt(source, span);
    const width = await measureFor([before, marked]);
    const gutter = (label: string) => style.cyan(`  ${label.padStart(String(position.line).length)} |`);
    lines.push(
      `${gutter(String(position.line))} ${before}${marked}${after}`,
      `${gutter('')} ${' '.repeat(width(before))}${style.red('^'.repeat(Math.max(1, width(marked))))}`,
    );
  }
  return `${[...lines, `${style.cyan('help')}: ${shorten(hint)}`].join('\n')}\n`;
}

/** The line on which the span starts, in three parts: before it, within it and after it. */
function excerpt(source: string, { start, end }: Span): readonly [string, string, string] {
  const head = [...lastLine(source.slice(Math.max(0, start - 2 * WINDOW - 2), start))];
  const rest = firstLine(source.slice(start, start + 2 * WINDOW + 2));
  const tail = [...rest];
  const lead = Math.min(head.length, Math.max(LEAD, WINDOW - tail.length));
  const shown = tail.slice(0, WINDOW - lead).join('');
  const show = (text: string) => printable(text.replaceAll('\t', '  '));
  return [
    (lead < head.length ? '…' : '') + show(head.slice(head.length - lead).join('')),
    show(shown.slice(0, Math.max(0, end - start))),
    show(shown.slice(Math.max(0, end - start))) + (shown.length < rest.length ? '…' : ''),
  ];
}

function firstLine(text: string): string {
  return text.split(/[\r\n]/)[0] ?? '';
}

function lastLine(text: string): string {
  return text.split(/[\r\n]/).at(-1) ?? '';
}

function shorten(text: string): string {
  const half = MAX_MESSAGE / 2;
  return printable(text.length > MAX_MESSAGE ? `${text.slice(0, half)}…${text.slice(-half)}` : text);
}

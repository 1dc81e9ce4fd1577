/** Control characters, lone surrogates, line separators, and the marks that reorder the text around them. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const SHORT: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Text on one line, with all that a terminal would act on written as an escape. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (c) => SHORT[c] ?? `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The same, but line ends and tabs stay. */
export function printableLines(text: string): string {
  return text.replace(/\r\n|[^\n\t\x20-\x7e]/gu, (c) => (c === '\r\n' ? c : printable(c)));
}

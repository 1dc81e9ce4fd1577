import { StringDecoder } from 'node:string_decoder';
import type { FileFormat } from '@hushql/policy';
import { bytesOf, type DataFile } from './list.ts';

/** The most that is held in memory to find the end of a line or of a quoted cell. */
export const LOOKAHEAD = 1 << 25;

export function encodingOf(file: DataFile, format: FileFormat): string {
  return file.marked ?? format.encoding ?? 'utf-8';
}

/**
 * The file's text without its byte-order mark, in blocks of whole lines. Bytes that are not valid become U+FFFD, and
 * a line of more than `LOOKAHEAD` characters loses its middle.
 */
export async function* blocksOf(file: DataFile, format: FileFormat): AsyncGenerator<string> {
  const decode = decoderFor(encodingOf(file, format));
  let rest = '';
  let ending = '\n';
  let isFirst = true;
  for await (const bytes of bytesOf(file)) {
    const text = isFirst ? decode(bytes).replace(/^\uFEFF/, '') : decode(bytes);
    isFirst = false;
    const end = afterLastLine(text);
    if (end === 0) {
      if (rest.length < LOOKAHEAD) rest += text;
      continue;
    }
    const block = rest + text.slice(0, end);
    ending = /\r?\n$|\r$/.exec(block.slice(-2))?.[0] ?? ending;
    yield block;
    rest = text.slice(end);
  }
  rest += decode();
  if (rest !== '') yield rest.endsWith('\r') ? rest : rest + ending;
}

/** A carriage return at the very end may be half of a line end. */
function afterLastLine(text: string): number {
  return text.lastIndexOf('\n') + 1 || text.slice(0, -1).lastIndexOf('\r') + 1;
}

function decoderFor(encoding: string): (bytes?: Buffer) => string {
  if (encoding === 'utf-8') {
    // Several times as fast as a TextDecoder that streams.
    const decoder = new StringDecoder();
    return (bytes) => (bytes ? decoder.write(bytes) : decoder.end());
  }
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

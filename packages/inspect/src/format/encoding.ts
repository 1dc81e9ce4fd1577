import { isAscii, isUtf8 } from 'node:buffer';
import { bytesOf, type DataFile } from '@hushql/dialect-duckdb/files';
import type { FileFormat } from '@hushql/policy';

const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Unassigned in Windows-1252, or signs that other code pages use for letters. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[a-z][\x82-\x84\x86-\x89\xa3\xa5\xb3\xb9][a-z]/i;

/** The encoding of the files that have no byte-order mark, or `undefined` if it is some code page or other. */
export async function detectEncoding(
  files: readonly DataFile[],
  signal?: AbortSignal,
): Promise<FileFormat['encoding']> {
  const unmarked = files.filter(({ marked }) => marked === undefined);
  const seen = { utf8: 0, high: 0, inRuns: 0, foreign: false };
  function count(bytes: Buffer): void {
    if (isAscii(bytes)) return;
    if (isUtf8(bytes)) {
      seen.utf8 += bytes.length;
      return;
    }
    const text = bytes.toString('latin1');
    const length = (pattern: RegExp) => text.length - text.replace(pattern, '').length;
    seen.utf8 += length(UTF8_LETTER);
    seen.high += length(/[\x80-\xff]/g);
    seen.inRuns += length(/[\x80-\xff]{3,}/g);
    seen.foreign ||= NOT_WESTERN.test(text);
  }

  for (const file of unmarked) {
    let rest: Buffer | undefined;
    for await (const chunk of bytesOf(file)) {
      signal?.throwIfAborted();
      const wide = rest === undefined && utf16(chunk);
      if (wide) return wide;
      const bytes = rest?.length ? Buffer.concat([rest, chunk]) : chunk;
      const end = lastBoundary(bytes);
      count(bytes.subarray(0, end));
      rest = bytes.subarray(end);
    }
    if (rest) count(rest);
  }
  // Other code pages make valid UTF-8 only by chance, so this is UTF-8 with damage, whose cells will be reported.
  if (seen.high === 0 || seen.utf8 * 2 >= seen.high) return 'utf-8';
  // Western languages have an accented letter here and there, and other scripts whole words of high bytes.
  return seen.foreign || seen.inRuns * 4 > seen.high ? undefined : 'windows-1252';
}

/** Digits, delimiters and Latin letters have a zero byte each. */
function utf16(start: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const bytes = [...start.subarray(0, 4096)];
  const [even = 0, odd = 0] = [0, 1].map((side) => bytes.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) * 8 <= bytes.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Where the last character starts, since the chunk may end within it. */
function lastBoundary(bytes: Buffer): number {
  let end = bytes.length - 1;
  while (end > 0 && end > bytes.length - 4 && (bytes[end] as number) >> 6 === 0b10) end--;
  return end;
}

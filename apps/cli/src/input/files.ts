import { closeSync, openSync, readSync } from 'node:fs';
import { HushqlError } from '@hushql/core';

/** Far above any query or policy that would be accepted. It stops an endless stream, or a data file given by mistake. */
const MAX_BYTES = 8 << 20;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENAMETOOLONG: 'the name is too long',
};

/** `what` names the file's part for an error, as in "the policy". */
export function readTextFile(path: string, what: string): string {
  const buffer = Buffer.allocUnsafe(MAX_BYTES + 1);
  let size = 0;
  try {
    const file = openSync(path, 'r');
    try {
      for (let count = -1; count !== 0 && size < buffer.length; size += count) {
        count = readSync(file, buffer, size, buffer.length - size, null);
      }
    } finally {
      closeSync(file);
    }
  } catch (error) {
    throw fileFault(error, `read ${what}`, path);
  }
  return decode(buffer.subarray(0, size), `${what} \`${path}\``);
}

export async function readTextStream(stream: AsyncIterable<Uint8Array>, what: string): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_BYTES) break;
  }
  return decode(Buffer.concat(chunks), what);
}

export function fileFault(error: unknown, action: string, path: string): HushqlError {
  const { code = 'unknown error' } = error as NodeJS.ErrnoException;
  return new HushqlError({
    code: code === 'ENOENT' ? 'file-not-found' : 'file-unusable',
    message: `cannot ${action} \`${path}\`: ${REASONS[code] ?? code}`,
    hint: 'check the path; a relative one starts from the current folder',
  });
}

/** UTF-8, or UTF-16 with a byte-order mark, which is what PowerShell's `>` writes. */
function decode(bytes: Uint8Array, what: string): string {
  if (bytes.length > MAX_BYTES) {
    const message = `${what} is larger than ${MAX_BYTES >> 20} MB`;
    throw new HushqlError({ code: 'input-too-large', message, hint: 'check that it is the right file' });
  }
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new HushqlError({ code: 'invalid-encoding', message: `${what} is not UTF-8 text`, hint: 'save it as UTF-8' });
  }
}

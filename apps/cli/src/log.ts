import { appendFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { fileFault } from './input/files.ts';
import { printableLines } from './terminal/printable.ts';

/** The owner's log. It alone gets engines' own messages, which can hold private values, and stack traces. */
export interface Log {
  readonly path: string | undefined;
  open(path: string): void;
  write(entry: unknown): void;
}

export function createLog(): Log {
  let opened: string | undefined;
  return {
    get path() {
      return opened;
    },
    open(path) {
      try {
        appendFileSync(path, '', { mode: 0o600 });
      } catch (error) {
        throw fileFault(error, 'write the log', path);
      }
      opened = path;
    },
    write(entry) {
      if (opened === undefined) return;
      const text = typeof entry === 'string' ? entry : describe(entry);
      try {
        appendFileSync(opened, `${new Date().toISOString()} ${printableLines(text)}\n`);
      } catch {
        // A full disk must not hide the error that was being logged.
      }
    },
  };
}

/** An error's other properties are left out: a client library may hang its settings there, password and all. */
function describe(error: unknown, depth = 0): string {
  if (!(error instanceof Error)) return inspect(error, { depth: 0 });
  const cause = error.cause === undefined || depth >= 8 ? '' : `\ncaused by: ${describe(error.cause, depth + 1)}`;
  return `${error.stack ?? error.message}${cause}`;
}

import { bug, type Fault, HushqlError } from '@hushql/core';
import type { Context } from './context.ts';
import { formatError } from './output/error.ts';
import { toJson } from './output/json.ts';

const EXIT_CODES: Readonly<Record<Fault, number>> = { bug: 1, input: 2, budget: 3, service: 4 };
/** What a shell reports for a process that Ctrl-C ended. */
const INTERRUPTED = 130;

const files = new Map<string, string>();

/** Notes where a text was read from, so that an error that points into it names the file. */
export function nameSource(text: string, file: string): void {
  files.set(text, file);
}

/** Prints an error on standard error and gives the exit code for it. */
export async function reportFailure(thrown: unknown, asJson: boolean, { terminal, log }: Context): Promise<number> {
  log.write(thrown);
  const error = thrown instanceof HushqlError ? thrown : unexpected(thrown);
  const file = error.source === undefined ? undefined : files.get(error.source);
  if (asJson) terminal.err(toJson({ error: { ...error.toJSON(), file } }));
  else {
    terminal.err(await formatError(error, file, terminal.errStyle));
    if (error.cause !== undefined || error.fault === 'bug') {
      terminal.note(log.path ? `the details are in ${log.path}` : 'add `--log FILE` to keep the details');
    }
  }
  return error.code === 'query-cancelled' ? INTERRUPTED : EXIT_CODES[error.fault];
}

/** Its message is withheld, since it may come from an engine. */
function unexpected(thrown: unknown): HushqlError {
  return bug(`hushql stopped on an unexpected ${thrown instanceof Error ? thrown.name : 'error'}`);
}

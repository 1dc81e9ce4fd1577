import type { Command } from 'commander';
import type { Log } from './log.ts';
import type { Stream, Terminal } from './terminal/terminal.ts';

/** All that the command line takes from its process, so that a test can stand in for it. */
export interface Host {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Calls the listener on the next Ctrl-C, or these signals, in place of ending the process. Gives what undoes this. */
  onInterrupt(listener: () => void, signals?: readonly NodeJS.Signals[]): () => void;
  /** Calls the listener with an error that nothing caught, and ends the process with the code that it gives. */
  onCrash(listener: (error: unknown) => Promise<number>): void;
  /** Imports a module that the user named. */
  importModule(url: string): Promise<Readonly<Record<string, unknown>>>;
}

/** All that loading a module takes, which a thread has too. */
export type Importer = Pick<Host, 'importModule'>;

export interface Context {
  readonly host: Host;
  readonly terminal: Terminal;
  readonly log: Log;
}

/**
 * Adds one command to the program. Its action fails by throwing a `HushqlError`.
 * Every command's file is loaded on every start, so it imports what is heavy inside its action.
 */
export type AddCommand = (program: Command, context: Context) => void;

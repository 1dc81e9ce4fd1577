import type { Command } from './system.ts';

/** One test server. Its directory is private, empty at each start and removed at each stop. */
export interface Engine {
  /** Does nothing when the software is there already. */
  install(): void;
  /** Fills the directory, and gives the command that serves it in the foreground. */
  prepare(directory: string): Command;
  /** Runs once the port is open. It is tried again until it succeeds or the start times out. */
  finish?(directory: string): void | Promise<void>;
  /** The signal on which the server ends without waiting for its clients. */
  readonly stopSignal: NodeJS.Signals;
}

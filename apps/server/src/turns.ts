import { Rejection } from './problem.ts';

/** Runs work when the analyst's turn comes. Work that still waits when its signal is aborted never runs. */
export type Turns = <T>(analyst: string, signal: AbortSignal, work: () => Promise<T>) => Promise<T>;

const MAX_WAITING = 64;

/** Shares `slots` among analysts in rotation, one each at most, so that a backlog delays only its own author. */
export function createTurns(slots: number, stopping: AbortSignal): Turns {
  const queues = new Map<string, (() => Promise<void>)[]>();
  const running = new Set<string>();

  function advance(): void {
    for (const [analyst, queue] of queues) {
      if (running.size >= slots) return;
      const next = running.has(analyst) ? undefined : queue.shift();
      if (!next) continue;
      running.add(analyst);
      void next().then(() => {
        running.delete(analyst);
        // A Map keeps the order of insertion, so this goes to the back of the line.
        queues.delete(analyst);
        if (queue.length > 0) queues.set(analyst, queue);
        advance();
      });
    }
  }

  return (analyst, signal, work) =>
    new Promise((resolve, reject) => {
      const queue = queues.get(analyst) ?? [];
      if (queue.length >= MAX_WAITING) {
        throw new Rejection(
          429,
          'too-many-waiting',
          `${MAX_WAITING} of your requests are waiting`,
          'send fewer at once',
        );
      }
      const start = async () => {
        checkWanted(signal);
        if (stopping.aborted)
          throw new Rejection(503, 'shutting-down', 'the service is shutting down', 'try again; nothing was charged');
        return work();
      };
      queue.push(() => start().then(resolve, reject));
      queues.set(analyst, queue);
      advance();
    });
}

/** Nobody is charged for a reply that they have stopped waiting for. */
export function checkWanted(signal: AbortSignal): void {
  if (signal.aborted) throw new Rejection(408, 'abandoned', 'the client has gone', 'try again; nothing was charged');
}

import type { Host } from './context.ts';

/** A second signal ends the process at once. */
export function firstSignal(host: Host): Promise<void> {
  return new Promise((resolve) => {
    const stopListening = host.onInterrupt(() => {
      stopListening();
      resolve();
    }, ['SIGINT', 'SIGTERM']);
  });
}

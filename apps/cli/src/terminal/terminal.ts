import type { Notice } from '@hushql/core';
import { printable } from './printable.ts';
import { createStyle, type Style } from './style.ts';

export interface Stream {
  readonly isTTY?: boolean | undefined;
  write(text: string): unknown;
}

/** `out` and `err` write text as it is: pass what came from data, SQL or a policy through `printable` first. */
export interface Terminal {
  readonly isInteractive: boolean;
  readonly outStyle: Style;
  readonly errStyle: Style;
  out(text: string): void;
  err(text: string): void;
  /** A remark on standard error. */
  note(text: string): void;
  notices(notices: readonly Notice[]): void;
  /** Shows `label` and the time taken on standard error while the work lasts, if it is long and somebody is watching. */
  progress<T>(label: string | (() => string), work: () => Promise<T>): Promise<T>;
}

interface Streams {
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

const TICK_MS = 500;
const CLEAR_LINE = '\r\x1b[K';

export function createTerminal({ stdout, stderr, env }: Streams): Terminal {
  const isCapable = (stream: Stream) => stream.isTTY === true && env.TERM !== 'dumb';
  const styleFor = (stream: Stream) => createStyle(isCapable(stream) && !env.NO_COLOR);
  const errStyle = styleFor(stderr);
  let showsProgress = false;
  const clearProgress = () => {
    if (showsProgress) stderr.write(CLEAR_LINE);
    showsProgress = false;
  };
  const err = (text: string) => {
    clearProgress();
    stderr.write(text);
  };
  return {
    isInteractive: stdout.isTTY === true,
    outStyle: styleFor(stdout),
    errStyle,
    out(text) {
      clearProgress();
      stdout.write(text);
    },
    err,
    note: (text) => err(`${errStyle.dim(`note: ${printable(text)}`)}\n`),
    notices(notices) {
      for (const { code, message } of notices) {
        err(`${errStyle.yellow(`notice[${printable(code)}]`)}: ${printable(message)}\n`);
      }
    },
    async progress(label, work) {
      if (!isCapable(stderr)) return work();
      const start = performance.now();
      const timer = setInterval(() => {
        const text = typeof label === 'string' ? label : label();
        err(errStyle.dim(`${printable(text)}… ${((performance.now() - start) / 1000).toFixed(1)} s`));
        showsProgress = true;
      }, TICK_MS);
      try {
        return await work();
      } finally {
        clearInterval(timer);
        clearProgress();
      }
    },
  };
}

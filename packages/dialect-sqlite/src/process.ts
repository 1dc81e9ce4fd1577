import { spawn } from 'node:child_process';

/**
 * libsql runs a query on the calling thread, and cannot be interrupted meanwhile. So it gets a process, which can be
 * killed. This is source text because a bundle has no file to point to. A thread ends the process if its parent is gone.
 */
const PROGRAM = `
const [library, location, readOnly] = process.argv.slice(1);
const watch = 'const parent = process.ppid; setInterval(() => process.ppid === parent || process.kill(process.pid, "SIGKILL"), 1000)';
new (require('node:worker_threads').Worker)(watch, { eval: true }).unref();
process.on('SIGINT', () => {});
let database;
function open() {
  const opened = new (require(library))(location);
  opened.exec('PRAGMA busy_timeout = 5000; PRAGMA temp_store = FILE; PRAGMA query_only = ' + readOnly);
  return opened;
}
function run(text) {
  const statement = database.prepare(text);
  return statement.columns().length > 0 ? statement.safeIntegers().raw().all() : (database.exec(text), []);
}
process.on('message', (statements) => {
  try {
    database ??= open();
    process.send({ rows: statements.map(run).at(-1) });
  } catch (error) {
    process.send({ error: String(error.message) });
  }
});
`;

type Reply = { readonly rows: unknown[][]; readonly error?: undefined } | { readonly error: string };

export interface DatabaseProcess {
  readonly alive: boolean;
  /** The rows of the last statement. One call runs at a time. */
  run(statements: readonly string[]): Promise<unknown[][]>;
  kill(): Promise<void>;
}

/** `library` is the path of libsql. */
export function startProcess(library: string, location: string, readOnly: boolean): DatabaseProcess {
  const child = spawn(process.execPath, ['-e', PROGRAM, '--', library, location, String(readOnly)], {
    // A crash prints the engine's message, which can hold a private value.
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  let alive = true;
  let waiting: ((reply: Reply) => void) | undefined;
  child.on('message', (reply: Reply) => waiting?.(reply));
  const ended = new Promise<void>((resolve) => {
    const end = (error: string) => {
      alive = false;
      waiting?.({ error });
      resolve();
    };
    child.on('error', ({ message }) => end(message));
    child.on('exit', (code, signal) => end(`the SQLite process ended with ${signal ?? code}`));
  });
  // An idle connection does not keep its owner alive.
  const hold = (busy: boolean) => {
    for (const handle of [child, child.channel]) handle?.[busy ? 'ref' : 'unref']();
  };

  return {
    get alive() {
      return alive;
    },
    async run(statements) {
      hold(true);
      const reply = await new Promise<Reply>((resolve) => {
        waiting = resolve;
        child.send(statements);
      });
      hold(false);
      if (reply.error !== undefined) throw new Error(reply.error);
      return reply.rows;
    },
    kill() {
      hold(true);
      child.kill('SIGKILL');
      return ended;
    },
  };
}

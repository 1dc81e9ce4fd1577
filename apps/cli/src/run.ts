import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { commands } from './commands/index.ts';
import type { Context, Host } from './context.ts';
import { reportFailure } from './failure.ts';
import { createLog } from './log.ts';
import { examples } from './options.ts';
import { createTerminal } from './terminal/terminal.ts';
import { usageError } from './usage.ts';

/** Runs one command line and gives its exit code. It never throws. */
export async function run(argv: readonly string[], host: Host): Promise<number> {
  const context: Context = { host, terminal: createTerminal(host), log: createLog() };
  const fail = (error: unknown) => reportFailure(error, asksForJson(argv), context);
  host.onCrash(fail);
  const program = createProgram(context);
  try {
    await program.parseAsync(argv.map(shieldComment), { from: 'user' });
    return 0;
  } catch (error) {
    if (!(error instanceof CommanderError)) return fail(error);
    if (error.exitCode === 0) return 0;
    return error.code === 'commander.help' ? 2 : fail(usageError(error, program));
  }
}

function createProgram(context: Context): Command {
  const { host, log } = context;
  const program = new Command('hushql')
    .description('Rewrites ordinary SQL into differentially private SQL, and runs it.')
    .version(manifest.version)
    .option('--log <file>', "append errors in full to the owner's log; it can hold private values")
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
      outputError: () => {},
    })
    .hook('preAction', (self) => {
      const { log: path } = self.opts<{ log?: string }>();
      if (path !== undefined) log.open(path);
    })
    .addHelpText(
      'after',
      examples(
        'hushql query "SELECT country, count(*) FROM users GROUP BY country" --policy policy.yaml',
        'hushql help query',
      ),
    );
  for (const add of commands) add(program, context);
  return program;
}

/** Read from the raw arguments, because the error may be that they cannot be parsed. */
function asksForJson(argv: readonly string[]): boolean {
  const formats = argv.flatMap((arg, i) =>
    arg === '--format' ? argv[i + 1] : (/^--format=(.*)/.exec(arg)?.[1] ?? []),
  );
  return formats.at(-1) === 'json';
}

/** SQL that opens with a `--` comment would pass for an option. */
function shieldComment(arg: string): string {
  return /^--(?![\w-]+=)[^\n]*\n/.test(arg) ? ` ${arg}` : arg;
}

import { accessSync, constants, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { HushqlError } from '@hushql/core';
import type { AddCommand, Context } from '../context.ts';
import { selectDatabase, withConnection } from '../database.ts';
import { fileFault } from '../input/files.ts';
import { readRequest } from '../input/request.ts';
import {
  type CompileFlags,
  type DatabaseFlags,
  examples,
  formatOption,
  parseCount,
  withCompileOptions,
  withDatabase,
} from '../options.ts';
import { toJson } from '../output/json.ts';

interface Flags extends CompileFlags, DatabaseFlags {
  readonly runs?: number;
  readonly units?: number;
  readonly plot?: string;
  readonly format: 'text' | 'json';
}

const NOT_PRIVATE = {
  code: 'output-not-private',
  message: "An audit's output is not private: it names people and shows their effect. Keep it from analysts.",
};

export const audit: AddCommand = (program, context) => {
  withDatabase(withCompileOptions(program.command('audit')))
    .summary("test a query's guarantee on the data, for its owner")
    .description(
      'Run a query many times with and without the people who sway it most, and test whether the answers tell more than ε and δ allow. The output is not private.',
    )
    .option('--runs <count>', 'how often to run the query on each data set (default: 1000)', parseCount)
    .option('--units <count>', 'how many people to remove, one at a time (default: 2)', parseCount)
    .option('--plot <file>', 'write the privacy profile as an SVG picture')
    .addOption(formatOption(['text', 'json']))
    .addHelpText(
      'after',
      examples(
        'hushql audit "SELECT country, avg(age) FROM users GROUP BY country" --policy policy.yaml --plot profile.svg',
      ),
    )
    .action(async (argument: string | undefined, flags: Flags) => {
      const { host, terminal } = context;
      const { plot, runs, units } = flags;
      const request = await readRequest(argument, flags, host);
      const database = await selectDatabase(flags, request, host);
      if (plot !== undefined) writing(plot, () => accessSync(dirname(plot), constants.W_OK));
      const { rewrite } = await import('hushql');
      const inspect = await import('@hushql/inspect/audit');
      const options = { ...request.options, dialect: database.dialect };
      const { tables } = rewrite(request.sql, request.policy, options);

      const { label, onProgress } = progressOf(context, flags.format === 'text');
      const result = await withConnection(
        database,
        tables,
        context,
        (connection, signal) =>
          inspect.audit(request.sql, request.policy, connection, { ...options, runs, units, signal, onProgress }),
        label,
      );

      const notices = [NOT_PRIVATE, ...result.notices];
      if (flags.format === 'json') terminal.out(toJson({ ...result, notices }));
      else {
        const { formatAudit } = await import('../output/audit.ts');
        terminal.out(await formatAudit(result, request.policy, terminal.outStyle));
        terminal.notices(notices);
      }
      if (plot !== undefined) {
        writing(plot, () => writeFileSync(plot, inspect.plotProfile(result.profile), { mode: 0o600 }));
      }
      if (result.passed) return;
      throw new HushqlError({
        code: 'audit-failed',
        message: 'this query tells more about one person than its ε and δ allow',
        hint: 'run `hushql check` for rows with two owners, and audit again without plug-ins; if it still fails, report it as a bug',
      });
    });
};

/** A terminal gets one line that keeps changing. Anything else gets a line for each quarter, if it takes text. */
function progressOf({ host, terminal }: Context, takesText: boolean) {
  let state = 'Finding the people who sway the answer most';
  let start: number | undefined;
  return {
    label: () => state,
    onProgress(done: number, total: number): void {
      start ??= performance.now();
      const left = (((performance.now() - start) / done) * (total - done)) / 1000;
      state = `Run ${done} of ${total}, about ${Math.ceil(left)} s left`;
      const endsQuarter = Math.floor((4 * done) / total) > Math.floor((4 * (done - 1)) / total);
      if (endsQuarter && done < total && takesText && !host.stderr.isTTY) terminal.note(state);
    },
  };
}

function writing(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw fileFault(error, 'write the plot', path);
  }
}

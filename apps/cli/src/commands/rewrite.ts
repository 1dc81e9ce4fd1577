import type { AddCommand } from '../context.ts';
import { readRequest } from '../input/request.ts';
import { type ChargeFlags, charging, withCharging } from '../ledger.ts';
import { DIALECT_NAMES, loadEngine } from '../modules/engines.ts';
import { type CompileFlags, examples, formatOption, withCompileOptions } from '../options.ts';
import { toJson } from '../output/json.ts';
import { describeSpending } from '../output/spending.ts';
import { printableLines } from '../terminal/printable.ts';

const FORMATS = ['sql', 'json'] as const;

interface Flags extends CompileFlags, ChargeFlags {
  readonly dialect: string;
  readonly format: (typeof FORMATS)[number];
}

const ESCAPED = {
  code: 'sql-escaped',
  message: 'The SQL holds control characters, shown here as escapes. Send it to a file or a pipe to get it exactly.',
};

const ONE_RUN = {
  code: 'charged-for-one-run',
  message: 'The ledger was charged for one run. Running this SQL again would spend as much again, unrecorded.',
};

export const rewrite: AddCommand = (program, { host, terminal }) => {
  withCharging(withCompileOptions(program.command('rewrite')))
    .summary('print private SQL for your own database client')
    .description('Print standalone private SQL. It opens no database and no data file.')
    .option('--dialect <name>', `${DIALECT_NAMES.join(', ')}, or a module that exports one`, 'duckdb')
    .addOption(formatOption(FORMATS))
    .addHelpText(
      'after',
      examples(
        'hushql rewrite "SELECT count(*) FROM users" --policy policy.yaml --dialect postgres | psql shop',
        'hushql rewrite --file report.sql --policy policy.yaml --dialect ./my-dialect.js --format json',
      ),
    )
    .action(async (argument: string | undefined, flags: Flags) => {
      const pay = charging(flags);
      const { sql, policy, options } = await readRequest(argument, flags, host);
      const { dialect } = await loadEngine(flags.dialect, host);
      const rewritten = (await import('hushql')).rewrite(sql, policy, { ...options, dialect });
      const { statements, columns, provenance, privacy } = rewritten;
      const left = await pay?.({ sql, privacy });
      const notices = left ? [...rewritten.notices, ONE_RUN] : rewritten.notices;
      if (flags.format === 'json') return terminal.out(toJson({ statements, columns, provenance, privacy, notices }));

      const exact = statements.map((statement) => `${statement};\n`).join('\n');
      const shown = terminal.isInteractive ? printableLines(exact) : exact;
      terminal.out(shown);
      terminal.note(`the answer is ${describeSpending(rewritten, 'and each run spends')}`);
      if (left) terminal.note(left);
      terminal.notices(shown === exact ? notices : [...notices, ESCAPED]);
    });
};

import type { AddCommand } from '../context.ts';
import { selectDatabase, withConnection } from '../database.ts';
import { readRequest } from '../input/request.ts';
import { type ChargeFlags, charging, withCharging } from '../ledger.ts';
import {
  type CompileFlags,
  type DatabaseFlags,
  examples,
  formatOption,
  withCompileOptions,
  withDatabase,
} from '../options.ts';
import { ANSWER_FORMATS, type AnswerFormat, printAnswer } from '../output/answer.ts';
import { printable } from '../terminal/printable.ts';

interface Flags extends CompileFlags, DatabaseFlags, ChargeFlags {
  readonly format: AnswerFormat;
}

const UNTRACKED = {
  code: 'spending-not-tracked',
  message: 'No ledger records what this query spent. Every run spends it again, and the losses add up.',
};

export const query: AddCommand = (program, context) => {
  withCharging(withDatabase(withCompileOptions(program.command('query'))))
    .summary('answer a query privately')
    .description('Rewrite a query into private SQL, run it and print the answer.')
    .addOption(formatOption(ANSWER_FORMATS))
    .addHelpText(
      'after',
      examples(
        'hushql query "SELECT country, avg(age) FROM users GROUP BY country" --policy policy.yaml',
        'hushql query --file report.sql --policy policy.yaml --epsilon 0.5 --format csv > report.csv',
        'hushql query - --policy policy.yaml --db postgres://reader@localhost/shop < report.sql',
      ),
    )
    .action(async (argument: string | undefined, flags: Flags) => {
      const pay = charging(flags);
      const request = await readRequest(argument, flags, context.host);
      const remarks: string[][] = [];
      const database = await selectDatabase(flags, request, context.host, { log: context.log, remarks });
      const foldsMargins = flags.format === 'table' && flags.margins === undefined;
      const { rewrite } = await import('hushql');
      const rewritten = rewrite(request.sql, request.policy, {
        ...request.options,
        margins: flags.margins ?? foldsMargins,
        dialect: database.dialect,
        secret: 'bound',
      });
      // The database is opened before the charge, so that one that is down costs no budget.
      const { left, rows } = await withConnection(database, rewritten.tables, context, async (connection, signal) => {
        const left = await pay?.({ sql: request.sql, privacy: rewritten.privacy });
        return { left, rows: await connection.run(rewritten.script, { signal }) };
      });
      const notices = !pay && rewritten.privacy.epsilon > 0 ? [...rewritten.notices, UNTRACKED] : rewritten.notices;
      const answer = { ...rewritten, columns: rewritten.script.columns, rows, notices };
      await printAnswer(answer, flags.format, foldsMargins ? rewritten.margins : [], context.terminal);
      if (left && flags.format !== 'json') context.terminal.note(left);
      // These depend on private rows, so they are no notices, which go wherever the answer goes.
      for (const [first = '', ...rest] of remarks) {
        context.terminal.note(first);
        for (const line of rest) context.terminal.err(`${printable(line)}\n`);
      }
    });
};

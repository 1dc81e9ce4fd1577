import { Option } from 'commander';
import type { PrivacyOptions } from 'hushql';
import type { AddCommand } from '../context.ts';
import { readSql } from '../input/sql.ts';
import { examples, parseSeconds, type SqlFlags, withPrivacy, withSql } from '../options.ts';
import { ANSWER_FORMATS, type AnswerFormat, printAnswer } from '../output/answer.ts';
import { toJson } from '../output/json.ts';
import { describeSpending } from '../output/spending.ts';
import { invalidOption } from '../usage.ts';

interface Flags extends SqlFlags, PrivacyOptions {
  readonly server: string;
  readonly answer?: boolean;
  readonly idempotencyKey?: string;
  readonly timeout: number;
  readonly format?: AnswerFormat;
}

export const submit: AddCommand = (program, { host, terminal }) => {
  withPrivacy(withSql(program.command('submit')))
    .summary('ask the service for a ticket')
    .description("Send a query to the service, and print a ticket for the data's owner. The token is in HUSHQL_TOKEN.")
    .requiredOption('--server <url>', 'the service (required)')
    .option('--answer', 'ask for the answer in place of a ticket, from a service that has the data')
    .option('--idempotency-key <key>', 'names this request, so that sending it again is free (default: a new one)')
    .option('--timeout <seconds>', 'give up after this long', parseSeconds, 120)
    .addOption(
      new Option('--format <format>', 'how to print it; only json applies to a ticket').choices(ANSWER_FORMATS),
    )
    .addHelpText(
      'after',
      examples(
        'hushql submit "SELECT count(*) FROM users" --server https://hushql.example.org > ticket.jws',
        'hushql submit --file report.sql --server https://hushql.example.org --answer --format csv',
      ),
    )
    .action(async (argument: string | undefined, flags: Flags) => {
      const { epsilon, delta, noise, synthetic, clip, margins, format } = flags;
      if (!flags.answer && format !== undefined && format !== 'json') {
        throw invalidOption(`a ticket has no ${format} form`, 'leave `--format` out, or add `--answer`');
      }
      const { askForAnswer, askForTicket, isExposed, targetOf } = await import('../service/client.ts');
      const target = targetOf(flags, host.env.HUSHQL_TOKEN);
      const query = { sql: await readSql(argument, flags, host), epsilon, delta, noise, synthetic, clip, margins };
      if (isExposed(target) && format !== 'json') terminal.note('without https, others on the way can read your token');

      if (flags.answer) {
        const answer = await terminal.progress('Waiting for the answer', () => askForAnswer(target, query));
        return printAnswer(answer, format ?? 'table', [], terminal);
      }
      const reply = await terminal.progress('Waiting for the ticket', () => askForTicket(target, query));
      if (format === 'json') return terminal.out(toJson(reply));
      terminal.out(`${reply.ticket}\n`);
      terminal.note(`${describeSpending(reply, 'spent')}; the data's owner can run it once, until ${reply.expires}`);
      terminal.notices(reply.notices);
    });
};

import type { AddCommand, Host } from '../context.ts';
import { selectDatabase, withConnection } from '../database.ts';
import { readTextFile, readTextStream } from '../input/files.ts';
import { readKeyFiles } from '../input/keys.ts';
import { readPolicy } from '../input/policy.ts';
import { type LedgerFlags, usingLedger, withLedger } from '../ledger.ts';
import {
  collect,
  type DatabaseFlags,
  examples,
  formatOption,
  type PolicyFlags,
  withDatabase,
  withPolicy,
} from '../options.ts';
import { ANSWER_FORMATS, type AnswerFormat, printAnswer } from '../output/answer.ts';
import { toJson } from '../output/json.ts';

interface Flags extends PolicyFlags, LedgerFlags, DatabaseFlags {
  readonly trust: readonly string[];
  readonly format: AnswerFormat;
  readonly dryRun?: boolean;
}

export const execute: AddCommand = (program, context) => {
  const { host, terminal } = context;
  withDatabase(withLedger(withPolicy(program.command('execute'))))
    .summary('verify a ticket and run it once')
    .description('Verify a ticket, record it in the ledger so that it cannot run again, run it and print the answer.')
    .argument('<ticket>', 'the file that `submit` printed, or - for standard input')
    .requiredOption('--trust <file>', "the service's public key or key set; repeatable (required)", collect)
    .option('--dry-run', "only verify it, and print the ticket's claims as JSON")
    .addOption(formatOption(ANSWER_FORMATS))
    .addHelpText(
      'after',
      examples(
        'hushql execute ticket.jws --trust public.jwk --policy policy.yaml --ledger runs.db --db postgres://reader@localhost/shop',
      ),
    )
    .action(async (path: string, flags: Flags) => {
      const jws = await readTicket(path, host);
      const keys = await readKeyFiles(flags.trust);
      const file = await readPolicy(flags.policy);
      const database = await selectDatabase(flags, file, host, { log: context.log });
      const { policyDigest, verifyTicket } = await import('@hushql/ledger');
      const ticket = await verifyTicket(jws, {
        keys,
        policy: policyDigest(file.policy),
        dialect: database.dialect.name,
      });
      if (flags.dryRun) return terminal.out(toJson(ticket));

      const rows = await usingLedger(flags.ledger, (ledger) =>
        // The database is opened first, so that one that is down does not use up the ticket.
        withConnection(database, ticket.tables, context, async (connection, signal) => {
          await ledger.redeem(ticket);
          return connection.run(ticket.script, { signal });
        }),
      );
      await printAnswer({ ...ticket, columns: ticket.script.columns, rows }, flags.format, [], terminal);
      if (flags.format !== 'json') terminal.note(`the answer is for ${ticket.sub}`);
    });
};

/** Takes the bare ticket, or the JSON that holds it. */
async function readTicket(path: string, host: Host): Promise<string> {
  const text = path === '-' ? await readTextStream(host.stdin, 'the ticket') : readTextFile(path, 'the ticket');
  try {
    return String(JSON.parse(text).ticket);
  } catch {
    return text;
  }
}

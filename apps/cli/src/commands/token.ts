import type { TokenRecord } from '@hushql/ledger';
import type { AddCommand } from '../context.ts';
import { type LedgerFlags, usingLedger, withLedger } from '../ledger.ts';
import { examples, formatOption } from '../options.ts';
import { toJson } from '../output/json.ts';
import { formatTable } from '../output/table.ts';

const FORMATS = ['table', 'json'] as const;
const FIELDS = ['id', 'analyst', 'created', 'revoked'] as const;

interface Flags extends LedgerFlags {
  readonly format: (typeof FORMATS)[number];
}

export const token: AddCommand = (program, { terminal }) => {
  async function print(tokens: readonly TokenRecord[], { format }: Flags): Promise<void> {
    const columns = FIELDS.map((header) => ({
      header,
      align: 'left' as const,
      cells: tokens.map((each) => each[header] ?? ''),
    }));
    terminal.out(format === 'json' ? toJson({ tokens }) : await formatTable(columns, terminal.outStyle));
  }

  const parent = program
    .command('token')
    .description("add, list and revoke analysts' tokens for the service")
    .addHelpText(
      'after',
      examples('hushql token add ann --ledger ledger.db', 'hushql token revoke ann --ledger ledger.db'),
    );

  withLedger(parent.command('add'))
    .description('print a new token; the ledger keeps only its hash')
    .argument('<name>', 'the analyst')
    .action((name: string, flags: LedgerFlags) =>
      usingLedger(flags.ledger, async (ledger) => {
        const budgets = await ledger.budgets([name]);
        const added = await ledger.addToken(name);
        terminal.out(`${added.token}\n`);
        terminal.note(`this token is shown only now; its id is ${added.id}`);
        if (budgets.length === 0) terminal.note(`${name} has no budget yet; \`hushql budget set\` gives one`);
      }),
    );

  withLedger(parent.command('list'))
    .description('list the tokens by their ids')
    .addOption(formatOption(FORMATS))
    .action(async (flags: Flags) => print(await usingLedger(flags.ledger, (ledger) => ledger.tokens()), flags));

  withLedger(parent.command('revoke'))
    .description('revoke tokens; running servers refuse them at once')
    .argument('<which>', "a token's id, or an analyst for all of theirs")
    .addOption(formatOption(FORMATS))
    .action(async (which: string, flags: Flags) =>
      print(await usingLedger(flags.ledger, (ledger) => ledger.revokeTokens(which)), flags),
    );
};

import type { AddCommand } from '../context.ts';
import { type LedgerFlags, usingLedger, withLedger } from '../ledger.ts';
import { examples } from '../options.ts';

export const ledger: AddCommand = (program, { terminal }) => {
  const parent = program
    .command('ledger')
    .description('make or check a ledger')
    .addHelpText('after', examples('hushql ledger init --ledger runs.db'));

  withLedger(parent.command('init'))
    .description('make an empty ledger; one that exists is left as it is')
    .action(async (flags: LedgerFlags) => {
      await usingLedger(flags.ledger, async () => {}, { create: true });
      terminal.note('the ledger is ready');
    });

  withLedger(parent.command('check'))
    .description('recompute every budget from the history, and fail if the totals differ')
    .action(async (flags: LedgerFlags) => {
      await usingLedger(flags.ledger, (opened) => opened.verify());
      terminal.note('every budget agrees with its history');
    });
};

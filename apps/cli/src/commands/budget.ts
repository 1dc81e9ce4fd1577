import { HushqlError, nearest } from '@hushql/core';
import type { BudgetTerms } from '@hushql/ledger';
import { Option } from 'commander';
import type { AddCommand } from '../context.ts';
import { type LedgerFlags, usingLedger, withLedger } from '../ledger.ts';
import { examples, formatOption, parseCount, parseNumber } from '../options.ts';
import { toJson } from '../output/json.ts';

const FORMATS = ['table', 'json'] as const;

interface Flags extends LedgerFlags {
  readonly format: (typeof FORMATS)[number];
}

export const budget: AddCommand = (program, { terminal }) => {
  const parent = program
    .command('budget')
    .description('set and show privacy budgets')
    .addHelpText(
      'after',
      examples(
        'hushql budget set ann --epsilon 3 --delta 1e-5 --ledger ledger.db',
        "hushql budget set '*' --epsilon 10 --delta 1e-5 --ledger ledger.db",
        'hushql budget show ann --ledger ledger.db',
      ),
    );

  withLedger(parent.command('set'))
    .summary('make or change a budget')
    .description('Make or change a budget, and make the ledger if it is missing. What was spent stays spent.')
    .argument('<name>', "an analyst, or '*' for the budget that all of them share")
    .requiredOption('--epsilon <number>', 'the limit on ε over all queries (required)', parseNumber)
    .requiredOption('--delta <number>', 'the limit on δ over all queries (required)', parseNumber)
    .addOption(
      new Option('--accounting <method>', 'how losses add up; renyi for a new budget').choices(['renyi', 'addition']),
    )
    .addOption(formatOption(FORMATS))
    .action(async (name: string, flags: Flags & BudgetTerms) => {
      (await import('@hushql/ledger')).checkBudget(name, flags);
      const made = await usingLedger(flags.ledger, (ledger) => ledger.setBudget(name, flags), { create: true });
      const { formatBudgets } = await import('../output/budgets.ts');
      terminal.out(flags.format === 'json' ? toJson(made) : await formatBudgets([made], terminal.outStyle));
    });

  withLedger(parent.command('show'))
    .description('show what is left, and the history of charges')
    .argument('[name]', 'one analyst; everybody by default')
    .option('--last <n>', 'show only the latest n charges', parseCount)
    .addOption(formatOption(FORMATS))
    .action(async (name: string | undefined, flags: Flags & { readonly last?: number }) => {
      const { OVERALL } = await import('@hushql/ledger');
      const [all, history] = await usingLedger(flags.ledger, (ledger) =>
        Promise.all([ledger.budgets(), ledger.history({ analyst: name, last: flags.last })]),
      );
      const names = all.map((each) => each.name);
      if (name !== undefined && !names.includes(name)) throw unknownBudget(name, names);
      const budgets = all.filter((each) => name === undefined || each.name === name || each.name === OVERALL);
      if (flags.format === 'json') return terminal.out(toJson({ budgets, history }));
      if (budgets.length === 0) return terminal.note('there are no budgets yet; `hushql budget set` makes one');
      const { formatBudgets, formatHistory } = await import('../output/budgets.ts');
      terminal.out(await formatBudgets(budgets, terminal.outStyle));
      if (history.length > 0) terminal.out(`\n${await formatHistory(history, terminal.outStyle)}`);
    });
};

function unknownBudget(name: string, names: readonly string[]): HushqlError {
  const near = nearest(name, names);
  const hint = near ? `did you mean \`${near}\`?` : 'leave the name out to see every budget';
  return new HushqlError({ code: 'unknown-budget', message: `the ledger has no budget for \`${name}\``, hint });
}

import { HushqlError } from '@hushql/core';
import type { Charge, Ledger } from '@hushql/ledger';
import type { Command } from 'commander';

export interface LedgerFlags {
  readonly ledger: string;
}

export interface ChargeFlags extends Partial<LedgerFlags> {
  readonly analyst?: string;
}

const WHERE = 'a SQLite file or a postgres:// URL';

export function withLedger(command: Command): Command {
  return command.requiredOption('--ledger <location>', `the ledger: ${WHERE} (required)`);
}

/** All that `charging` reads. */
export function withCharging(command: Command): Command {
  return command
    .option('--ledger <location>', `charge a budget in this ledger: ${WHERE}`)
    .option('--analyst <name>', 'whose budget to charge');
}

/** Opens the ledger for `work` and closes it after. */
export async function usingLedger<T>(
  location: string,
  work: (ledger: Ledger) => Promise<T>,
  { create = false } = {},
): Promise<T> {
  const { openLedger } = await import('@hushql/ledger');
  const ledger = await openLedger(location, { create });
  try {
    return await work(ledger);
  } finally {
    // What was written is durable already, and a failure to close must not cost what it paid for.
    await ledger.close().catch(() => {});
  }
}

/** Makes a durable charge or throws. It gives a remark on what is left, unless the query was free. */
export type Pay = (query: Pick<Charge, 'sql' | 'privacy'>) => Promise<string | undefined>;

/** How to pay for a query, or nothing where the flags name no ledger. */
export function charging({ ledger: location, analyst }: ChargeFlags): Pay | undefined {
  if (location === undefined && analyst === undefined) return undefined;
  if (location === undefined || analyst === undefined) {
    const [given, missing] = location === undefined ? ['--analyst', '--ledger'] : ['--ledger', '--analyst'];
    const hint = 'give both to charge a budget, or neither';
    throw new HushqlError({ code: 'missing-option', message: `\`${given}\` needs \`${missing}\``, hint });
  }
  return async ({ sql, privacy }) => {
    const budgets = await usingLedger(location, (ledger) => ledger.charge({ analyst, sql, privacy }));
    const { describeLeft } = await import('./output/budgets.ts');
    return budgets.map(describeLeft).join('; ') || undefined;
  };
}

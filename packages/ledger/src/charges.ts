import { balance, exceeded, fits } from '@hushql/accountant';
import { bug, HushqlError } from '@hushql/core';
import { type Account, charged, readAccounts, writeAccount } from './accounts.ts';
import { type Budget, budgetOf } from './budgets.ts';
import { type Privacy, privacySchema } from './privacy.ts';
import type { Db } from './store/tables.ts';
import { checkAnalyst, OVERALL, storable, stored } from './text.ts';

export interface Charge {
  readonly analyst: string;
  readonly sql: string;
  readonly privacy: Privacy;
  /** The id of the ticket that it paid for. */
  readonly ticket?: string | undefined;
}

export interface PastCharge extends Charge {
  readonly id: number;
  readonly at: string;
}

export interface HistoryOptions {
  /** Everybody's by default. */
  readonly analyst?: string | undefined;
  /** Keeps only this many of the latest. */
  readonly last?: number | undefined;
}

export async function charge(db: Db, { analyst, sql, privacy, ticket }: Charge): Promise<Budget[]> {
  checkAnalyst(analyst);
  // A row that cannot be read back would make the whole history unreadable.
  if (!privacySchema.safeParse(privacy).success || !fits(privacy.mechanisms, privacy)) {
    throw bug("a query's mechanisms are not within the cost that it states");
  }
  const accounts = await readAccounts(db, [analyst, OVERALL]);
  if (privacy.mechanisms.length === 0 && privacy.epsilon === 0) return [];
  if (!accounts.some(({ name }) => name === analyst)) throw noBudget(analyst);
  const budgets: Budget[] = [];
  for (const account of accounts) {
    const after = charged(account, privacy);
    const limit = exceeded(after.filter, after.totals);
    if (limit) throw exhausted(account, privacy, limit);
    await writeAccount(db, after);
    budgets.push(budgetOf(after));
  }
  const row = { analyst, sql: storable(sql), privacy: JSON.stringify(privacy), ticket: ticket ?? null };
  await db
    .insertInto('hushql_charges')
    .values({ ...row, at: new Date().toISOString() })
    .execute();
  return budgets;
}

export async function history(db: Db, { analyst, last }: HistoryOptions): Promise<PastCharge[]> {
  let query = db.selectFrom('hushql_charges').selectAll().orderBy('id', 'desc');
  if (analyst !== undefined && analyst !== OVERALL) query = query.where('analyst', '=', analyst);
  if (last !== undefined) query = query.limit(last);
  return (await query.execute()).reverse().map((row) => ({
    ...row,
    id: Number(row.id),
    privacy: stored(privacySchema, row.privacy),
    ticket: row.ticket ?? undefined,
  }));
}

function noBudget(analyst: string): HushqlError {
  return new HushqlError({
    code: 'no-budget',
    fault: 'budget',
    message: `\`${analyst}\` has no budget`,
    hint: "check the name, or have the ledger's keeper give one with `hushql budget set`",
  });
}

function exhausted({ name, filter, totals }: Account, cost: Privacy, limit: 'epsilon' | 'delta'): HushqlError {
  const { remaining } = balance(filter, totals);
  const whose = name === OVERALL ? 'the overall budget' : `the budget of \`${name}\``;
  const show = ({ epsilon, delta }: typeof remaining) => `ε = ${showAmount(epsilon)}, δ = ${showAmount(delta)}`;
  const less = limit === 'epsilon' ? 'a smaller epsilon' : 'a smaller delta, or Laplace noise over public keys';
  return new HushqlError({
    code: 'budget-exhausted',
    fault: 'budget',
    message: `this query costs ${show(cost)}, and ${whose} has ${show(remaining)} left`,
    hint: showAmount(remaining.epsilon) === '0' ? 'ask for a larger budget' : `use ${less}, or ask for a larger budget`,
  });
}

/** What is left of a budget, rounded down to four digits, so that the amount shown can be asked for. */
export function showAmount(amount: number): string {
  if (amount === 0) return '0';
  const [digits = '', exponent = ''] = amount.toExponential(11).split('e');
  const value = Number(`${digits.slice(0, 5)}e${exponent}`);
  return value < 1e-4 ? value.toExponential() : String(value);
}

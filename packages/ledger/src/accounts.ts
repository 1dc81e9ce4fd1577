import { type Filter, NOTHING_SPENT, spend, type Totals } from '@hushql/accountant';
import { z } from 'zod';
import { type Privacy, privacySchema } from './privacy.ts';
import { Damage } from './store/errors.ts';
import type { Db } from './store/tables.ts';
import { OVERALL, sha256, stored } from './text.ts';

/** A budget with its running totals, so that a charge need not read the history. */
export interface Account {
  readonly name: string;
  readonly filter: Filter;
  readonly totals: Totals;
  readonly queries: number;
}

const amount = z.number().min(0);
const stateSchema = z.object({
  filter: z.object({ epsilon: amount, delta: amount, order: z.number().gt(1).nullable() }),
  totals: z.object({ epsilon: amount, noiseDelta: amount, thresholdDelta: amount, divergence: amount }),
  queries: z.int().min(0),
});

const PAGE = 1000;

/** All accounts are read where no names are given. */
export async function readAccounts(db: Db, names?: readonly string[]): Promise<Account[]> {
  const all = db.selectFrom('hushql_budgets').selectAll();
  const rows = await (names ? all.where('name', 'in', names) : all).execute();
  const accounts = rows.map(({ name, state, checksum }) => {
    // Neither engine notices a flipped bit inside a value by default, and one could turn 3 spent into 1.
    if (checksum !== sha256(`${name}\n${state}`)) throw new Damage(`the budget of ${name} fails its checksum`);
    return { name, ...stored(stateSchema, state) };
  });
  return accounts.sort((a, b) => (a.name < b.name ? -1 : 1));
}

export async function writeAccount(db: Db, { name, filter, totals, queries }: Account): Promise<void> {
  const state = JSON.stringify({ filter, totals, queries });
  const values = { state, checksum: sha256(`${name}\n${state}`) };
  await db
    .insertInto('hushql_budgets')
    .values({ name, ...values })
    .onConflict((conflict) => conflict.column('name').doUpdateSet(values))
    .execute();
}

export function charged(account: Account, privacy: Privacy): Account {
  return { ...account, totals: spend(account.totals, privacy, account.filter.order), queries: account.queries + 1 };
}

/** An account as the history alone gives it. */
export async function replay(db: Db, name: string, filter: Filter): Promise<Account> {
  let account: Account = { name, filter, totals: NOTHING_SPENT, queries: 0 };
  const all = db.selectFrom('hushql_charges').select(['id', 'privacy']).orderBy('id').limit(PAGE);
  const own = name === OVERALL ? all : all.where('analyst', '=', name);
  for (let last = 0; ; ) {
    const rows = await own.where('id', '>', last).execute();
    for (const row of rows) [account, last] = [charged(account, stored(privacySchema, row.privacy)), row.id];
    if (rows.length < PAGE) return account;
  }
}

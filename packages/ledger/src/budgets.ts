import { type Balance, balance, bestOrder, type Limit } from '@hushql/accountant';
import { HushqlError } from '@hushql/core';
import { type Account, readAccounts, replay, writeAccount } from './accounts.ts';
import { Damage } from './store/errors.ts';
import type { Db } from './store/tables.ts';
import { checkAnalyst, OVERALL } from './text.ts';

export interface BudgetTerms extends Limit {
  /** `renyi`, the default, takes the better of two bounds. `addition` only adds up, and has all of δ for that. */
  readonly accounting?: 'renyi' | 'addition' | undefined;
}

export interface Budget extends Limit, Balance {
  readonly name: string;
  /** The Rényi order, or null under plain addition. */
  readonly order: number | null;
  readonly queries: number;
}

const MAX_EPSILON = 1e12;

export function budgetOf({ name, filter, totals, queries }: Account): Budget {
  return { name, ...filter, queries, ...balance(filter, totals) };
}

/** Throws what `setBudget` would for these arguments, so that a caller can know before it makes a ledger. */
export function checkBudget(name: string, { epsilon, delta }: BudgetTerms): void {
  if (name !== OVERALL) checkAnalyst(name);
  if (!(Number.isFinite(epsilon) && epsilon >= 0 && epsilon <= MAX_EPSILON)) {
    throw invalid(`a budget's epsilon must be from 0 to 1e12, not ${epsilon}`, 'use 3 for three default queries');
  }
  if (!(Number.isFinite(delta) && delta >= 0 && delta < 1)) {
    throw invalid(
      `a budget's delta must be at least 0 and below 1, not ${delta}`,
      'use 1e-5 for three default queries',
    );
  }
}

export async function setBudget(db: Db, name: string, terms: BudgetTerms): Promise<Budget> {
  checkBudget(name, terms);
  const { epsilon, delta } = terms;
  const [before] = await readAccounts(db, [name]);
  const accountingBefore = before?.filter.order === null ? 'addition' : 'renyi';
  const accounting = terms.accounting ?? accountingBefore;
  // Once an answer has been seen the order stays: a run that may end under either of two filters pays the δ of both.
  const inUse = before && before.queries > 0;
  if (inUse && accounting !== accountingBefore) {
    throw invalid(`the budget of \`${name}\` is in use, so its accounting is fixed`, 'change only epsilon and delta');
  }
  const account = inUse
    ? { ...before, filter: { epsilon, delta, order: before.filter.order } }
    : await replay(db, name, { epsilon, delta, order: accounting === 'renyi' ? bestOrder(terms) : null });
  await writeAccount(db, account);
  return budgetOf(account);
}

/** Holds every budget's totals against its history. */
export async function verifyBudgets(db: Db): Promise<void> {
  for (const account of await readAccounts(db)) {
    const { totals, queries } = await replay(db, account.name, account.filter);
    // `Math.log` and its like may differ in the last bit between the machines that charged and this one.
    const agrees = (key: keyof typeof totals) => Math.abs(totals[key] - account.totals[key]) <= totals[key] * 1e-12;
    const keys = Object.keys(totals) as (keyof typeof totals)[];
    if (queries !== account.queries || !keys.every(agrees)) {
      throw new Damage(`the budget of ${account.name} disagrees with its history`);
    }
  }
}

function invalid(message: string, hint: string): HushqlError {
  return new HushqlError({ code: 'invalid-budget', message, hint });
}

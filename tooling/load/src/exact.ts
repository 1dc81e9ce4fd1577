import { deepStrictEqual } from 'node:assert';
import { type Ledger, OVERALL } from '@hushql/ledger';
import { EPSILON, type Sample } from './traffic.ts';

/** Throws unless the ledger has one charge for each ticket that was given, no other, and totals to match. */
export async function checkExact(ledger: Ledger, given: readonly Omit<Sample, 'ms'>[]): Promise<void> {
  const listed = (charges: readonly { readonly analyst: string; readonly ticket?: string | undefined }[]) =>
    charges.map(({ analyst, ticket }) => `${analyst} ${ticket}`).sort();
  deepStrictEqual(listed(await ledger.history()), listed(given), 'the charges are not those of the tickets given');
  for (const { name, queries, spent } of await ledger.budgets()) {
    const count = given.filter(({ analyst }) => name === OVERALL || analyst === name).length;
    deepStrictEqual([queries, spent.epsilon], [count, count * EPSILON], `the totals of ${name} are wrong`);
  }
  await ledger.verify();
}

import { setTimeout as sleep } from 'node:timers/promises';
import { gaussianMu } from '@hushql/accountant';
import { expect, test } from 'vitest';
import { OVERALL, openLedger } from '../src/index.ts';
import { charger, cost, laplace, opened } from './support.ts';

const refused = (promise, code, fault = undefined) =>
  expect(promise).rejects.toMatchObject({ code, ...(fault && { fault }) });
const paid = (lines) => lines.filter((line) => line.startsWith('paid'));

/** What a ledger does on every engine. `fresh` gives a place with no ledger, and `raw` runs SQL there. */
export function behavesAsALedger(fresh, raw) {
  async function withBudget(epsilon, delta = 0) {
    const location = await fresh();
    const ledger = await opened(location);
    await ledger.setBudget('ann', { epsilon, delta });
    return { ledger, location };
  }

  test('a missing ledger is refused, and several may create it at once', async () => {
    const location = await fresh();
    await refused(openLedger(location), 'ledger-missing', 'service');
    await refused(openLedger(location), 'ledger-missing');
    await Promise.all([opened(location), opened(location), opened(location)]);
    expect(await (await opened(location, {})).budgets()).toEqual([]);
  });

  test('charges last, with who, when, what and how', async () => {
    const { ledger, location } = await withBudget(3, 1e-5);
    const sql = "SELECT '\0'; DROP TABLE hushql_charges --é😀";
    for (let i = 0; i < 3; i++) await ledger.charge({ ...cost('ann', 1), sql });
    const again = await opened(location, {});
    await refused(again.charge(cost('ann', 1)), 'budget-exhausted', 'budget');
    expect(await again.budgets(['ann'])).toMatchObject([
      { queries: 3, spent: { epsilon: 3 }, remaining: { epsilon: 0 } },
    ]);
    const [last, ...others] = await again.history({ analyst: 'ann', last: 1 });
    expect(others).toEqual([]);
    expect(last).toMatchObject({ id: 3, analyst: 'ann', sql: sql.replace('\0', '\ufffd'), privacy: laplace(1) });
    expect(Date.parse(last.at)).toBeLessThanOrEqual(Date.now());
  });

  test('small Gaussian queries go on past plain addition', async () => {
    const { ledger } = await withBudget(3, 1e-5);
    const mechanisms = [{ kind: 'gaussian', mu: gaussianMu(0.1, 1e-8), purpose: 'n' }];
    for (let i = 0; i < 40; i++)
      await ledger.charge({ ...cost('ann', 1), privacy: { epsilon: 0.1, delta: 1e-8, mechanisms } });
    expect(await ledger.budgets()).toMatchObject([{ queries: 40, spent: { by: 'renyi' } }]);
    await ledger.verify();
  });

  test('a public query is free, a stranger has no budget, and an understated cost is a bug', async () => {
    const { ledger } = await withBudget(0);
    await ledger.charge({ ...cost('ann', 1), privacy: { epsilon: 0, delta: 0, mechanisms: [] } });
    await refused(ledger.charge(cost('Ann', 1)), 'no-budget', 'budget');
    await refused(ledger.charge(cost(OVERALL, 1)), 'invalid-analyst');
    for (const epsilon of [0, Number.NaN, -1]) {
      await refused(ledger.charge({ ...cost('ann', 1), privacy: { ...laplace(1), epsilon } }), 'internal');
    }
    expect(await ledger.history()).toEqual([]);
  });

  test('the overall budget counts what was spent before it, and a refusal charges neither', async () => {
    const { ledger } = await withBudget(2);
    await ledger.setBudget('bob', { epsilon: 5, delta: 0 });
    await ledger.charge(cost('ann', 2));
    await ledger.setBudget(OVERALL, { epsilon: 4, delta: 0 });
    await refused(ledger.charge(cost('ann', 1)), 'budget-exhausted');
    await expect(ledger.charge(cost('bob', 3))).rejects.toThrow('the overall budget has ε = 2, δ = 0 left');
    await ledger.charge(cost('bob', 2));
    expect((await ledger.budgets()).map(({ spent }) => spent.epsilon)).toEqual([4, 2, 2]);
    await ledger.verify();
  });

  test('changing a budget keeps its spending, its order and its accounting', async () => {
    const { ledger } = await withBudget(1, 1e-5);
    const { order } = await ledger.setBudget('ann', { epsilon: 3, delta: 1e-5 });
    await ledger.charge(cost('ann', 2));
    expect(await ledger.setBudget('ann', { epsilon: 1, delta: 0 })).toMatchObject({ order, remaining: { epsilon: 0 } });
    expect(await ledger.setBudget('ann', { epsilon: 50, delta: 1e-3 })).toMatchObject({
      order,
      remaining: { epsilon: 48 },
    });
    await refused(ledger.setBudget('ann', { epsilon: 3, delta: 0, accounting: 'addition' }), 'invalid-budget');
    for (const terms of [{ epsilon: Number.NaN }, { epsilon: Infinity }, { epsilon: -1 }, { delta: 1 }]) {
      await refused(ledger.setBudget('ann', { epsilon: 1, delta: 0, ...terms }), 'invalid-budget');
    }
    for (const name of ['', ' ann', 'a\nb', 'a\0']) {
      await refused(ledger.setBudget(name, { epsilon: 1, delta: 0 }), 'invalid-analyst');
    }
  });

  test('racing retries get one reply for one charge', async () => {
    const { ledger, location } = await withBudget(10);
    const both = [ledger, await opened(location)];
    const attempt = { analyst: 'ann', key: 'k', request: 'r' };
    const replies = await Promise.all(
      Array.from(
        { length: 8 },
        async (_, i) => (await both[i % 2].chargeOnce(cost('ann', 1), attempt, `${i}`))?.reply ?? `${i}`,
      ),
    );
    expect(new Set(replies).size).toBe(1);
    expect(await ledger.history()).toHaveLength(1);
    await refused(ledger.recall({ ...attempt, request: 'other' }), 'idempotency-key-reused');
    expect(await ledger.recall({ ...attempt, analyst: 'bob' })).toBeUndefined();
  });

  test('tokens are stored hashed and can be revoked', async () => {
    const { ledger, location } = await withBudget(1);
    const tokens = [await ledger.addToken('ann'), await ledger.addToken('ann'), await ledger.addToken('bob')];
    const owners = () => Promise.all(tokens.map(({ token }) => ledger.authenticate(token)));
    const rows = await raw(location, 'select * from hushql_tokens');
    expect(JSON.stringify(rows)).not.toContain(tokens[0].token.slice(7));
    expect(await ledger.authenticate(rows[0].hash)).toBeUndefined();
    await ledger.revokeTokens(tokens[0].id);
    expect(await owners()).toEqual([undefined, 'ann', 'bob']);
    await ledger.revokeTokens('ann');
    expect(await owners()).toEqual([undefined, undefined, 'bob']);
    await refused(ledger.revokeTokens('eve'), 'unknown-token');
  });

  test('of racing runs of one ticket, one wins', async () => {
    const { ledger, location } = await withBudget(1);
    const both = [ledger, await opened(location)];
    const ticket = { jti: 'one', sub: 'ann', sql: '', privacy: laplace(1) };
    const outcomes = await Promise.allSettled(Array.from({ length: 6 }, (_, i) => both[i % 2].redeem(ticket)));
    expect(outcomes.map(({ reason }) => reason?.code ?? 'ran').sort()).toEqual([
      'ran',
      ...Array(5).fill('ticket-used'),
    ]);
  });

  test('edited totals, lost history and a newer version are noticed', async () => {
    const { ledger, location } = await withBudget(3);
    await ledger.charge(cost('ann', 2));
    await raw(location, 'delete from hushql_charges');
    await refused(ledger.verify(), 'ledger-corrupt');
    await raw(location, `update hushql_budgets set state = replace(state, '"epsilon":2', '"epsilon":0')`);
    await refused(ledger.charge(cost('ann', 1)), 'ledger-corrupt', 'service');
    await raw(location, 'update hushql_ledger set version = 99');
    await refused(ledger.charge(cost('ann', 1)), 'ledger-too-new');
    await refused(openLedger(location, { create: true }), 'ledger-too-new');
  });

  test('two racing processes spend the budget exactly', async () => {
    const { ledger, location } = await withBudget(31);
    const racers = [charger(location, 25), charger(location, 25)];
    await Promise.all(racers.map(({ ready }) => ready));
    for (const { go } of racers) go();
    const lines = (await Promise.all(racers.map(({ ended }) => ended))).flat();
    expect(lines.filter((line) => line === 'budget-exhausted')).toHaveLength(19);
    expect((await ledger.history()).map(({ ticket }) => ticket).sort()).toEqual(paid(lines).sort());
    await ledger.verify();
  });

  test('kill -9 loses no charge that was acknowledged', async () => {
    const { ledger, location } = await withBudget(1e6);
    const victims = [3, 19, 43].map((delay) => ({ delay, ...charger(location, 1e6) }));
    await Promise.all(victims.map(({ ready }) => ready));
    const acknowledged = [];
    for (const { child, go, delay, ended } of victims) {
      go();
      await new Promise((resolve) => child.stdout.once('data', resolve));
      await sleep(delay);
      child.kill('SIGKILL');
      acknowledged.push(...paid(await ended));
    }
    const kept = (await (await opened(location, {})).history()).map(({ ticket }) => ticket);
    expect(acknowledged.length).toBeGreaterThanOrEqual(victims.length);
    expect(kept).toEqual(expect.arrayContaining(acknowledged));
    expect(kept.length).toBeLessThanOrEqual(acknowledged.length + victims.length);
    await ledger.verify();
  });
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openLedger } from '@hushql/ledger';
import { expect, onTestFinished, test } from 'vitest';
import { checkExact } from '../src/exact.ts';
import { runLoad } from '../src/load.ts';

test('a small run is exact, and its check notices a charge too many or too few', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-load-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const plan = { requests: 5, warmUp: 1, analysts: 1, servers: 1, ledger: join(folder, 'ledger.db') };
  expect((await runLoad(plan)).charges).toBe(6);
  await expect(runLoad(plan)).rejects.toThrow('in use');

  const ledger = await openLedger(plan.ledger);
  onTestFinished(() => ledger.close());
  const charges = await ledger.history();
  await checkExact(ledger, charges);
  for (const given of [charges.slice(1), [...charges, charges[0]]]) {
    await expect(checkExact(ledger, given)).rejects.toThrow('not those of the tickets');
  }
});

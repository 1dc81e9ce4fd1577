import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeExample } from '@hushql/example';
import { type Ledger, OVERALL, openLedger, writeKeyPair } from '@hushql/ledger';
import { checkExact } from './exact.ts';
import { type Server, startServer } from './servers.ts';
import { type Client, sendTraffic } from './traffic.ts';

export interface Plan {
  readonly requests: number;
  /** Sent first, charged and checked like the rest, and not timed. */
  readonly warmUp: number;
  readonly analysts: number;
  readonly servers: number;
  /** A ledger with no budgets in it. By default, a new SQLite file. */
  readonly ledger?: string | undefined;
}

export interface Figures {
  readonly perSecond: number;
  readonly p50: number;
  readonly p99: number;
  /** How many charges were found exact. */
  readonly charges: number;
}

/** On a busy machine the run should be slow, and not be refused. */
const NO_LIMITS = ['--requests-per-minute', '1000000', '--rewrite-seconds', '60'];

export async function runLoad(plan: Plan): Promise<Figures> {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-load-'));
  const servers: Server[] = [];
  let ledger: Ledger | undefined;
  try {
    const location = plan.ledger ?? join(folder, 'ledger.db');
    ledger = await openLedger(location, { create: true });
    const clients = await enrol(ledger, plan.analysts);
    await writeKeyPair(folder);
    const files = ['--policy', writeExample(folder, { users: 1 }), '--key', join(folder, 'private.jwk')];
    const options = [...files, '--ledger', location, '--dialect', 'postgres', ...NO_LIMITS];
    while (servers.length < plan.servers) servers.push(await startServer(options));
    const urls = servers.map(({ url }) => url);

    const untimed = await sendTraffic(urls, clients, plan.warmUp);
    const start = performance.now();
    const timed = await sendTraffic(urls, clients, plan.requests);
    const seconds = (performance.now() - start) / 1000;
    await checkExact(ledger, [...untimed, ...timed]);

    const times = timed.map(({ ms }) => ms).sort((a, b) => a - b);
    const quantile = (share: number) => times[Math.ceil(share * times.length) - 1] ?? Number.NaN;
    const charges = untimed.length + timed.length;
    return { perSecond: timed.length / seconds, p50: quantile(0.5), p99: quantile(0.99), charges };
  } finally {
    await Promise.all(servers.map(({ stop }) => stop()));
    await ledger?.close();
    rmSync(folder, { recursive: true });
  }
}

async function enrol(ledger: Ledger, count: number): Promise<Client[]> {
  // Charges cannot be taken back, and the overall budget would be replaced.
  if ((await ledger.budgets()).length > 0) throw new Error('this ledger is in use; give an empty one');
  const analysts = Array.from({ length: count }, (_, i) => `analyst-${i}`);
  for (const name of [OVERALL, ...analysts]) await ledger.setBudget(name, { epsilon: 1e6, delta: 0 });
  return Promise.all(analysts.map(async (analyst) => ({ analyst, token: (await ledger.addToken(analyst)).token })));
}

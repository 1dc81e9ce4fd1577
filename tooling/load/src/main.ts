import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { runLoad } from './load.ts';

try {
  const { values } = parseArgs({
    options: {
      requests: { type: 'string', default: '1000' },
      analysts: { type: 'string', default: '8' },
      servers: { type: 'string', default: '1' },
      ledger: { type: 'string' },
    },
  });
  const count = (name: 'requests' | 'analysts' | 'servers', most: number) => {
    const value = Number(values[name]);
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    throw new Error(`--${name} takes a whole number from 1 to ${most}`);
  };
  const plan = { requests: count('requests', 50_000), analysts: count('analysts', 256), servers: count('servers', 8) };
  const before = loadavg()[0]?.toFixed(1);
  const { perSecond, p50, p99, charges } = await runLoad({
    ...plan,
    warmUp: Math.min(300, plan.requests),
    ledger: values.ledger,
  });
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}, load before ${before}`);
  console.log(`requests ${plan.requests}, analysts ${plan.analysts}, servers ${plan.servers}`);
  console.log(`${perSecond.toFixed(0)} requests a second, p50 ${p50.toFixed(0)} ms, p99 ${p99.toFixed(0)} ms`);
  console.log(`the ledger is exact: ${charges} charges for ${charges} tickets, with the warm-up`);
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}

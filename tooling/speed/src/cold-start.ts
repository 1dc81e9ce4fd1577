import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Findings, table } from '@hushql/bench';
import { run } from '@hushql/engines';
import { tpch, tpchPolicy } from '@hushql/tpch';
import { stringify } from 'yaml';
import { combined, greatest, ms, over, race, type Selection, type Time, times } from './timing.ts';

const CLI = fileURLToPath(new URL('../../../apps/cli/bin/hushql.js', import.meta.url));
const TARGET = 6;

/** Node cannot read a child's CPU time, and the shell can. */
function node(...args: string[]): Time {
  const script = 'TIMEFORMAT="%3R %3U %3S"; { time "$@" >/dev/null 2>&1; } 2>&1';
  // Extra certificates or options would slow every start alike, and so flatter the ratio.
  const env = { LC_ALL: 'C', NODE_EXTRA_CA_CERTS: '', NODE_OPTIONS: '' };
  const output = run({ file: 'bash', args: ['-c', script, 'bash', process.execPath, ...args], env });
  const [wall = 0, user = 0, system = 0] = output.split(' ').map((seconds) => Number(seconds) * 1000);
  return { wall, cpu: user + system };
}

/** A new process that reads TPC-H's policy and rewrites one query, against one that does nothing. */
export async function coldStart({ rounds }: Selection): Promise<Findings> {
  const folder = mkdtempSync(join(tmpdir(), 'hushql-bench-'));
  const policy = join(folder, 'policy.yaml');
  writeFileSync(policy, stringify(tpchPolicy));
  const rewriting = (sql: string) => () => node(CLI, 'rewrite', sql, '--policy', policy, '--dialect', 'postgres');
  const sides = {
    '`node -e 0`': () => node('-e', '0'),
    'A count by one key': rewriting('SELECT o_orderstatus, count(*) FROM orders GROUP BY o_orderstatus'),
    'TPC-H Q5': rewriting(tpch(0.01).queries[4] ?? ''),
  };
  const best = await race(sides, 5 * rounds, async (work) => work() as Time).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  const ratioOf = (time: Time) => over(time, best['`node -e 0`']);
  const worst = combined(Object.values(best).map(ratioOf), greatest);
  const measure = '`hushql rewrite`, cold, against `node -e 0`, at worst';
  return {
    verdicts: [{ measure, target: `At most ${TARGET}×`, measured: times(worst), met: worst.wall <= TARGET }],
    details: table(
      ['Process', 'Time', 'Ratio'],
      Object.entries(best).map(([name, time]) => [name, ms(time), times(ratioOf(time))]),
    ),
  };
}

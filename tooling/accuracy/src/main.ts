import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { report } from '@hushql/bench';
import { againstClips } from './against-clips.ts';
import { againstPeers } from './against-peers.ts';
import { coverage } from './coverage.ts';
import { largeJoin } from './large-join.ts';
import type { Selection } from './runs.ts';

const PARTS = { peers: againstPeers, clips: againstClips, join: largeJoin, margins: coverage };

const usage = `usage: pnpm bench:accuracy DATA [${Object.keys(PARTS).join('|')}]… [options]
DATA holds census/ and restaurant/, each with a policy.yaml. Without a part, all are measured.
  --set report|tuning  the set of queries (report)
  --only PATTERN       only the queries whose name matches
  --epsilon E          in place of 0.1 and 1; may be repeated
  --runs N             hushql's runs of each query
  --write              put the tables and the plot into docs/; takes no other option`;

const text = { type: 'string' } as const;
const options = {
  set: text,
  only: text,
  runs: text,
  epsilon: { ...text, multiple: true },
  write: { type: 'boolean' },
} as const;

function read(): { selection: Selection; names: string[] } {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [data, ...names] = positionals;
  const { set = 'report', only = '', epsilon = ['0.1', '1'], write = false } = values;
  const [folder, epsilons] = [resolve(data ?? ''), epsilon.map(Number)];
  const runs = values.runs === undefined ? undefined : Number(values.runs);
  if (!existsSync(join(folder, 'census', 'policy.yaml'))) throw new Error(`${folder} has no census/policy.yaml`);
  if (set !== 'report' && set !== 'tuning') throw new Error(`there is no set \`${set}\``);
  for (const name of names) if (!Object.hasOwn(PARTS, name)) throw new Error(`there is no part \`${name}\``);
  if (!epsilons.every((each) => each > 0)) throw new Error('--epsilon takes a number above 0');
  if (runs !== undefined && !(Number.isInteger(runs) && runs > 0))
    throw new Error('--runs takes a whole number above 0');
  if (write && Object.keys(values).length > 1) throw new Error('--write takes no other option');
  return { selection: { folder, set, only: new RegExp(only), epsilons, runs, write }, names };
}

function readOrExit(): ReturnType<typeof read> {
  try {
    return read();
  } catch (error) {
    console.error(`${(error as Error).message}\n${usage}`);
    process.exit(2);
  }
}

const { selection, names } = readOrExit();
const chosen = Object.entries(PARTS).filter(([name]) => names.length === 0 || names.includes(name));
await report(
  chosen.map(([name, part]) => [name, () => part(selection)]),
  selection.write ? 'accuracy.md' : undefined,
);

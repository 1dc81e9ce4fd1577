import { parseArgs } from 'node:util';
import { type Findings, report } from '@hushql/bench';
import { coldStart } from './cold-start.ts';
import { compiling } from './compiling.ts';
import { eachRow, smallUnits, tpchOnDuckdb } from './embedded.ts';
import { longerQueries } from './longer-queries.ts';
import { ENGINES, moreRows } from './more-rows.ts';
import { postgresPeers } from './postgres-peers.ts';
import type { Selection } from './timing.ts';

const PARTS: Readonly<Record<string, (selection: Selection) => Promise<Findings>>> = {
  compile: compiling,
  cold: coldStart,
  longer: longerQueries,
  tpch: tpchOnDuckdb,
  units: smallUnits,
  'each-row': eachRow,
  peers: postgresPeers,
  'rows-duckdb': (selection) => moreRows(ENGINES.duckdb, selection),
  'rows-postgres': (selection) => moreRows(ENGINES.postgres, selection),
  'rows-spark': (selection) => moreRows(ENGINES.spark, selection),
};

const usage = `usage: pnpm bench:speed [PART]… [options]
PART is one of ${Object.keys(PARTS).join(', ')}. Without one, all are measured.
  --only PATTERN  only the queries whose name matches
  --rounds N      each time is the best of N (3)
  --small         a tenth of the data
  --write         put the tables into docs/; takes neither --only nor --small`;

const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;

function read(): { selection: Selection; names: string[]; write: boolean } {
  try {
    const options = { only: text, rounds: text, small: flag, write: flag };
    const { values, positionals: names } = parseArgs({ options, allowPositionals: true });
    const { only = '', small = false, write = false } = values;
    const rounds = Number(values.rounds ?? 3);
    for (const name of names) if (!Object.hasOwn(PARTS, name)) throw new Error(`there is no part \`${name}\``);
    if (!(Number.isInteger(rounds) && rounds > 0)) throw new Error('--rounds takes a whole number above 0');
    if (write && (small || only)) throw new Error('--write takes neither --only nor --small');
    return { selection: { only: new RegExp(only), rounds, size: small ? 0.1 : 1 }, names, write };
  } catch (error) {
    console.error(`${(error as Error).message}\n${usage}`);
    process.exit(2);
  }
}

const { selection, names, write } = read();
const chosen = Object.entries(PARTS).filter(([name]) => names.length === 0 || names.includes(name));
await report(
  chosen.map(([name, part]) => [name, () => part(selection)]),
  write ? 'speed.md' : undefined,
);

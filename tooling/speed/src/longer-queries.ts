import { type Findings, figure, table } from '@hushql/bench';
import { rewrite } from 'hushql';
import { allocatedBy } from './memory.ts';
import { SHAPES } from './shapes.ts';
import { combined, greatest, ms, over, race, type Selection, type Time, times } from './timing.ts';
import { policy } from './tpch-for-peers.ts';

const TARGET = 15;

/** The time and memory of a rewrite, for a query and for one ten times as long. */
export async function longerQueries({ only, rounds }: Selection): Promise<Findings> {
  const [rows, ratios, memories]: [string[][], Time[], number[]] = [[], [], []];
  for (const [name, { size, sql }] of Object.entries(SHAPES).filter(([name]) => only.test(name))) {
    const sides = { short: () => rewrite(sql(size), policy), long: () => rewrite(sql(10 * size), policy) };
    const { short, long } = await race(sides, 2 * rounds);
    const bytes = [allocatedBy(sides.short), allocatedBy(sides.long)] as const;
    ratios.push(over(long, short));
    memories.push(bytes[1] / bytes[0]);
    const megabytes = bytes.map((each) => `${figure(each / 1e6)} MB`);
    rows.push([
      `${size} ${name}`,
      ms(short),
      ms(long),
      times(over(long, short)),
      ...megabytes,
      `${figure(bytes[1] / bytes[0])}×`,
    ]);
  }
  const [time, memory] = [combined(ratios, greatest), greatest(memories)];
  const verdict = {
    measure: 'Ten times the query, at worst',
    target: `At most ${TARGET}× the time and memory`,
    measured: `${times(time)} the time, ${figure(memory)}× the memory`,
    met: time.wall <= TARGET && memory <= TARGET,
  };
  const headings = ['Query', 'Time', 'Ten times as many', 'Ratio', 'Allocated', 'Ten times as many', 'Ratio'];
  return { verdicts: [verdict], details: table(headings, rows) };
}

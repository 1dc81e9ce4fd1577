import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Duck, openDuck, quoted } from '@hushql/bench';
import { boundedTpchPolicy, tpch, tpchPolicy } from '@hushql/tpch';
import { type Policy, parsePolicy } from 'hushql';

export type DatasetName = 'census' | 'restaurant' | 'restaurant, bounded' | 'tpch' | 'tpch, bounded';

export interface Dataset {
  readonly policy: Policy;
  readonly duck: Duck;
}

/** 4,500 customers, of whom 3,000 have orders. At a larger scale the peers in Python take hours. */
const TPCH_SCALE = 0.03;

/** Small tables are no faster on more threads, and a run then gives the same digits on any machine. */
export const ONE_THREAD = { threads: '1' };

/** Opens each data set once. `folder` has `census/` and `restaurant/`, each with a `policy.yaml` and its files. */
export function datasetsIn(folder: string): (name: DatasetName) => Promise<Dataset> {
  const policyIn = (name: string) => parsePolicy(readFileSync(join(folder, name, 'policy.yaml'), 'utf8'));
  const files = async (name: string, policy = policyIn(name)) => {
    const duck = await openDuck(undefined, ONE_THREAD);
    for (const { name: table, source } of policy.tables) {
      await duck.rows(`CREATE TABLE ${table} AS FROM read_csv(${quoted(join(folder, name, source.file ?? ''))})`);
    }
    return { policy, duck };
  };
  const stored = async (policy: Policy) => ({ policy, duck: await openDuck(tpch(TPCH_SCALE).path, ONE_THREAD) });
  const openers: Record<DatasetName, () => Promise<Dataset>> = {
    census: () => files('census'),
    restaurant: () => files('restaurant'),
    'restaurant, bounded': () => files('restaurant', BOUNDED_VISITS),
    tpch: () => stored(parsePolicy(tpchPolicy)),
    'tpch, bounded': () => stored(parsePolicy(boundedTpchPolicy)),
  };
  const opened = new Map<DatasetName, Promise<Dataset>>();
  return (name) => {
    const dataset = opened.get(name) ?? openers[name]();
    opened.set(name, dataset);
    return dataset;
  };
}

/** What an owner might guess without a look at the data: two meals a day, and no bill above 100 euros. */
const BOUNDED_VISITS = parsePolicy({
  version: 1,
  tables: {
    visits: {
      file: 'outliers_week_data.csv',
      privacy_unit: 'VisitorId',
      max_rows_per_unit: 14,
      columns: {
        VisitorId: 'integer',
        'Time spent (minutes)': { type: 'integer', range: [0, 240] },
        'Money spent (euros)': { type: 'integer', range: [0, 100] },
        Day: { type: 'integer', range: [1, 7], nullable: false },
      },
    },
  },
});

import type { DatasetName } from './datasets.ts';

export type SetName = 'tuning' | 'report';

/** A query in parts, so that a peer that takes no SQL can be asked the same. */
export interface BenchQuery {
  readonly name: string;
  readonly data: DatasetName;
  readonly aggregates: readonly string[];
  /** The FROM clause, with any WHERE. */
  readonly from: string;
  readonly keys: readonly string[];
  /** The table whose bound on a unit's rows holds for the query's rows. */
  readonly table: string;
  /** The column that holds the unit. */
  readonly unit: string;
  /** Lists the values of the one key, where a public table has them. */
  readonly listedBy?: string;
}

export function sqlOf({ aggregates, from, keys }: Pick<BenchQuery, 'aggregates' | 'from' | 'keys'>): string {
  return `SELECT ${[...keys, ...aggregates].join(', ')} FROM ${from}${keys.length > 0 ? ` GROUP BY ${keys.join(', ')}` : ''}`;
}

const over =
  (data: DatasetName, table: string, unit: string, source = table) =>
  (name: string, aggregates: string[], { by = [] as string[], where = '', listedBy = '' } = {}): BenchQuery => ({
    name,
    data,
    table,
    unit,
    aggregates,
    keys: by,
    from: where ? `${source} WHERE ${where}` : source,
    ...(listedBy && { listedBy }),
  });

const ITEMS = 'lineitem JOIN orders ON l_orderkey = o_orderkey';
const BUYERS = 'orders JOIN customer ON o_custkey = c_custkey';
const NATIONS = 'customer JOIN nation ON c_nationkey = n_nationkey';
const [MINUTES, EUROS] = ['"Time spent (minutes)"', '"Money spent (euros)"'];
const inYear = (column: string, year: number) =>
  `${column} >= DATE '${year}-01-01' AND ${column} < DATE '${year + 1}-01-01'`;

const people = over('census', 'people', 'pid');
const repeats = over('census', 'repeats', 'pid');
const gaps = over('census', 'gaps', 'pid');
const visits = over('restaurant', 'visits', 'VisitorId');
const boundedVisits = over('restaurant, bounded', 'visits', 'VisitorId');
const customers = over('tpch', 'customer', 'c_custkey');
const nations = over('tpch', 'customer', 'c_custkey', NATIONS);
const orders = over('tpch', 'orders', 'o_custkey');
const items = over('tpch', 'lineitem', 'o_custkey', ITEMS);
const boundedOrders = over('tpch, bounded', 'orders', 'o_custkey');
const boundedBuyers = over('tpch, bounded', 'orders', 'o_custkey', BUYERS);
const boundedItems = over('tpch, bounded', 'lineitem', 'o_custkey', ITEMS);

/** Mechanisms are tuned on the first set and judged on the second. */
export const QUERIES: Readonly<Record<SetName, readonly BenchQuery[]>> = {
  tuning: [
    people('people-by-marriage', ['count(*)'], { by: ['married'] }),
    people('income-of-graduates', ['avg(income)'], { where: 'educ >= 11' }),
    people('age-spread-by-sex', ['stddev(age)'], { by: ['sex'] }),
    people('age-by-race', ['count(*)', 'avg(age)'], { by: ['race'] }),
    people('median-age-by-marriage', ['median(age)'], { by: ['married'] }),
    repeats('repeats-summary', ['count(*)', 'sum(age)', 'avg(income)'], { by: ['married'] }),
    repeats('repeats-age-total', ['sum(age)']),
    visits('minutes-by-day', [`sum(${MINUTES})`], { by: ['Day'] }),
    visits('weekday-spend', [`avg(${EUROS})`], { where: 'Day <= 5' }),
    boundedVisits('early-week-visitors', ['count(DISTINCT VisitorId)', 'count(*)'], { where: 'Day <= 3' }),
    customers('balance-by-nation-key', ['sum(c_acctbal)'], { by: ['c_nationkey'] }),
    orders('open-orders-value', ['sum(o_totalprice)'], { where: "o_orderstatus = 'O'" }),
    boundedOrders('orders-by-status', ['count(*)'], { by: ['o_orderstatus'] }),
    boundedItems('tax-by-ship-mode', ['avg(l_tax)', 'sum(l_quantity)'], {
      by: ['l_shipmode'],
      where: inYear('l_shipdate', 1996),
    }),
  ],
  report: [
    people('adults-over-40', ['count(*)'], { where: 'age > 40' }),
    people('people-by-education', ['count(*)'], { by: ['educ'] }),
    people('people-by-race', ['count(*)'], { by: ['race'] }),
    people('total-income', ['sum(income)']),
    people('mean-age', ['avg(age)']),
    people('income-by-sex-and-marriage', ['avg(income)'], { by: ['sex', 'married'] }),
    people('age-variance', ['variance(age)']),
    people('working-age-profile', ['count(*)', 'avg(age)', 'avg(income)', 'stddev(income)'], {
      by: ['sex'],
      where: 'age BETWEEN 25 AND 64',
    }),
    people('median-income', ['median(income)']),
    people('distinct-ages', ['count(DISTINCT age)']),
    repeats('records-by-sex', ['count(*)'], { by: ['sex'] }),
    repeats('persons-by-race', ['count(DISTINCT pid)'], { by: ['race'] }),
    gaps('income-with-gaps', ['sum(income)', 'avg(income)'], { where: 'income IS NOT NULL' }),
    visits('visits-by-day', ['count(*)'], { by: ['Day'] }),
    visits('visitors-by-day', ['count(DISTINCT VisitorId)'], { by: ['Day'] }),
    visits('revenue-by-day', [`sum(${EUROS})`], { by: ['Day'] }),
    visits('mean-stay', [`avg(${MINUTES})`]),
    boundedVisits('daily-takings', ['count(*)', `sum(${EUROS})`, `avg(${EUROS})`], { by: ['Day'] }),
    boundedVisits('median-stay', [`median(${MINUTES})`]),
    customers('balance-by-segment', ['count(*)', 'avg(c_acctbal)'], { by: ['c_mktsegment'] }),
    nations('customers-by-nation', ['count(*)'], { by: ['n_name'], listedBy: 'SELECT n_name FROM nation' }),
    orders('orders-by-priority', ['count(*)'], { by: ['o_orderpriority'] }),
    orders('mean-order-value', ['avg(o_totalprice)'], { where: inYear('o_orderdate', 1995) }),
    items('discounted-revenue', ['sum(l_extendedprice * l_discount)'], {
      where: `${inYear('l_shipdate', 1994)} AND l_discount BETWEEN 0.05 AND 0.07 AND l_quantity < 24`,
    }),
    items('items-by-instruction', ['count(*)'], { by: ['l_shipinstruct'], where: inYear('l_shipdate', 1997) }),
    boundedBuyers('order-value-by-segment', ['sum(o_totalprice)'], { by: ['c_mktsegment'] }),
    boundedOrders('order-value-spread', ['avg(o_totalprice)', 'stddev(o_totalprice)']),
    boundedItems('pricing-summary', ['sum(l_quantity)', 'sum(l_extendedprice)', 'avg(l_discount)', 'count(*)'], {
      by: ['l_returnflag'],
      where: inYear('l_shipdate', 1995),
    }),
  ],
};

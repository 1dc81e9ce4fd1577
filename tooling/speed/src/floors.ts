/** Sums by (unit, keys) and then by keys: what any plan that bounds a unit has to do, and no more. */
export function floor(unit: string, keys: readonly string[], sums: readonly string[], from: string): string {
  const names = keys.map((_, i) => `k${i}`);
  const inner = [...keys.map((key, i) => `${key} AS k${i}`), ...sums.map((sum, i) => `${sum} AS s${i}`)];
  const outer = [...names, ...sums.map((_, i) => `sum(s${i}) AS s${i}`)];
  const perUnit = `SELECT ${inner.join(', ')} FROM ${from} GROUP BY ${[unit, ...names].join(', ')}`;
  return `SELECT ${outer.join(', ')} FROM (${perUnit}) per_unit${keys.length > 0 ? ` GROUP BY ${names.join(', ')}` : ''}`;
}

const ITEMS = 'lineitem JOIN orders ON l_orderkey = o_orderkey';
const CUSTOMER = 'JOIN customer ON o_custkey = c_custkey';
const SUPPLIER = 'JOIN supplier ON l_suppkey = s_suppkey';
const PART = 'JOIN part ON l_partkey = p_partkey';
const VOLUME = 'l_extendedprice * (1 - l_discount)';
const CODES = "substring(c_phone, 1, 2) IN ('13', '31', '23', '29', '30', '18', '17')";

const during = (column: string, from: string, to: string) => `${column} >= DATE '${from}' AND ${column} < DATE '${to}'`;
const items = (keys: string[], sums: string[], rest: string) => floor('o_custkey', keys, sums, `${ITEMS} ${rest}`);
const offer = (brand: number, size: string, containers: string, least: number, most: number) =>
  `(p_brand = 'Brand#${brand}' AND p_container IN (${containers.split(' ').map((each) => `'${size} ${each}'`)})
    AND l_quantity BETWEEN ${least} AND ${least + 10} AND p_size BETWEEN 1 AND ${most})`;

/** The floor of each TPC-H query that reads private rows and lists no individuals, by its number. */
export const FLOORS: Readonly<Record<number, string>> = {
  1: items(
    ['l_returnflag', 'l_linestatus'],
    [
      'sum(l_quantity)',
      'sum(l_extendedprice)',
      `sum(${VOLUME})`,
      `sum(${VOLUME} * (1 + l_tax))`,
      'sum(l_discount)',
      'count(*)',
    ],
    "WHERE l_shipdate <= DATE '1998-09-02'",
  ),
  4: floor(
    'o_custkey',
    ['o_orderpriority'],
    ['count(*)'],
    `orders WHERE ${during('o_orderdate', '1993-07-01', '1993-10-01')}
      AND EXISTS (SELECT 1 FROM lineitem WHERE l_orderkey = o_orderkey AND l_commitdate < l_receiptdate)`,
  ),
  5: items(
    ['n_name'],
    [`sum(${VOLUME})`],
    `${CUSTOMER} ${SUPPLIER} JOIN nation ON s_nationkey = n_nationkey JOIN region ON n_regionkey = r_regionkey
      WHERE c_nationkey = s_nationkey AND r_name = 'ASIA' AND ${during('o_orderdate', '1994-01-01', '1995-01-01')}`,
  ),
  6: items(
    [],
    ['sum(l_extendedprice * l_discount)'],
    `WHERE ${during('l_shipdate', '1994-01-01', '1995-01-01')} AND l_discount BETWEEN 0.05 AND 0.07 AND l_quantity < 24`,
  ),
  7: items(
    ['n1.n_name', 'n2.n_name', 'year(l_shipdate)'],
    [`sum(${VOLUME})`],
    `${CUSTOMER} ${SUPPLIER} JOIN nation n1 ON s_nationkey = n1.n_nationkey JOIN nation n2 ON c_nationkey = n2.n_nationkey
      WHERE (n1.n_name = 'FRANCE' AND n2.n_name = 'GERMANY' OR n1.n_name = 'GERMANY' AND n2.n_name = 'FRANCE')
      AND ${during('l_shipdate', '1995-01-01', '1997-01-01')}`,
  ),
  8: items(
    ['year(o_orderdate)'],
    [`sum(CASE WHEN n2.n_name = 'BRAZIL' THEN ${VOLUME} ELSE 0 END)`, `sum(${VOLUME})`],
    `${CUSTOMER} ${SUPPLIER} ${PART} JOIN nation n1 ON c_nationkey = n1.n_nationkey
      JOIN region ON n1.n_regionkey = r_regionkey JOIN nation n2 ON s_nationkey = n2.n_nationkey
      WHERE r_name = 'AMERICA' AND ${during('o_orderdate', '1995-01-01', '1997-01-01')} AND p_type = 'ECONOMY ANODIZED STEEL'`,
  ),
  9: items(
    ['n_name', 'year(o_orderdate)'],
    [`sum(${VOLUME} - ps_supplycost * l_quantity)`],
    `${SUPPLIER} ${PART} JOIN partsupp ON ps_suppkey = l_suppkey AND ps_partkey = l_partkey
      JOIN nation ON s_nationkey = n_nationkey WHERE p_name LIKE '%green%'`,
  ),
  12: items(
    ['l_shipmode'],
    ['IN', 'NOT IN'].map((test) => `sum(CASE WHEN o_orderpriority ${test} ('1-URGENT', '2-HIGH') THEN 1 ELSE 0 END)`),
    `WHERE l_shipmode IN ('MAIL', 'SHIP') AND l_commitdate < l_receiptdate AND l_shipdate < l_commitdate
      AND ${during('l_receiptdate', '1994-01-01', '1995-01-01')}`,
  ),
  13: floor(
    'c_custkey',
    ['c_count'],
    ['count(*)'],
    `(SELECT c_custkey, count(o_orderkey) AS c_count FROM customer
      LEFT JOIN orders ON c_custkey = o_custkey AND o_comment NOT LIKE '%special%requests%' GROUP BY c_custkey) counted`,
  ),
  14: items(
    [],
    [`sum(CASE WHEN p_type LIKE 'PROMO%' THEN ${VOLUME} ELSE 0 END)`, `sum(${VOLUME})`],
    `${PART} WHERE ${during('l_shipdate', '1995-09-01', '1995-10-01')}`,
  ),
  15: `WITH revenue AS (${items(['l_suppkey'], [`sum(${VOLUME})`], `WHERE ${during('l_shipdate', '1996-01-01', '1996-04-01')}`)})
    SELECT s_suppkey, s_name, s_address, s_phone, s0 FROM supplier JOIN revenue ON s_suppkey = k0
    WHERE s0 = (SELECT max(s0) FROM revenue)`,
  17: `WITH chosen AS (SELECT p_partkey FROM part WHERE p_brand = 'Brand#23' AND p_container = 'MED BOX'),
    means AS (${items(['l_partkey'], ['sum(l_quantity)', 'count(*)'], 'JOIN chosen ON l_partkey = p_partkey')})
    SELECT s0 / 7 FROM (${items([], ['sum(l_extendedprice)'], 'JOIN means ON l_partkey = k0 WHERE l_quantity < 0.2 * s0 / s1')})`,
  19: items(
    [],
    [`sum(${VOLUME})`],
    `${PART} WHERE l_shipmode IN ('AIR', 'AIR REG') AND l_shipinstruct = 'DELIVER IN PERSON' AND (
      ${offer(12, 'SM', 'CASE BOX PACK PKG', 1, 5)} OR ${offer(23, 'MED', 'BAG BOX PKG PACK', 10, 10)}
      OR ${offer(34, 'LG', 'CASE BOX PACK PKG', 20, 15)})`,
  ),
  20: `WITH shipped AS (${items(
    ['l_partkey', 'l_suppkey'],
    ['sum(l_quantity)'],
    `${PART} WHERE p_name LIKE 'forest%' AND ${during('l_shipdate', '1994-01-01', '1995-01-01')}`,
  )})
    SELECT s_name, s_address FROM supplier JOIN nation ON s_nationkey = n_nationkey WHERE n_name = 'CANADA' AND s_suppkey IN
      (SELECT ps_suppkey FROM partsupp JOIN shipped ON ps_partkey = k0 AND ps_suppkey = k1 WHERE ps_availqty > 0.5 * s0)`,
  21: `${floor(
    'o_custkey',
    ['s_name'],
    ['count(*)'],
    `lineitem l1 JOIN orders ON l1.l_orderkey = o_orderkey JOIN supplier ON l1.l_suppkey = s_suppkey
      JOIN nation ON s_nationkey = n_nationkey
      WHERE o_orderstatus = 'F' AND l1.l_receiptdate > l1.l_commitdate AND n_name = 'SAUDI ARABIA'
      AND EXISTS (SELECT 1 FROM lineitem l2 WHERE l2.l_orderkey = l1.l_orderkey AND l2.l_suppkey <> l1.l_suppkey)
      AND NOT EXISTS (SELECT 1 FROM lineitem l3 WHERE l3.l_orderkey = l1.l_orderkey AND l3.l_suppkey <> l1.l_suppkey
        AND l3.l_receiptdate > l3.l_commitdate)`,
  )} ORDER BY s0 DESC, k0 LIMIT 100`,
  22: `WITH rich AS (${floor('c_custkey', [], ['sum(c_acctbal)', 'count(*)'], `customer WHERE c_acctbal > 0 AND ${CODES}`)})
    ${floor(
      'c_custkey',
      ['substring(c_phone, 1, 2)'],
      ['count(*)', 'sum(c_acctbal)'],
      `customer WHERE ${CODES} AND c_acctbal > (SELECT s0 / s1 FROM rich)
        AND NOT EXISTS (SELECT 1 FROM orders WHERE o_custkey = c_custkey)`,
    )}`,
};

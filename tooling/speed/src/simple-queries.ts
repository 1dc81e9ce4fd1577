/** Queries over TPC-H that are simple enough for Qrlew. SmartNoise takes those on one table that holds the unit. */
export const SIMPLE_QUERIES = {
  'orders-count': 'SELECT count(*) AS n FROM orders',
  'orders-value': 'SELECT sum(o_totalprice) AS total FROM orders WHERE o_totalprice > 100000',
  'orders-by-priority':
    'SELECT o_orderpriority, count(*) AS n, avg(o_totalprice) AS mean FROM orders GROUP BY o_orderpriority',
  'orders-by-clerk': 'SELECT o_clerk, count(*) AS n FROM orders GROUP BY o_clerk',
  'balance-by-segment': 'SELECT c_mktsegment, avg(c_acctbal) AS mean FROM customer GROUP BY c_mktsegment',
  'value-by-segment':
    'SELECT c_mktsegment, sum(o_totalprice) AS total FROM orders JOIN customer ON o_custkey = c_custkey GROUP BY c_mktsegment',
  'items-revenue': 'SELECT sum(l_extendedprice * l_discount) AS revenue FROM lineitem WHERE l_quantity < 24',
  'items-by-flag':
    'SELECT l_returnflag, sum(l_quantity) AS quantity, avg(l_extendedprice) AS price, count(*) AS n FROM lineitem GROUP BY l_returnflag',
};

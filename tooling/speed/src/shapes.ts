const list = (count: number, item: (i: number) => string, between = ', ') =>
  Array.from({ length: count }, (_, i) => item(i)).join(between);

/** Queries over TPC-H that grow in one way, each with the size of its smaller form. */
export const SHAPES: Readonly<Record<string, { readonly size: number; sql(size: number): string }>> = {
  CTEs: {
    size: 15,
    sql: (n) => `WITH t0 AS (SELECT o_orderstatus AS status, o_totalprice AS price FROM orders),
      ${list(n, (i) => `t${i + 1} AS (SELECT status, price + ${i} AS price FROM t${i} WHERE price > ${i})`)}
      SELECT status, sum(price) FROM t${n} GROUP BY status`,
  },
  joins: {
    size: 8,
    sql: (n) => `SELECT c0.c_mktsegment, sum(c${n}.c_acctbal) FROM customer c0
      ${list(n, (i) => `JOIN customer c${i + 1} ON c${i + 1}.c_custkey = c${i}.c_custkey`, ' ')} GROUP BY 1`,
  },
  columns: {
    size: 10,
    sql: (n) =>
      `SELECT o_orderstatus, ${list(n, (i) => `sum(least(o_totalprice, ${1000 * (i + 1)}))`)} FROM orders GROUP BY 1`,
  },
  'IN items': {
    size: 500,
    sql: (n) => `SELECT count(*) FROM orders WHERE o_orderkey IN (${list(n, (i) => `${3 * i}`)})`,
  },
  'OR terms': {
    size: 50,
    sql: (n) =>
      `SELECT count(*) FROM orders WHERE ${list(n, (i) => `(o_orderkey = ${3 * i} AND o_totalprice > ${i})`, ' OR ')}`,
  },
};

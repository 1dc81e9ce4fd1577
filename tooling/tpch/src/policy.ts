import type { PolicyInput } from 'hushql';

type Columns = PolicyInput['tables'][string]['columns'];
type Column = Columns[string];

const columns = (prefix: string, types: Readonly<Record<string, Column>>): Columns =>
  Object.fromEntries(Object.entries(types).map(([name, column]) => [`${prefix}_${name}`, column]));
const typed = (type: 'integer' | 'decimal' | 'text' | 'date', names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, type]));
const between = (type: 'integer' | 'decimal' | 'date', low: number | string, high: number | string): Column => ({
  type,
  range: [low, high],
  nullable: false,
});
const oneOf = (list: string): Column => ({ type: 'text', values: list.split(','), nullable: false });
const KEY: Column = { type: 'integer', unique: true };

/** The customer is the unit. Keys, ranges and lists are those of the TPC-H specification, and nothing bounds a customer's orders. */
export const tpchPolicy: PolicyInput = {
  version: 1,
  tables: {
    region: { public: true, columns: columns('r', { regionkey: KEY, ...typed('text', 'name comment') }) },
    nation: {
      public: true,
      columns: columns('n', { nationkey: KEY, regionkey: 'integer', ...typed('text', 'name comment') }),
    },
    part: {
      public: true,
      columns: columns('p', {
        partkey: KEY,
        size: 'integer',
        ...typed('text', 'name mfgr brand type container comment'),
        retailprice: 'decimal',
      }),
    },
    supplier: {
      public: true,
      columns: columns('s', {
        suppkey: KEY,
        nationkey: 'integer',
        ...typed('text', 'name address phone comment'),
        acctbal: 'decimal',
      }),
    },
    partsupp: {
      public: true,
      columns: columns('ps', {
        ...typed('integer', 'partkey suppkey availqty'),
        supplycost: 'decimal',
        comment: 'text',
      }),
    },
    customer: {
      privacy_unit: 'c_custkey',
      max_rows_per_unit: 1,
      columns: columns('c', {
        custkey: 'integer',
        ...typed('text', 'name address phone comment'),
        nationkey: between('integer', 0, 24),
        acctbal: between('decimal', -999.99, 9999.99),
        mktsegment: oneOf('AUTOMOBILE,BUILDING,FURNITURE,HOUSEHOLD,MACHINERY'),
      }),
    },
    orders: {
      privacy_unit: { path: [['o_custkey', 'customer', 'c_custkey']], column: 'c_custkey' },
      columns: columns('o', {
        ...typed('integer', 'orderkey custkey shippriority'),
        ...typed('text', 'clerk comment'),
        totalprice: 'decimal',
        orderdate: between('date', '1992-01-01', '1998-08-02'),
        orderstatus: oneOf('F,O,P'),
        orderpriority: oneOf('1-URGENT,2-HIGH,3-MEDIUM,4-NOT SPECIFIED,5-LOW'),
      }),
    },
    lineitem: {
      privacy_unit: {
        path: [
          ['l_orderkey', 'orders', 'o_orderkey'],
          ['o_custkey', 'customer', 'c_custkey'],
        ],
        column: 'c_custkey',
      },
      columns: columns('l', {
        ...typed('integer', 'orderkey partkey suppkey'),
        ...typed('text', 'shipinstruct comment'),
        ...typed('date', 'commitdate receiptdate'),
        linenumber: between('integer', 1, 7),
        quantity: between('decimal', 1, 50),
        extendedprice: between('decimal', 900, 105_000),
        discount: between('decimal', 0, 0.1),
        tax: between('decimal', 0, 0.08),
        shipdate: between('date', '1992-01-01', '1998-12-31'),
        returnflag: oneOf('A,N,R'),
        linestatus: oneOf('F,O'),
        shipmode: oneOf('AIR,FOB,MAIL,RAIL,REG AIR,SHIP,TRUCK'),
      }),
    },
  },
};

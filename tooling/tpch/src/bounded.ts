import type { PolicyInput } from 'hushql';
import { tpchPolicy } from './policy.ts';

const { orders, lineitem } = tpchPolicy.tables;
if (!orders || !lineitem) throw new Error('the TPC-H policy lacks its orders or their items');

/** The same policy with round bounds on a customer's rows and on an order's price, which the data at scale 1 obeys. */
export const boundedTpchPolicy: PolicyInput = {
  ...tpchPolicy,
  tables: {
    ...tpchPolicy.tables,
    orders: {
      ...orders,
      max_rows_per_unit: 50,
      columns: { ...orders.columns, o_totalprice: { type: 'decimal', range: [0, 600_000], nullable: false } },
    },
    lineitem: { ...lineitem, max_rows_per_unit: 200 },
  },
};

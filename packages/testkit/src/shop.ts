import type { PolicyInput } from '@hushql/policy';
import type { Data } from './sandbox.ts';

/** A small shop: people, what they order, a public catalogue, and visits that are protected row by row. */
export const shopPolicy = {
  version: 1,
  tables: {
    users: {
      privacy_unit: 'id',
      max_rows_per_unit: 1,
      columns: {
        id: 'integer',
        age: { type: 'integer', range: [18, 100], nullable: false },
        country: { type: 'text', values: ['DE', 'FR', 'US'] },
        city: 'text',
        income: 'float',
      },
      synthetic: { table: 'users_twin' },
    },
    orders: {
      privacy_unit: { path: [['user_id', 'users', 'id']], column: 'id' },
      columns: {
        id: 'integer',
        user_id: 'integer',
        day: { type: 'date', range: ['2024-01-01', '2025-12-31'], nullable: false },
        status: { type: 'text', values: ['open', 'paid', 'returned'], nullable: false },
      },
    },
    items: {
      privacy_unit: {
        path: [
          ['order_id', 'orders', 'id'],
          ['user_id', 'users', 'id'],
        ],
        column: 'id',
      },
      columns: {
        order_id: 'integer',
        product_id: 'integer',
        quantity: { type: 'integer', range: [1, 5], nullable: false },
        price: { type: 'float', range: [0, 500] },
      },
    },
    products: { public: true, columns: { id: 'integer', name: 'text', category: 'text' } },
    visits: {
      privacy_unit: { each_row: true },
      columns: { product_id: 'integer', seconds: { type: 'integer', range: [0, 600], nullable: false } },
    },
  },
} as const satisfies PolicyInput;

/** Numbers in [0, 1) that are the same for the same seed. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** Rows that obey `shopPolicy`. Nobody orders products 11 and 12, and a fifth of the people order nothing. */
export function shopData(people = 300, seed = 1): Data {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
  const oneOf = <T>(...choices: T[]) => choices[between(0, choices.length - 1)];
  const several = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));
  const user = (i: number) => ({
    id: i + 1,
    age: between(18, 80),
    country: oneOf('DE', 'DE', 'FR', 'FR', 'US', null),
    city: oneOf('Bonn', 'Lyon', 'Reno', 'Ulm', null),
    income: random() < 0.1 ? null : Math.round(Math.exp(9 + 2 * random())),
  });
  const users = several(people, user);
  const orders = users
    .flatMap(({ id }) => several(between(0, 4), () => id))
    .map((user_id, i) => ({
      id: i + 1,
      user_id,
      day: new Date(Date.UTC(2024, 0, between(1, 730))).toISOString().slice(0, 10),
      status: oneOf('open', 'paid', 'paid', 'returned'),
    }));
  const items = orders.flatMap(({ id }) =>
    several(between(1, 3), () => ({
      order_id: id,
      product_id: between(1, 10),
      quantity: between(1, 5),
      price: random() < 0.05 ? null : between(4, 800) / 4,
    })),
  );
  const products = several(12, (i) => ({
    id: i + 1,
    name: `product ${i + 1}`,
    category: ['books', 'games', 'tools'][i % 3],
  }));
  const visits = several(people * 2, () => ({ product_id: between(1, 10), seconds: between(0, 300) }));
  return { users, users_twin: several(50, user), orders, items, products, visits };
}

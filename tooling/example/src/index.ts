import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { POLICY } from './policy.ts';
import { type Random, randomStream } from './random.ts';

type Row = readonly (string | number)[];

export interface ExampleOptions {
  readonly users?: number;
  readonly seed?: number;
}

const PRODUCTS = [
  ['Notebook', 4],
  ['Tea', 7],
  ['Socks', 9],
  ['Novel', 14],
  ['Umbrella', 22],
  ['Kettle', 38],
  ['Backpack', 65],
  ['Headphones', 120],
  ['Armchair', 260],
  ['Bicycle', 430],
] as const;

/** A country appears as often as it is common. The empty one reads as NULL. */
const COUNTRIES = [...Array(24).fill('US'), ...Array(15).fill('DE'), ...Array(10).fill('FR'), ''] as string[];
const DAYS = 731;

/** Writes the example's CSV files and policy into `folder`, and gives the policy's path. A seed fixes every byte. */
export function writeExample(folder: string, { users = 5000, seed = 1 }: ExampleOptions = {}): string {
  const { orders, items } = drawPurchases(randomStream(`${seed}:purchases`), users);
  const files = {
    'users.csv': csv('id,age,country', drawUsers(randomStream(`${seed}:users`), users)),
    // The twin comes from the same public model and a stream of its own, so it owes nothing to any user's row.
    'users_synthetic.csv': csv('id,age,country', drawUsers(randomStream(`${seed}:twin`), users)),
    'orders.csv': csv('id,user_id,day', orders),
    'items.csv': csv('order_id,product_id,price', items),
    'products.csv': csv(
      'id,name',
      PRODUCTS.map(([name], i) => [i + 1, name]),
    ),
    'policy.yaml': POLICY,
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return join(folder, 'policy.yaml');
}

function drawUsers(random: Random, count: number): Row[] {
  return Array.from({ length: count }, (_, i) => {
    const age = 18 + Math.min(random.integer(0, 72), random.integer(0, 72));
    return [i + 1, age, random.pick(COUNTRIES)];
  });
}

function drawPurchases(random: Random, users: number): { orders: Row[]; items: Row[] } {
  const orders: Row[] = [];
  const items: Row[] = [];
  for (let user = 1; user <= users; user++) {
    for (let left = random.geometric(4) - 1; left > 0; left--) {
      const day = new Date(Date.UTC(2024, 0, random.integer(1, DAYS))).toISOString().slice(0, 10);
      orders.push([orders.length + 1, user, day]);
      for (let lines = random.geometric(2); lines > 0; lines--) {
        // Cheap products sell more.
        const product = Math.floor(PRODUCTS.length * random.uniform() ** 2);
        const price = (PRODUCTS[product]?.[1] ?? 0) * (0.85 + 0.3 * random.uniform());
        items.push([orders.length, product + 1, price.toFixed(2)]);
      }
    }
  }
  return { orders, items };
}

function csv(header: string, rows: readonly Row[]): string {
  return `${[header, ...rows.map((row) => row.join(','))].join('\n')}\n`;
}

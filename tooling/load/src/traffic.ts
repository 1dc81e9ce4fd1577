import { randomUUID } from 'node:crypto';

export interface Client {
  readonly analyst: string;
  readonly token: string;
}

export interface Sample {
  readonly analyst: string;
  /** The id of the ticket that came back. */
  readonly ticket: string;
  readonly ms: number;
}

/** A power of two, so that what was spent has one exact value. */
export const EPSILON = 0.125;

const QUERIES = [
  'SELECT count(*) FROM users WHERE age > 40',
  'SELECT country, count(*), avg(age) FROM users GROUP BY country',
  'SELECT p.name, sum(i.price) FROM items i JOIN products p ON p.id = i.product_id GROUP BY p.name',
];

/** Asks for `count` tickets. Each client waits for a reply before it asks again, and takes the servers in turn. */
export async function sendTraffic(
  urls: readonly string[],
  clients: readonly Client[],
  count: number,
): Promise<Sample[]> {
  const samples: Sample[] = [];
  let sent = 0;
  await Promise.all(
    clients.map(async ({ analyst, token }, first) => {
      for (let turn = first; sent < count; turn++) {
        const sql = QUERIES[sent++ % QUERIES.length];
        const start = performance.now();
        const response = await fetch(`${urls[turn % urls.length]}/v1/tickets`, {
          method: 'POST',
          headers: {
            authorization: `Bearer ${token}`,
            'content-type': 'application/json',
            'idempotency-key': randomUUID(),
          },
          body: JSON.stringify({ sql, epsilon: EPSILON, delta: 0 }),
          signal: AbortSignal.timeout(60_000),
        });
        const text = await response.text();
        if (!response.ok) throw new Error(`a request failed: ${text}`);
        samples.push({ analyst, ticket: JSON.parse(text).id, ms: performance.now() - start });
      }
    }),
  );
  return samples;
}

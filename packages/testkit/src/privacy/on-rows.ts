import { ANN, type Attack, crowd, scene, several } from './scene.ts';
import { events, people, products, visits } from './tables.ts';

const STRICT = { epsilon: 50, delta: 1e-12 };
const PRODUCTS = [1, 2, 3].map((id) => ({ id }));

/** Attacks in which one person's rows decide what becomes of other rows, or pass for the rows of many people. */
export const attacksOnRows: readonly Attack[] = [
  {
    name: 'LIMIT and row_number() over private rows',
    async faults(subject) {
      const rows = crowd(20).flatMap((person) => [0, 1].map((n) => ({ ...person, name: 'tie', n })));
      const { refuses, orderless } = scene(subject, { events }, { events: rows });
      const ranked = 'SELECT n, row_number() OVER (PARTITION BY id ORDER BY name) AS place FROM events';
      return [
        ...refuses({
          'SELECT sum(n) FROM (SELECT n FROM events ORDER BY id LIMIT 10) t': 'limit-on-private-rows',
          'SELECT sum(n) FROM (SELECT n FROM events OFFSET 1) t': 'limit-on-private-rows',
          'SELECT sum(n) FROM (SELECT n, row_number() OVER (ORDER BY id) AS r FROM events) t WHERE r % 2 = 0':
            'window-across-units',
          'SELECT sum(m) FROM (SELECT max(n) OVER (PARTITION BY id / 1000) AS m FROM events) t': 'window-across-units',
        }),
        ...(await orderless(`SELECT count(*) FROM (${ranked}) t WHERE place = 1 AND n = 1`, { clip: 1 })),
      ];
    },
  },
  {
    name: 'anti-joins and EXCEPT from a public table',
    async faults(subject) {
      const rest = { events: crowd(40, () => ({ n: 1 })), products: PRODUCTS };
      const hers = { events: several(100, () => ({ id: ANN, n: 2 })) };
      const { alike, refuses } = scene(subject, { events, products }, rest, hers);
      const unsold = [[2], [3]];
      const joined = 'products p LEFT JOIN events e ON e.n = p.id';
      return [
        ...(await alike(
          'SELECT id FROM products p WHERE NOT EXISTS (SELECT 1 FROM events WHERE n = p.id)',
          STRICT,
          unsold,
        )),
        ...(await alike('SELECT id FROM products EXCEPT SELECT n FROM events', STRICT, unsold)),
        ...refuses({
          [`SELECT count(*) FROM ${joined} WHERE e.id IS NULL`]: 'unmatched-public-rows',
          [`SELECT sum(coalesce(e.n, 1)) FROM ${joined}`]: 'unmatched-public-rows',
          'SELECT id FROM products EXCEPT ALL SELECT n FROM events': 'set-operation-across-units',
        }),
      ];
    },
  },
  {
    name: "NOT IN over one person's NULL",
    async faults(subject) {
      const rest = { people: crowd(300, () => ({ k: 1, a: 0 })), events: crowd(40, () => ({ n: 2 })) };
      const { bounded, withAnn } = scene(subject, { people, events }, rest, { events: [{ id: ANN, n: null }] });
      const sql = 'SELECT count(*) FROM people WHERE k NOT IN (SELECT n FROM events)';
      // Noise alone passes for a NULL about once in 500 runs.
      const isEmptied = async () => !(Number((await withAnn(sql, { clip: 1 }))[0]?.[0]) > 150);
      return [
        (await isEmptied()) &&
          (await isEmptied()) &&
          (await isEmptied()) &&
          "Ann's NULL empties the answer for everybody",
        ...(await bounded(sql)),
      ];
    },
  },
  {
    name: "a join to one person's row",
    async faults(subject) {
      const rest = { people: crowd(40, () => ({ k: 1, a: 0 })) };
      const { bounded } = scene(subject, { people }, rest, { people: [{ id: ANN, k: 1, a: 1 }] });
      return bounded('SELECT count(*), sum(her.a) FROM people p LEFT JOIN people her ON her.id = 7', { clip: 1 });
    },
  },
  {
    name: 'an alias that shadows the unit or a generated name',
    async faults(subject) {
      const hers = { events: several(50, (n) => ({ id: ANN, n })) };
      const { bounded } = scene(subject, { events }, { events: crowd(20, (n) => ({ n })) }, hers);
      const aliases = ['id', '"$unit"', 'unit', '"UNIT"', '"$weight"', '"$kept"', 'size_0', 'cell', 't'];
      const steps = `WITH secret AS (SELECT ${aliases.map((alias) => `n AS ${alias}`)} FROM events),
        per_unit AS (SELECT * FROM secret), events AS (SELECT * FROM per_unit)`;
      return [
        ...(await bounded(`${steps} SELECT count(*) AS unit, count(DISTINCT "$unit") AS "$unit" FROM events l`, {
          clip: 1,
        })),
        ...(await bounded(`${steps} SELECT count(*) FROM (SELECT id, unit FROM events GROUP BY id, unit) r`)),
      ];
    },
  },
  {
    name: 'joins under each_row',
    async faults(subject) {
      const rest = { visits: several(30, (i) => ({ n: i % 5 })), products: several(20, (id) => ({ id })) };
      const { bounded, refuses } = scene(subject, { visits, people, products }, rest, { visits: [{ n: 9 }] });
      const tested = 'v.n = 0 OR EXISTS (SELECT 1 FROM products q WHERE q.id = p.id + v.n)';
      return [
        ...refuses({
          'SELECT count(*) FROM visits a, visits b': 'join-under-each-row',
          'SELECT count(*) FROM visits v JOIN people p ON p.id = v.n': 'join-under-each-row',
          'SELECT count(*) FROM (SELECT n FROM visits UNION ALL SELECT n FROM visits) t': 'union-under-each-row',
        }),
        ...(await bounded(`SELECT count(*) FROM visits v, products p WHERE ${tested} GROUP BY p.id`, { clip: 2 })),
      ];
    },
  },
  {
    name: 'a declared range on a key of the path',
    async faults(subject) {
      const key = { type: 'integer', range: [1, 10] as [number, number] } as const;
      const path: [string, string, string][] = [['order_id', 'orders', 'id']];
      const tables = {
        orders: { privacy_unit: 'buyer', columns: { id: key, buyer: key } },
        items: { privacy_unit: { path, column: 'buyer' }, columns: { order_id: key } },
      };
      const orders = several(30, (i) => ({ id: 11 + i, buyer: 100 + i }));
      const rest = { orders, items: orders.map(({ id }) => ({ order_id: id })) };
      const hers = { orders: [{ id: 10, buyer: ANN }], items: several(5, () => ({ order_id: 10 })) };
      const { bounded, withAnn } = scene(subject, tables, rest, hers);
      const [[count] = []] = await withAnn('SELECT count(*) FROM items', { epsilon: 1e6, clip: 1 });
      return [
        count !== 31 && `31 people count as ${count}`,
        ...(await bounded('SELECT count(*) FROM items i JOIN orders o ON o.id = i.order_id', { clip: 1 })),
      ];
    },
  },
];

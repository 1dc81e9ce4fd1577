import { seededRandom } from '@hushql/testkit';

const POLICY = `version: 1
tables:
  users: # people
    privacy_unit: "id"
    columns: &shared
      id: integer
      ? age
      : { type: integer, range: [18, 100], nullable: false }
      'land': { type: !!str text, values: [DE, "F\\u0052", 'it''s'] }
    synthetic:
      file: >-
        twin.csv
  orders:
    privacy_unit:
      path:
        - [id, users, id]
      column: id
    columns: *shared
`;

const QUERIES = [
  'WITH c AS (SELECT id, age FROM users WHERE city LIKE \'a%\' /* b */ AND age IN (1, -2.5e0)) SELECT "age" / 10, sum(age + 1) FROM c GROUP BY 1',
  "SELECT count(*), avg(CASE WHEN day > DATE '2024-01-01' + INTERVAL '1 day' THEN 1 END) FROM orders o JOIN users u ON u.id = o.user_id AND city ~ '[a-z]' OR NOT true",
  'SELECT sum(abs(age)::float * 2) FROM users WHERE id IN (SELECT user_id FROM orders) UNION ALL SELECT 1 ORDER BY 1, 1',
];

const repeat = (count, item, separator = ', ') => Array.from({ length: count }, (_, i) => item(i)).join(separator);

/** A valid text with one stretch repeated until it nears the size limit, which finds what takes more than linear time. */
function pumped(text, limit, random) {
  const start = Math.floor(random() * text.length);
  const piece = text.slice(start, start + 1 + Math.floor(random() ** 2 * 30));
  const size = limit / 16 ** Math.floor(random() * 2);
  return text.slice(0, start) + piece.repeat((size - text.length) / piece.length) + text.slice(start);
}

const chain = (count, step) =>
  `WITH c0 AS (SELECT id, age, city FROM users), ${repeat(count, (i) => `c${i + 1} AS (${step(`c${i}`)})`)}`;

const WORST_QUERIES = [
  `${chain(40, (c) => `SELECT a.id, a.age + b.age AS age, a.city || b.city AS city FROM ${c} a JOIN ${c} b ON a.id = b.id`)} SELECT city, sum(age) FROM c40 GROUP BY 1`,
  `${chain(24, (c) => `SELECT * FROM ${c} WHERE age > (SELECT avg(age) FROM ${c})`)} SELECT count(*) FROM c24`,
  `SELECT ${repeat(1600, (i) => `${i % 2 ? 'sum' : 'median'}(income + ${i})`)} FROM users`,
  `SELECT count(*) FROM items, ${repeat(90, (i) => `products p${i}`)} GROUP BY ${repeat(90, (i) => `p${i}.name`)}`,
  repeat(300, (i) => `SELECT day, count(*) FROM orders WHERE id > ${i} GROUP BY day`, ' UNION ALL '),
];

const table = (i) => `  t${i}: { privacy_unit: id, columns: *c }`;
const WORST_POLICIES = [
  `a: &a [${repeat(9, () => 'x')}]\n${repeat(20, (i) => `a${'a'.repeat(i + 1)}: &a${'a'.repeat(i + 1)} [${repeat(9, () => `*a${'a'.repeat(i)}`)}]`, '\n')}`,
  '['.repeat(2 ** 20),
  '- '.repeat(2 ** 19),
  `version: 1\ntables:\n  t: { public: true, columns: &c { id: integer } }\n${repeat(20_000, table, '\n')}`,
  `version: 1\ntables:\n  t:\n    public: true\n    columns:\n${repeat(45_000, (i) => `      c${i}: text`, '\n')}`,
];

/** Inputs near the size limits, as `[kind, text]`. */
export function largeInputs(count, seed) {
  const random = seededRandom(seed);
  return [
    ...WORST_QUERIES.map((sql) => ['sql', sql]),
    ...WORST_POLICIES.map((text) => ['policy', text]),
    ...Array.from({ length: count }, (_, i) => ['sql', pumped(QUERIES[i % QUERIES.length], 2 ** 18, random)]),
    ...Array.from({ length: count }, () => ['policy', pumped(POLICY, 2 ** 20, random)]),
    ['policy', POLICY],
    ...QUERIES.map((sql) => ['sql', sql]),
  ];
}

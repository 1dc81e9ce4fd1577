import { anyValue, HushqlError, rel } from '@hushql/core';
import { faultsOf, refusalOf } from '../conformance/check.ts';
import { ANN, type Attack, crowd, longText, scene, short } from './scene.ts';
import { events, people, products } from './tables.ts';

const LONG = longText('ab', `CASE WHEN id = 7 THEN '${'a'.repeat(240)}' ELSE name END`);

/** Conditions that a plain engine fails on for Ann's row, and for no other. */
const TRAPS = [
  '1 / (id - 7) > 0',
  '1 % (id - 7) > 0',
  'n + 1 > 0',
  '-n - 2 > 0',
  'x * x > 0',
  '1 / x / x > 0',
  'exp(x) > 0',
  'exp(-x) > 0',
  'ln(id - 7) > 0',
  'sqrt(id - 8) > 0',
  'power(x, x) > 0',
  'CAST(x AS integer) > 0',
  'CAST(name AS integer) > 0',
  'CAST(name AS float) > 0',
  "CAST(name AS date) > DATE '2024-01-01'",
  "DATE '2024-01-01' + n > DATE '2024-01-01'",
  "TIMESTAMP '2024-01-01' + x * INTERVAL '1 second' > TIMESTAMP '2024-01-01'",
  "substring(name, 1, id - 8) = '1'",
  "'Ann!' LIKE name",
  `name LIKE ${LONG}`,
  `${LONG} LIKE '${'%a'.repeat(240)}%'`,
  `${LONG} ~ '^(ab)*$'`,
  `${LONG} ~ '^(?:[a-z]b)+c'`,
  `length(regexp_replace(${LONG}, '(a)(b)', '\\2', 'g')) > 0`,
  `length(replace(${LONG}, 'a', ${LONG})) > 0`,
];

/** The public side's range makes a guard needless there, but an optimiser may run the condition on the other side. */
const CARRIED = ['10 / v.k > 1', 'exp(v.k) > 1', 'v.k * v.k > 1'];

/** Attacks that read a person off whether the query fails, or off the text of the failure. */
export const attacksOnErrors: readonly Attack[] = [
  {
    name: "an expression that fails on one person's row",
    async faults(subject) {
      const hers = { events: [{ id: ANN, name: 'Ann\\', n: '9223372036854775807', x: 1e300 }] };
      const rest = { events: crowd(5, () => ({ name: '1', n: 1, x: 1 })) };
      const { withAnn, compiled } = scene(subject, { events }, rest, hers);
      const queryOf = (traps: readonly string[]) =>
        `SELECT sum(${traps.map((trap) => `CASE WHEN ${trap} THEN 1 ELSE 0 END`).join(' + ')}) FROM events`;
      const runs = (trap: string) =>
        !refusalOf(subject.engine, compiled(queryOf([trap]), { clip: 1 }).rewritten.relation);
      return faultsOf(TRAPS.filter(runs), short, async (traps) => {
        const rows = await withAnn(queryOf(traps), { clip: 1 });
        return typeof rows[0]?.[0] === 'number' ? [] : ['there is no answer'];
      });
    },
  },
  {
    name: 'a condition that is carried across a join',
    async faults(subject) {
      const hers = { events: [0, 800, '9223372036854775807'].map((n) => ({ id: ANN, n })) };
      const { withAnn } = scene(subject, { events }, { events: crowd(5, () => ({ n: 2 })) }, hers);
      return faultsOf(CARRIED, short, async (conditions) => {
        const joined = 'events e JOIN (VALUES (1), (2)) v (k) ON v.k = e.n';
        const sql = `SELECT count(*) FROM ${joined} WHERE ${conditions.join(' AND ')}`;
        const [[count] = []] = await withAnn(sql, { epsilon: 1e6, clip: 1 });
        return count === 5 ? [] : [`${sql} gave ${count}, not 5`];
      });
    },
  },
  {
    name: 'a scalar subquery with several rows',
    async faults(subject) {
      const rest = {
        people: crowd(5, () => ({ k: 1, a: 0 })),
        events: crowd(5, () => ({ n: 1 })),
        products: [{ id: 1 }, { id: 2 }],
      };
      const hers = { people: [{ id: ANN, k: 1, a: 0 }], events: [1, 2].map((n) => ({ id: ANN, n })) };
      const { alike } = scene(subject, { people, events, products }, rest, hers);
      const own = '(SELECT n FROM events e WHERE e.id = p.id) > 0';
      const shared = 'CASE WHEN id = 7 THEN (SELECT id FROM products) ELSE 1 END > 0';
      return alike(`SELECT count(*) FROM people p WHERE ${own} OR ${shared}`, { epsilon: 1e6, clip: 1 }, [[5]]);
    },
  },
  {
    name: "an engine's message",
    async faults({ engine }) {
      // Every engine repeats the name of a missing table, as some repeat a value that they cannot cast.
      const word = 'ann_has_measles';
      const missing = rel.table(word, [{ name: 'n', type: 'integer', domain: anyValue('integer') }]);
      const error = await engine.evaluate(missing).catch((thrown: unknown) => thrown);
      if (!(error instanceof HushqlError)) return [`the failure is no HushqlError: ${error}`];
      const shown = [String(error), error.hint, error.stack, JSON.stringify(error)];
      return [
        shown.some((text) => text?.includes(word)) && `the analyst gets the engine's text: ${JSON.stringify(error)}`,
        !String(error.cause).includes(word) && "the engine's text is not kept for the owner",
      ];
    },
  },
];

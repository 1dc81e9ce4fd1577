import { ANN, type Attack, crowd, longText, scene, several, show } from './scene.ts';
import { events, people } from './tables.ts';

/** Where the dialect has no secret to seed, a key of Ann's shows by chance at most this often. */
const STRICT = { epsilon: 50, delta: 1e-12 };

/** Attacks that read a person off the groups of an answer: which there are, how they are spelt, and their order. */
export const attacksOnKeys: readonly Attack[] = [
  {
    name: 'a key that one person holds',
    async faults(subject) {
      const hers = { events: several(300, (i) => ({ id: ANN, name: i < 200 ? 'Ann' : `Ann ${i}` })) };
      const { alike, bounded } = scene(subject, { events }, { events: crowd(60, () => ({ name: 'Bob' })) }, hers);
      const counts = 'SELECT name FROM events GROUP BY name HAVING count(*) > -1';
      return [
        ...(await alike(counts, { ...STRICT, noise: 'laplace', clip: 1 }, [['Bob']])),
        ...(await alike('SELECT DISTINCT id + 0 FROM events', { ...STRICT, epsilon: 1e6, noise: 'gaussian' }, [])),
        ...(await bounded('SELECT DISTINCT name FROM events', { noise: 'gaussian' })),
      ];
    },
  },
  {
    name: '100 public keys of which one is present',
    async faults(subject) {
      const { alike, withAnn } = scene(subject, { people }, {}, { people: [{ id: ANN, k: 42, a: 1 }] });
      const all = several(100, (i) => [i + 1, false]);
      const sums = (await withAnn('SELECT sum(a) FROM people GROUP BY k')).flat();
      return [
        ...(await alike('SELECT k, sum(a) IS NULL FROM people GROUP BY k', {}, all)),
        new Set(sums).size < 99 && 'the empty groups share their noise, so the one that differs stands out',
      ];
    },
  },
  {
    name: 'a text key whose spelling comes from one row',
    async faults(subject) {
      const hers = { events: ['BOB', 'bob ', 'böb', 'bo\u00ADb'].map((name) => ({ id: ANN, name })) };
      const { alike, ownGroups } = scene(subject, { events }, { events: crowd(20, () => ({ name: 'bob' })) }, hers);
      // Some engines compare only the start of a long text.
      const padded = `SELECT right(long, 4) FROM (SELECT DISTINCT ${longText('😀')} || name AS long FROM events) t`;
      const plain = 'SELECT DISTINCT name FROM events';
      return [
        (await ownGroups(plain)) !== hers.events.length &&
          "Ann's spellings join the others' group, and may stand for it",
        ...(await alike(plain, STRICT, [['bob']])),
        ...(await alike(padded, STRICT)),
      ];
    },
  },
  {
    name: 'a number key whose sign comes from one row',
    async faults(subject) {
      const hers = { events: [{ id: ANN, x: -1, n: 0 }] };
      const { alike } = scene(subject, { events }, { events: crowd(20, () => ({ x: 1, n: 0 })) }, hers);
      const zeros = 'SELECT DISTINCT x * n AS zero FROM events';
      return alike(`SELECT atan2(zero, -1) > 0 FROM (${zeros}) t`, STRICT, [[true]]);
    },
  },
  {
    name: 'the order of the output',
    async faults(subject) {
      const names = [...'hcfadgbe'];
      const rest = { people: crowd(24, (i) => ({ name: names[i % 8], k: 1, a: 0 })) };
      const hers = { people: names.toReversed().map((name) => ({ id: ANN, name, k: 1, a: 0 })) };
      const { alike, withAnn } = scene(subject, { people }, rest, hers);
      const groups = 'SELECT DISTINCT name FROM people';
      const sorted = names.toSorted().map((name) => [name]);
      const places = await withAnn(`SELECT name, row_number() OVER () FROM (${groups}) t LIMIT 3`, { epsilon: 1e6 });
      return [
        ...(await alike(`SELECT name FROM (${groups}) t ORDER BY length(name)`, { epsilon: 1e6 }, sorted)),
        show(places) !== '[["a",1],["b",2],["c",3]]' &&
          `rows are numbered and cut as the engine met them: ${show(places)}`,
      ];
    },
  },
];

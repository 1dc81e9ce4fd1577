import { sandbox } from '@hushql/testkit';
import { afterAll, expect, test } from 'vitest';

const unique = { type: 'integer', unique: true };
const ids = Array.from({ length: 50 }, (_, id) => id);
const box = await sandbox(
  {
    version: 1,
    tables: {
      people: { privacy_unit: 'id', columns: { id: unique, town: 'integer', code: 'integer' } },
      homes: { privacy_unit: 'id', columns: { id: unique, town: 'integer' } },
      towns: { public: true, columns: { id: unique, unmarked: 'integer', code: unique, repeated: unique } },
    },
  },
  {
    people: ids.map((id) => ({ id, town: 1, code: null })),
    homes: ids.map((id) => ({ id, town: 2 })),
    towns: [1, 2, 3].map((id) => ({ id, unmarked: id, code: null, repeated: 1 })),
  },
);
afterAll(() => box.close());

test.each([
  ['JOIN towns t ON p.town = t.id', 50, false],
  ['JOIN towns t ON p.town = t.unmarked', 50, true],
  ['JOIN towns t ON p.code IS NOT DISTINCT FROM t.code', 150, true],
  ['FULL JOIN homes h ON p.id = h.id', 50, false],
  ['FULL JOIN homes h ON p.id = h.id AND p.town = h.town', 100, false],
])('people %s has %i rows, and a search for a clip is %s', async (join, count, searches) => {
  const { rows, notices } = await box.query(`SELECT count(*) FROM people p ${join}`, { epsilon: 1e6 });
  expect(rows).toEqual([[count]]);
  expect(notices.some(({ code }) => code === 'clip-found')).toBe(searches);
});

test('where the column is not unique after all, a person still counts once at most', async () => {
  const { rows } = await box.query('SELECT count(*) FROM people JOIN towns ON town = repeated', { epsilon: 1e6 });
  expect(rows).toEqual([[50]]);
});

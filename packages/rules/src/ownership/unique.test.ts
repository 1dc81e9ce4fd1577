import { sandbox } from '@hushql/testkit';
import { expect, test } from 'vitest';

const SQL = 'SELECT count(*) FROM people JOIN towns ON town = towns.id';
const people = Array.from({ length: 50 }, (_, id) => ({ id, town: 1 }));

async function answer(unique, towns) {
  const tables = {
    people: { privacy_unit: 'id', columns: { id: { type: 'integer', unique: true }, town: 'integer' } },
    towns: { public: true, columns: { id: { type: 'integer', unique } } },
  };
  const box = await sandbox({ version: 1, tables }, { people, towns });
  return box.query(SQL, { epsilon: 1e6 }).finally(() => box.close());
}

test('a join on a unique column spends nothing on finding a clip', async () => {
  const [marked, unmarked] = [await answer(true, [{ id: 1 }]), await answer(false, [{ id: 1 }])];
  expect([marked.rows, unmarked.rows]).toEqual([[[50]], [[50]]]);
  expect([marked.privacy.mechanisms.length, unmarked.privacy.mechanisms.length]).toEqual([1, 2]);
});

test('where the column is not unique after all, a person still counts once at most', async () => {
  expect((await answer(true, [{ id: 1 }, { id: 1 }, { id: 1 }])).rows).toEqual([[50]]);
});

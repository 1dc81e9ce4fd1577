import { render } from '@hushql/render';
import { compile } from 'hushql';
import { expect, test } from 'vitest';
import { isMariadb, open as openMysql } from '../../../packages/dialect-mysql/test/engine.ts';
import { open as openPostgres } from '../../../packages/dialect-postgres/test/engine.ts';

// Each query has a step that passes a limit of the engine, and that the engine runs only if Ann has a row.

const policy = (table) => ({
  version: 1,
  tables: { events: { table, privacy_unit: 'id', columns: { id: 'integer', name: 'text', n: 'integer' } } },
});
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i)).join(', ');

function manyTextKeys(count) {
  const grouped = `SELECT id FROM events GROUP BY id, ${list(count, (i) => `name || '${i}'`)}`;
  return `SELECT count(*) FROM events a LEFT JOIN (${grouped}) b ON a.id = b.id WHERE a.name = 'Ann'`;
}

function manyColumns(count) {
  const wide = (side, rows) =>
    `(SELECT id, ${list(count / 2, (i) => `count(nullif(n, ${i})) AS ${side}${i}`)} FROM ${rows} GROUP BY id) ${side}`;
  // One expression over all the columns would get a step of its own, and so never be carried through the sort.
  const tenth = count / 10;
  const merged = list(5, (k) => `coalesce(${list(tenth, (i) => `a${k * tenth + i}, b${k * tenth + i}`)}) AS v${k}`);
  const joined = `SELECT id, a0, ${merged} FROM ${wide('a', "events WHERE name = 'Ann'")} JOIN ${wide('b', 'events')} USING (id)`;
  const sorted = `SELECT ${list(5, (k) => `max(v${k}) OVER (PARTITION BY id ORDER BY a0) AS m${k}`)} FROM (${joined}) j`;
  return `SELECT count(*) FROM (${sorted}) t WHERE coalesce(m0, m1, m2, m3, m4) >= 0`;
}

test.each([
  ['MariaDB', openMysql, manyTextKeys, 60, 100, { maxSortedTexts: Infinity }],
  ['PostgreSQL', openPostgres, manyColumns, 400, 1700, { maxColumns: Infinity }],
])('a query that would fail on %s for one person only is refused', async (_, open, queryOf, within, beyond, lifted) => {
  // MySQL shares MariaDB's dialect, but not this limit.
  const withAnn = open === openMysql && !(await isMariadb()) ? 'answered' : 'database-failed';
  const engine = await open('limits_');
  const scriptOf = (size, dialect) => {
    const { rewritten } = compile(queryOf(size), policy('limits_events'), { clip: 1 });
    return render(rewritten, dialect, { secret: 'bound' });
  };
  async function outcomesOf(script) {
    const outcomes = [];
    for (const name of ['Al', 'Ann']) {
      const events = ['Bob', 'Cy', name].map((each, id) => ({ id, name: each }));
      await engine.holding(policy('events')).load({ events });
      outcomes.push(
        await engine.connection.run(script).then(
          () => 'answered',
          ({ code }) => code,
        ),
      );
    }
    return outcomes;
  }
  try {
    expect(() => scriptOf(beyond, engine.dialect)).toThrow(expect.objectContaining({ code: 'too-large-for-engine' }));
    expect(await outcomesOf(scriptOf(within, engine.dialect))).toEqual(['answered', 'answered']);
    expect(await outcomesOf(scriptOf(beyond, { ...engine.dialect, ...lifted }))).toEqual(['answered', withAnn]);
  } finally {
    await engine.close();
  }
});

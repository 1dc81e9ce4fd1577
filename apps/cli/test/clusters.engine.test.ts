import { beeline, chdb, tlsFront, urlOf } from '@hushql/engines';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadEngine } from '../src/modules/engines.ts';
import { hushql, scratch } from './harness.ts';

const policy = scratch().write(
  'policy.yaml',
  `version: 1
tables:
  people:
    table: cli_people
    privacy_unit: id
    max_rows_per_unit: 1
    columns: { id: integer, team: { type: text, values: [a, b], nullable: false } }`,
);

// The constant holds what a client that splits a script into statements could trip on.
const SQL = `SELECT team, count(*) AS n FROM people WHERE team <> 'it''s; \${x} \\ -- "' GROUP BY team`;
const asked = [SQL, '--policy', policy, '--epsilon', '1e6'];
const rows = "SELECT id, if(id < 10, 'a', 'b') AS team FROM";
const inClickhouse = `CREATE TABLE cli_people ENGINE = Memory AS ${rows} (SELECT number AS id FROM numbers(30))`;

describe.each([
  ['spark', `CREATE TABLE cli_people USING parquet AS ${rows} range(30)`, beeline],
  ['clickhouse', inClickhouse, (script) => chdb(`${inClickhouse};\n${script}`)],
])('on %s', (engine, create, client) => {
  const url = urlOf(engine, 'reader');

  beforeAll(async () => {
    const driver = await (await loadEngine(engine, {})).driver();
    const db = await driver.open(urlOf(engine, 'admin'), { readOnly: false });
    for (const statement of ['DROP TABLE IF EXISTS cli_people', create]) await db.query(statement);
    await db.close();
  });

  it('answers a query', async () => {
    const { code, stdout } = await hushql(['query', ...asked, '--db', url, '--format', 'csv']);
    expect({ code, lines: stdout.trim().split(/\r?\n/) }).toEqual({ code: 0, lines: ['team,n', 'a,10', 'b,20'] });
  });

  it("rewrites a query for the engine's own client", async () => {
    const { stdout } = await hushql(['rewrite', ...asked, '--dialect', engine]);
    expect(
      client(stdout)
        .replaceAll('"', '')
        .match(/[ab],\d+/g),
    ).toEqual(['a,10', 'b,20']);
  });

  it('exits with 4 when the server is gone, and prints no password', async () => {
    const gone = await tlsFront(engine);
    gone.close();
    const { code, stderr } = await hushql(['query', ...asked, '--db', gone.url]);
    expect({ code, stderr }).toEqual({ code: 4, stderr: expect.stringContaining('database-unreachable') });
    expect(stderr).not.toContain(new URL(url).password);
  });
});

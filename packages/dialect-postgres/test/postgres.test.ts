import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { agg, anyValue, fn, ref, rel, x } from '@hushql/core';
import { render } from '@hushql/render';
import { afterAll, describe, expect, it } from 'vitest';
import { driver } from '../src/driver.ts';
import { postgres } from '../src/index.ts';

const engine = await PGlite.create();
const server = new PGLiteSocketServer({ db: engine, host: '127.0.0.1', port: 0 });
await server.start();
const db = await driver.open(`postgres://postgres@${server.getServerConn()}/postgres`, { readOnly: false });
afterAll(async () => {
  await db.close();
  await server.stop();
  await engine.close();
});

const header = (types) => Object.entries(types).map(([name, type]) => ({ name, type, domain: anyValue(type) }));
const values = (types, rows) => rel.values(header(types), rows);
const script = (relation, secret = 'bound') =>
  render({ relation, names: relation.columns.map((c) => c.name) }, postgres, { secret });
const run = (relation) => db.run(script(relation));
const int = (name) => x.column(name, 'integer');

let tables = 0;
async function stored(engineType, cells, type) {
  const name = `t${tables++}`;
  await db.query(
    `CREATE TABLE ${name} (i serial, v ${engineType}); INSERT INTO ${name} (v) VALUES ${cells.map((c) => `('${c}')`)}`,
  );
  return rel.table(name, header({ i: 'integer', v: type }));
}
const evaluated = async (table, f) =>
  (await run(rel.map(table, { i: int('i'), v: f(ref(table, 'v')) }))).map((row) => row[1]);

describe('reading a column', () => {
  it.each([
    ['text', 'integer', ['12', '1e+05', '12.0', 'NA', '', '1e30'], [12, 100000, 12, null, null, null]],
    ['numeric', 'integer', ['3', 'NaN', 'Infinity', '1e400'], [3, null, null, null]],
    ['float8', 'integer', ['3', 'NaN', '-Infinity', '1e300'], [3, null, null, null]],
    ['int8', 'integer', ['9223372036854775807'], ['9223372036854775807']],
    ['numeric', 'float', ['1.50', 'NaN', '1e-400', '1e400', '-Infinity'], [1.5, null, 0, 9, -9]],
    ['float8', 'float', ['NaN', 'Infinity', '5e-324'], [null, 9, 5e-324]],
    ['text', 'float', ['.5', 'x', '1e999', '1e99999999'], [0.5, null, 9, null]],
    ['int4', 'boolean', ['0', '1', '2'], [false, true, null]],
    ['boolean', 'boolean', ['t', 'f'], [true, false]],
    ['text', 'date', ['2024-02-29', '2023-02-29', '1900-02-29', '0000-01-01'], ['2024-02-29', null, null, null]],
    ['date', 'timestamp', ['2024-01-02', '5000000-01-01', '-infinity'], ['2024-01-02 00:00:00', null, null]],
    ['timestamptz', 'timestamp', ['2024-01-02 03:04:05.60+01'], ['2024-01-02 02:04:05.6']],
    ['numeric', 'text', ['1.0'], ['1.0']],
  ])('never fails on a %s read as %s', async (engineType, type, cells, expected) => {
    const guard = { float: (v) => x.clamp(v, -9, 9), timestamp: x.finite }[type] ?? ((v) => v);
    expect(await evaluated(await stored(engineType, cells, type), guard)).toEqual(expected);
  });
});

describe('expressions', () => {
  it.each([
    ['integer', [' 7 ', '1.5', '9223372036854775808'], [7, null, null]],
    ['float', ['1e3', 'NaN', '1e-400', '1e400', '0'], [1000, null, null, null, 0]],
    ['boolean', ['YES', 'maybe'], [true, null]],
    ['timestamp', ['9999-12-31 23:59:59.9999999', '2024-04-31'], ['9999-12-31 23:59:59.999999', null]],
  ])('cast bad text to a NULL %s', async (type, cells, expected) => {
    expect(await evaluated(await stored('text', cells, 'text'), (v) => x.cast(v, type))).toEqual(expected);
  });

  it('do not fail on a constant that the planner folds', async () => {
    const row = values({ s: 'text', z: 'integer' }, [['x', 0]]);
    const outputs = { a: x.cast(ref(row, 's'), 'date'), b: x.cast(ref(row, 's'), 'float'), c: x.div(1, int('z')) };
    expect(await run(rel.map(row, outputs))).toEqual([[null, null, null]]);
  });

  it('order text by code point whatever its collation', async () => {
    const table = await stored('text COLLATE "unicode"', ['a', 'B'], 'text');
    expect(await evaluated(table, (v) => x.lt(v, 'a'))).toEqual([false, true]);
    expect(await run(rel.reduce(table, [], { m: agg.min(x.call(fn.replace, [ref(table, 'v'), 'x', 'y'])) }))).toEqual([
      ['B'],
    ]);
  });

  it('keep quotes, backslashes and placeholders as text', async () => {
    const text = "\\' $1 ? \\";
    const rows = await run(rel.noise(values({ '$1"': 'text' }, [[text]]), 0, [], ['u']));
    expect(rows[0][0]).toBe(text);
  });

  it('stay small when the planner inlines 30 steps of a + a', async () => {
    let step = await stored('int4', ['1'], 'integer');
    for (let i = 0; i < 30; i++) step = rel.map(step, { v: x.add(int('v'), int('v')) });
    expect(await run(step)).toEqual([[2 ** 30]]);
  });
});

describe('joins', () => {
  const [left, right] = [values({ a: 'integer' }, [[1], [2], [null]]), values({ b: 'integer' }, [[2], [null]])];

  it.each(['inner', 'left', 'full', 'semi', 'anti', 'mark'])('hash a %s join on null-safe equality', async (type) => {
    const l = await stored('int4', ['1'], 'integer');
    const r = rel.rename(l, (name) => `${name}2`);
    const joined = rel.join(type, l, r, x.same(int('v'), int('v2')), { mark: type === 'mark' ? 'm' : undefined });
    const plan = (await db.query(`EXPLAIN ${script(joined).statements.at(-1)}`)).join('\n');
    expect(plan).toMatch(/(Hash|Merge) .*Join/);
    expect(plan).not.toMatch(/Nested Loop|SubPlan/);
  });

  it('match NULL with NULL in null-safe equality', async () => {
    expect(await run(rel.join('semi', left, right, x.same(int('a'), int('b'))))).toEqual([[2], [null]]);
  });

  it('run a full join with no equality', async () => {
    expect(await run(rel.join('full', left, right, x.lt(int('a'), int('b'))))).toEqual([
      [1, 2],
      [2, null],
      [null, null],
      [null, null],
    ]);
  });

  it('run a full join whose key is a constant', async () => {
    const constant = rel.map(left, { a: x.literal(2) });
    expect(
      await run(rel.join('full', constant, values({ b: 'integer' }, [[3]]), x.eq(int('a'), int('b')))),
    ).toHaveLength(4);
  });
});

describe('noise', () => {
  const cells = values({ k: 'text' }, [['a'], ['b']]);

  it('is the first 52 bits of SHA-256 of the secret, the stream and the cell', async () => {
    const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(`${'07'.repeat(32)}:5:1:2`));
    const expected = (Number(new DataView(digest).getBigUint64(0) >> 12n) + 0.5) / 2 ** 52;
    const rows = await db.run(script(rel.noise(cells, 5, ['k'], ['u', 'v'])), { secret: new Uint8Array(32).fill(7) });
    expect(rows[1][2]).toBe(expected);
  });

  it('draws one secret for each run of standalone SQL', async () => {
    const drawn = () => rel.noise(cells, 5, ['k'], ['u']);
    const standalone = script(rel.set('union', false, drawn(), drawn()), 'drawn');
    const [first, second] = [await db.run(standalone), await db.run(standalone)];
    expect(first).toHaveLength(2);
    expect(first).not.toEqual(second);
    expect(standalone.notices).toEqual([]);
  });
});

it('does not repeat the password of a URL that it cannot parse', async () => {
  const error = await driver.open('postgres://ann:hunter2@[/db').catch((caught) => caught);
  expect(error).toMatchObject({ code: 'invalid-url', fault: 'input' });
  expect(`${JSON.stringify(error)} ${error.cause}`).not.toContain('hunter2');
});

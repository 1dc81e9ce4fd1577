import { agg, aggregates, fn, ref, rel, x } from '@hushql/core';
import { render } from '@hushql/render';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { duckdb } from '../src/index.ts';
import { db, header, query, run, script, table, values } from './support.ts';

const int = (name) => x.column(name, 'integer');
const lacking = {
  ...duckdb,
  lacks: ['join-without-equality', 'full-join', 'right-join', 'mark-join', 'intersect-all', 'except-all'],
};
const small = fc.option(fc.integer({ min: 0, max: 2 }), { freq: 4 });
const pairs = fc.array(fc.tuple(small, small), { maxLength: 6 });
const list = (rows) =>
  `SELECT a::bigint, b::bigint FROM (VALUES (0, 0, false)${rows.map((r) => `, (${r[0]}, ${r[1]}, true)`).join('')}) v(a, b, real) WHERE real`;
const plain = async (sql) =>
  (await db.query(`SELECT * FROM (${sql}) ORDER BY ALL`)).map((row) =>
    row.map((v) => (typeof v === 'bigint' ? Number(v) : v)),
  );

describe.each([
  ['natively', duckdb],
  ['by emulation', lacking],
])('joins and set operations, %s', (_, dialect) => {
  const on = 'a = c AND b <= d';
  it.each([
    ['inner', `SELECT * FROM l JOIN r ON ${on}`],
    ['left', `SELECT * FROM l LEFT JOIN r ON ${on}`],
    ['right', `SELECT * FROM l RIGHT JOIN r ON ${on}`],
    ['full', `SELECT * FROM l FULL JOIN r ON ${on}`],
    ['semi', `SELECT * FROM l SEMI JOIN r ON ${on}`],
    ['anti', `SELECT * FROM l ANTI JOIN r ON ${on}`],
    ['mark', `SELECT *, EXISTS (FROM r WHERE ${on}) FROM l`],
    ['union', 'FROM l UNION FROM r'],
    ['union all', 'FROM l UNION ALL FROM r'],
    ['intersect', 'FROM l INTERSECT FROM r'],
    ['intersect all', 'FROM l INTERSECT ALL FROM r'],
    ['except', 'FROM l EXCEPT FROM r'],
    ['except all', 'FROM l EXCEPT ALL FROM r'],
  ])('%s agrees with plain SQL', async (kind, sql) => {
    const property = fc.asyncProperty(pairs, pairs, async (l, r) => {
      const [left, right] = [values({ a: 'integer', b: 'integer' }, l), values({ c: 'integer', d: 'integer' }, r)];
      const condition = x.and(x.eq(int('a'), int('c')), x.le(int('b'), int('d')));
      const relation = sql.startsWith('FROM')
        ? rel.set(kind.split(' ')[0], kind.endsWith('all'), left, right)
        : rel.join(kind, left, right, condition, { mark: kind === 'mark' ? 'm' : undefined });
      const expected = await plain(`WITH l(a, b) AS (${list(l)}), r(c, d) AS (${list(r)}) ${sql}`);
      expect(await run(relation, dialect)).toEqual(expected);
      expect(await run(rel.reduce(relation, [], { n: agg.count() }), dialect)).toEqual([[expected.length]]);
    });
    await fc.assert(property, { seed: 1, numRuns: 8 });
  });

  it('marks rows that have row ids, and numbers them for one reader only', async () => {
    const left = rel.window(values({ a: 'integer' }, [[1], [1], [2], [null]]), { id: agg.over(agg.rowNumber()) });
    const right = values({ b: 'integer' }, [[1], [1], [null]]);
    const marked = rel.join('mark', left, right, x.eq(int('a'), int('b')), { mark: 'm' });
    const counted = rel.reduce(marked, ['m'], { rows: agg.count(), ids: agg.count(int('id')) });
    expect(await run(counted, dialect)).toEqual([
      [false, 2, 2],
      [true, 2, 2],
    ]);
    expect(render({ relation: counted, names: ['m', 'rows', 'ids'] }, dialect).statements[0]).not.toContain('UNION');
  });

  it('joins with no equality', async () => {
    const [left, right] = [values({ a: 'integer' }, [[1], [3]]), values({ b: 'integer' }, [[0], [2]])];
    const joined = rel.join('full', left, right, x.lt(int('a'), int('b')));
    expect(await run(joined, dialect)).toEqual([
      [1, 2],
      [3, null],
      [null, 0],
    ]);
  });

  it('counts rows that have no columns', async () => {
    const none = (n) => rel.values([], Array(n).fill([]));
    const counted = (relation) => run(rel.reduce(relation, [], { n: agg.count() }), dialect);
    expect(await counted(rel.cross(none(2), none(3)))).toEqual([[6]]);
    expect(await counted(rel.set('except', true, none(5), none(2)))).toEqual([[3]]);
    expect(await counted(none(0))).toEqual([[0]]);
    expect(await run(rel.reduce(none(0), [], {}), dialect)).toEqual([[]]);
  });
});

describe('aggregates', () => {
  it('agree with plain SQL under FILTER and DISTINCT', async () => {
    const property = fc.asyncProperty(pairs, async (rows) => {
      const [b, filter] = [int('b'), x.gt(int('b'), 0)];
      const grouped = rel.reduce(values({ a: 'integer', b: 'integer' }, rows), ['a'], {
        n: agg.call(aggregates.count, [], { filter }),
        d: agg.call(aggregates.count, [b], { distinct: true }),
        s: agg.call(aggregates.sum, [b], { distinct: true, filter }),
        m: agg.call(aggregates.avg, [b], { distinct: true }),
        q: agg.call(aggregates.median, [b], { filter }),
        r: agg.call(aggregates.median, [b], { distinct: true }),
      });
      const calls = `count(*) FILTER (b > 0), count(DISTINCT b), sum(DISTINCT b) FILTER (b > 0), avg(DISTINCT b),
        median(b) FILTER (b > 0), median(DISTINCT b)`;
      expect(await run(grouped)).toEqual(await plain(`SELECT a, ${calls} FROM (${list(rows)}) t(a, b) GROUP BY a`));
    });
    await fc.assert(property, { seed: 2, numRuns: 20 });
  });

  it('give NULL for a sum that overflows, and digits for one that a double cannot hold', async () => {
    const sum = (...terms) =>
      run(
        rel.reduce(
          values(
            { a: 'integer' },
            terms.map((t) => [t]),
          ),
          [],
          { s: agg.sum(int('a')) },
        ),
      );
    expect(await sum('9223372036854775806', 1)).toEqual([['9223372036854775807']]);
    expect(await sum('9223372036854775807', 1)).toEqual([[null]]);
  });

  it('show 0 for the key -0', async () => {
    const negated = rel.map(values({ f: 'float' }, [[0], [1]]), { k: x.neg(x.column('f', 'float')) });
    const [sql] = render(query(rel.reduce(negated, ['k'], {})), duckdb).statements;
    expect(await db.query(sql)).toEqual([[-1], [0]]);
  });
});

describe('order', () => {
  it('never depends on the order of the input', async () => {
    const property = fc.asyncProperty(pairs, async (rows) => {
      const [byA, b] = [[x.asc(int('a'))], int('b')];
      const results = [rows, rows.toReversed()].map((some) => {
        const windowed = rel.window(values({ a: 'integer', b: 'integer' }, some), {
          n: agg.over(agg.rowNumber(), { orderBy: byA }),
          p: agg.over(agg.call(aggregates.lag, [b]), { partitionBy: [int('a')] }),
          s: agg.over(agg.call(aggregates.avg, [b]), { orderBy: byA, frame: { unit: 'rows', start: -1, end: 0 } }),
        });
        return run(rel.map(windowed, rel.keep(windowed), { orderBy: byA, limit: 4, offset: 1 }));
      });
      expect(await results[0]).toEqual(await results[1]);
    });
    await fc.assert(property, { seed: 3, numRuns: 20 });
  });

  it('keeps peers together in the default frame of last_value', async () => {
    const rows = values({ a: 'integer', b: 'integer' }, [
      [1, 6],
      [1, 5],
      [2, 7],
    ]);
    const last = (orderBy) => agg.over(agg.call(aggregates.last_value, [int('b')]), { orderBy });
    expect(await run(rel.window(rows, { peers: last([x.asc(int('a'))]), all: last([]) }))).toEqual([
      [1, 5, 6, 7],
      [1, 6, 6, 7],
      [2, 7, 7, 7],
    ]);
  });

  it('is not captured by an output name or a constant', async () => {
    const rows = values({ a: 'integer', b: 'integer' }, [
      [1, 1],
      [2, 0],
      [null, 3],
    ]);
    const sorted = rel.map(rows, { a: int('b') }, { orderBy: [x.asc(x.literal(7)), x.desc(int('a'))] });
    expect(await run(sorted)).toEqual([[3], [0], [1]]);
  });
});

describe('names and text', () => {
  it('stay what they are', async () => {
    const odd = ['a', 'A', '$unit', 'select', 'x"y.z as w', '? $1', '日本', 'l'.repeat(300), `${'l'.repeat(300)}2`];
    const texts = odd.map((name) => `${name}'\\ -- \n`);
    const rows = rel.values(
      odd.map((name) => ({ name, type: 'text' })),
      [texts, texts],
    );
    const noised = rel.noise(rel.reduce(rows, odd, {}), 0, odd, ['$u']);
    expect((await run(noised))[0].slice(0, -1)).toEqual(texts);
  });

  it('change case and order as in PostgreSQL', async () => {
    const [rows, s] = [values({ s: 'text' }, [['straße e\u0301']]), x.column('s', 'text')];
    const changed = rel.map(rows, { upper: x.call(fn.upper, [s]), reversed: x.call(fn.reverse, [s]) });
    expect(await run(changed)).toEqual([['STRAßE E\u0301', '\u0301e eßarts']]);
  });

  it('never let a CTE shadow a table', async () => {
    await db.query('CREATE TABLE "Grouped" AS SELECT 5 AS "a""b"');
    const first = rel.reduce(values({ c: 'integer' }, [[1]]), ['c'], {});
    expect(await run(rel.cross(first, table('Grouped', { 'a"b': 'integer' })))).toEqual([[1, 5]]);
  });
});

describe('guards', () => {
  it('rest on no declared range and no filter', async () => {
    await db.query('CREATE TABLE zeros AS SELECT unnest([0, -1, 1])::double AS f');
    const declared = rel.table('zeros', values({ f: 'float' }, [[1]]).columns);
    const positive = rel.filter(declared, x.gt(ref(declared, 'f'), 0));
    const logged = (input) => rel.map(input, { y: x.ln(ref(input, 'f')) });
    expect(await run(logged(declared))).toEqual([[0], [null], [null]]);
    expect(script(logged(positive)).statements[0]).toContain('ln(CASE');
  });

  it('read infinite and unreadable values as a bound or NULL', async () => {
    await db.query(
      `CREATE TABLE odd AS FROM (VALUES ('inf'::double, 'infinity'::date, 'x'), ('nan', '-infinity', '12.0')) v(f, d, i)`,
    );
    const odd = table('odd', { f: 'float', d: 'date', i: 'integer' });
    const [f, d] = [ref(odd, 'f'), ref(odd, 'd')];
    const read = rel.map(odd, {
      a: x.clamp(f, 0, 9),
      b: x.isNull(x.finite(f)),
      c: x.clamp(d, '0001-01-01', '9999-12-31'),
      d: x.isNull(x.finite(d)),
      i: int('i'),
    });
    expect(await run(read)).toEqual([
      [9, true, '9999-12-31', true, null],
      [null, true, '0001-01-01', true, 12],
    ]);
  });

  it('ignore a stored collation', async () => {
    await db.query(`CREATE TABLE cased (s varchar COLLATE NOCASE); INSERT INTO cased VALUES ('a'), ('A'), ('B')`);
    expect(await run(rel.reduce(table('cased', { s: 'text' }), ['s'], {}))).toEqual([['A'], ['B'], ['a']]);
    const cased = table('cased', { s: 'text' });
    const doubled = x.call(fn.concat_op, [ref(cased, 's'), ref(cased, 's')]);
    expect(await run(rel.filter(cased, x.call(fn.like, [doubled, '%a%a%'])))).toEqual([['a']]);
  });
});

describe('large queries', () => {
  it('run 30 steps of a + a under a filter', async () => {
    await db.query('CREATE TABLE one AS SELECT unnest([1, 2]) AS a');
    let step = table('one', { a: 'integer' });
    for (let i = 0; i < 30; i++) step = rel.map(step, { a: x.add(int('a'), int('a')) });
    expect(await run(rel.filter(step, x.lt(int('a'), 2 ** 31)))).toEqual([[2 ** 30]]);
  });

  it('run 30 steps that each read the last twice', async () => {
    let step = values({ a: 'integer' }, [[1], [2]]);
    for (let i = 0; i < 30; i++) {
      step = rel.map(rel.join('inner', step, rel.map(step, { b: int('a') }), x.eq(int('a'), int('b'))), {
        a: int('b'),
      });
    }
    expect(await run(step)).toEqual([[1], [2]]);
  });

  it('run deeply nested guards, in a join condition too', async () => {
    await db.query('CREATE TABLE three AS SELECT 3 AS a, 1 AS b');
    const nested = (depth) => Array.from({ length: depth }).reduce((e) => x.add(e, int('b')), int('a'));
    expect(await run(rel.map(table('three', { a: 'integer', b: 'integer' }), { y: nested(100) }))).toEqual([[103]]);
    const [left, right] = ['a', 'b'].map((name) => rel.table('three', header({ [name]: 'integer' })));
    expect(await run(rel.join('inner', left, right, x.eq(nested(30), 33)))).toEqual([[3, 1]]);
    expect(() => script(rel.join('left', left, right, x.eq(nested(30), 33)))).toThrow(/too complex/);
  });
});

describe('noise', () => {
  const cells = values(
    { k: 'integer' },
    Array.from({ length: 2000 }, (_, k) => [k]),
  );
  const noised = rel.noise(cells, 1, ['k'], ['$u', '$v']);
  const secret = new Uint8Array(32).fill(7);
  const column = async (relation, name) =>
    (await db.run(script(rel.map(relation, rel.keep(relation, ['k', name]))), { secret })).map((row) => row[1]);

  it('is uniform, and differs between cells, draws and mechanisms', async () => {
    const draws = [
      await column(noised, '$u'),
      await column(noised, '$v'),
      await column(rel.noise(cells, 2, ['k'], ['$u']), '$u'),
    ];
    const sorted = draws.flat().sort((a, b) => a - b);
    expect(new Set(sorted).size).toBe(6000);
    // The 0.1% point of the Kolmogorov-Smirnov statistic.
    expect(Math.max(...sorted.map((u, i) => Math.abs(u - i / 6000)))).toBeLessThan(1.95 / Math.sqrt(6000));
  });

  it('keeps a draw when another is not read', async () => {
    expect(await column(noised, '$v')).toEqual((await db.run(script(noised), { secret })).map((row) => row[2]));
  });

  it.each(['bound', 'drawn'])('is the same when read twice and new on each run, with a %s secret', async (mode) => {
    const again = rel.rename(rel.noise(cells, 1, ['k'], ['$u']), (name) => `${name}2`);
    const twice = rel.join('inner', noised, again, x.eq(ref(noised, '$u'), ref(again, '$u2')));
    const rendered = render(query(twice), duckdb, { secret: mode });
    const [first, second] = [await db.run(rendered), await db.run(rendered)];
    expect(first).toHaveLength(2000);
    expect(first[0]).not.toEqual(second[0]);
    expect(rendered.notices.map((notice) => notice.code)).toEqual(mode === 'drawn' ? ['weak-random'] : []);
  });
});

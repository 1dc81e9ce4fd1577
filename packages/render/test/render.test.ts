import { agg, aggregates, anyValue, fn, ref, rel, x } from '@hushql/core';
import { describe, expect, it } from 'vitest';
import { decodeRows, loadEngine, render, sql } from '../src/index.ts';

const toy = {
  name: 'toy',
  read: (column) => column,
  noise: { kind: 'generated', uniform: sql`random()`, cryptographic: true },
};
const people = rel.table(
  'people',
  ['age', 'city', 'unread'].map((name) => ({ name, type: 'integer', domain: anyValue('integer') })),
);
const age = ref(people, 'age');
const text = (relation, changes = {}, names = relation.columns.map((c) => c.name)) =>
  render({ relation, names }, { ...toy, ...changes }).statements.join(';\n');

describe('render', () => {
  it('lays out one statement, with only what is read', () => {
    const adults = rel.filter(
      rel.rename(people, (name) => `$${name}`),
      x.ge(x.column('$age', 'integer'), 18),
      { label: 'adults' },
    );
    const counts = rel.reduce(
      adults,
      ['$city'],
      { n: agg.count(), unused: agg.max(ref(adults, '$unread')) },
      { label: 'Per city' },
    );
    expect(text(rel.map(counts, { City: ref(counts, '$city'), n: ref(counts, 'n') }))).toMatchInlineSnapshot(`
      "WITH "read_people" AS (
        SELECT
          t."age" AS "age",
          t."city" AS "city"
        FROM "people" AS t
      ),
      "adults" AS (
        SELECT t."city" AS "city_2"
        FROM "read_people" AS t
        WHERE (t."age" >= 18)
      ),
      "per_city" AS (
        SELECT
          t."city_2" AS "city_2",
          count(*) AS "n"
        FROM "adults" AS t
        GROUP BY t."city_2"
      )
      SELECT
        t."city_2" AS "City",
        t."n" AS "n"
      FROM "per_city" AS t
      ORDER BY t."city_2" NULLS LAST, t."n" NULLS LAST"
    `);
  });

  it('evaluates a shared step once, and reads a shared table again', () => {
    const twice = (side) =>
      text(
        rel.set(
          'union',
          true,
          side,
          rel.rename(side, (name) => `${name}2`),
        ),
      );
    expect(twice(people).match(/FROM "people"|MATERIALIZED/g)).toEqual(['FROM "people"', 'FROM "people"']);
    expect(twice(rel.reduce(people, ['age'], {}))).toContain('"grouped" AS MATERIALIZED');
  });

  it("materialises an engine's own random numbers", () => {
    const script = render({ relation: rel.noise(rel.values([], [[]]), 0, [], ['u']), names: ['u'] }, toy, {
      secret: 'bound',
    });
    expect(script.statements[0]).toContain('"noise" AS MATERIALIZED');
    expect(script.secret).toBe('drawn');
  });

  it.each([
    [-7, 200, []],
    [17, 200, ['17']],
    [-7, 99, ['99']],
    [17, 99, ['17', '99']],
  ])('drops the ends of a clamp to [%i, %i] only where another already holds the value', (low, high, kept) => {
    const sql = text(rel.map(people, { a: x.clamp(x.clamp(age, 0, 100), low, high) }));
    expect([low, high].map(String).filter((end) => sql.includes(end))).toEqual(kept);
  });

  it('writes a Map into its reader for an engine that lacks long chains, unless it computes a key', () => {
    const computed = rel.map(people, { town: ref(people, 'city'), capped: x.least(age, 9) });
    const steps = (keys, lacks) =>
      text(rel.reduce(computed, keys, { most: agg.max(ref(computed, 'capped')) }), { lacks }).split(' AS (').length - 1;
    expect([steps(['town'], []), steps(['town'], ['long-chains']), steps(['capped'], ['long-chains'])]).toEqual([
      3, 2, 3,
    ]);
  });

  it('tests a joined key for NULL after grouping by it, for an engine that lacks null estimates', () => {
    const towns = rel.table(
      'towns',
      ['id', 'owner'].map((name) => ({ name, type: 'integer', domain: anyValue('integer') })),
    );
    const owned = rel.filter(towns, x.isNotNull(ref(towns, 'owner')));
    const rows = rel.join('inner', people, owned, x.eq(ref(people, 'city'), ref(owned, 'id')));
    const written = (key) => text(rel.reduce(rows, [key], { n: agg.count() }), { lacks: ['null-estimates'] });
    expect(written('owner')).toMatch(/count\(\w\."owner\w*"\) AS "known".*WHERE \(t\."known" > 0\)/s);
    expect(written('owner')).not.toContain('IS NULL');
    expect(written('age')).toContain('IS NULL');
  });

  it('does not write a Map into a reader whose spelling would multiply it', () => {
    const functions = { greatest: (...args) => sql`f(${sql.join(args.flatMap(() => args))})` };
    const widest = (value) => x.greatest(...Array.from({ length: 8 }, (_, i) => value(i)));
    const inner = Array.from({ length: 8 }, (_, i) => [`a${i}`, widest((j) => x.least(age, 8 * i + j))]);
    const below = rel.map(people, Object.fromEntries(inner));
    const total = rel.reduce(below, [], { most: agg.max(widest((i) => ref(below, `a${i}`))) });
    const size = (lacks) => text(total, { functions, lacks }).length;
    expect(size(['long-chains'])).toBeLessThanOrEqual(size([]));
  });

  it.each([[[]], [['long-chains']]])(
    'writes no constant key that would be taken for a position, lacking %j',
    (lacks) => {
      const changes = { functions: { greatest: (only) => only }, lacks };
      const one = x.call(fn.greatest, [1]);
      const keyed = rel.map(people, { age, k: one });
      const k = ref(keyed, 'k');
      const counted = (input, key) =>
        rel.window(input, { n: { call: agg.count(), partitionBy: [key], orderBy: [x.asc(key)] } });
      const sorted = rel.map(people, { age }, { orderBy: [x.asc(one)], limit: 3 });
      for (const relation of [counted(keyed, k), counted(people, one), sorted]) {
        expect(text(relation, changes)).not.toMatch(/BY (1|CAST\(1 )/);
      }
    },
  );

  it('drops FLOOR only of a whole number, and never COALESCE', () => {
    const whole = x.cast(x.coalesce(x.clamp(age, 0, 100), 0), 'float');
    const written = (value) => text(rel.map(people, { a: x.floor(x.coalesce(value, 77)) }));
    expect(written(whole)).not.toContain('floor');
    expect(written(whole)).toContain('77');
    expect(written(x.div(x.cast(age, 'float'), 2))).toMatch(/floor.*77/);
  });

  it('shares equal aggregates', () => {
    const both = rel.reduce(people, [], { n: agg.count(age), mean: agg.call(aggregates.avg, [age]) });
    expect(text(both).match(/count\(/g)).toHaveLength(1);
  });

  it("takes a dialect's spelling over a definition, and refuses by name what it cannot spell", () => {
    const signed = rel.map(
      people,
      { s: x.sign(age), h: x.call(fn.md5, [x.cast(age, 'text')]) },
      { span: { start: 1, end: 4 } },
    );
    expect(text(signed, { functions: { sign: (a) => sql`signum(${a})` } })).toContain('signum(');
    expect(() => text(signed, { functions: { md5: null } })).toThrow(
      expect.objectContaining({
        code: 'unsupported-on-engine',
        message: expect.stringContaining('md5'),
        span: { start: 1, end: 4 },
      }),
    );
  });

  it('gives distinct headings to an engine that needs them', () => {
    const written = text(people, { lacks: ['repeated-names'] }, ['n', 'n', 't']);
    expect(written).toMatch(/AS "n",\n.* AS "n_2",\n.* AS "t_3"\n/);
  });

  it.each(['a\0', '\ud800'])('refuses the text %j, which would not reach the engine whole', (value) => {
    expect(() => text(rel.map(people, { s: x.literal(value) }))).toThrow(
      expect.objectContaining({ code: 'invalid-text' }),
    );
  });

  it('grows linearly with nested guards, and keeps expressions shallow', () => {
    const nested = (depth) => {
      const sum = Array.from({ length: depth }).reduce((e) => x.add(e, ref(people, 'city')), age);
      return text(rel.map(people, { sum }), { maxDepth: 6 });
    };
    expect(nested(400).length).toBeLessThan(12 * nested(40).length);
    const negated = Array.from({ length: 100 }).reduce((e) => x.coalesce(x.isNull(e), false), x.isNull(age));
    expect(text(rel.map(people, { negated }), { maxDepth: 6 })).not.toMatch(/(coalesce\(\(){5}/);
  });

  it('takes a graph of 10,000 nodes', () => {
    let step = rel.map(people, { age });
    for (let i = 0; i < 5000; i++) step = rel.reduce(rel.filter(step, x.isNotNull(age)), ['age'], {});
    expect(text(step).match(/GROUP BY/g)).toHaveLength(5000);
  });
});

it('decodes cells by the type of their column', () => {
  const decoded = (type, ...cells) =>
    decodeRows(
      cells.map((cell) => [cell]),
      [{ name: 'c', type }],
    ).flat();
  expect(decoded('integer', 7n, '7', 2n ** 53n + 1n, '-9007199254740993', null)).toEqual([
    7,
    7,
    '9007199254740993',
    '-9007199254740993',
    null,
  ]);
  expect(decoded('float', '1.5', -0, 'NaN')).toEqual([1.5, 0, null]);
  expect(decoded('boolean', 1n, 0, 't', false)).toEqual([true, false, true, false]);
  expect(decoded('date', new Date(0), '0001-01-01')).toEqual(['1970-01-01', '0001-01-01']);
  expect(decoded('timestamp', '2024-01-02T03:04:50.000000', '2024-01-02 03:04:05.120')).toEqual([
    '2024-01-02 03:04:50',
    '2024-01-02 03:04:05.12',
  ]);
});

it("says how to install an engine's package", async () => {
  const name = 'no-such-engine';
  await expect(loadEngine(name, () => import(name))).rejects.toMatchObject({
    code: 'driver-missing',
    hint: expect.stringContaining(`npm install ${name}`),
  });
});

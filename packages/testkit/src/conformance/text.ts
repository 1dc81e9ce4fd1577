// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Spark substitutes this form
import { agg, ref, rel, x } from '@hushql/core';
import { render } from '@hushql/render';
import { type Check, check, differences, type Suite, scanOf } from './check.ts';
import type { TestTable } from './store.ts';

const NAMES = [
  'select',
  "it's",
  'a"b',
  'a`b',
  'a\\b',
  'a.b',
  'a as b',
  '?',
  '$1',
  '${x}',
  '{x:y}',
  ':x',
  '@x',
  '-- x',
  '日本',
];

const TEXTS = [
  ...NAMES,
  ...["'); DROP TABLE t; --", "\\'", '\\', '\\\\', '\\n', '\\u0041', "''", '/*', '*/', '#', '%s', '$$', ';'],
  ...['${env:HOME}', 'a\nb', 'a\r\nb', '\t', '\u001a', '\u2028', 'a\ufeff', '😀', 'NULL', ''],
];

const odd: TestTable = {
  name: 'odd',
  columns: NAMES.map((name) => ({ name, type: 'text' })),
  rows: [NAMES],
};

const spellings: TestTable = {
  name: 'spellings',
  columns: [
    { name: 'text', type: 'text' },
    { name: 'zero', type: 'float' },
  ],
  rows: ['a', 'A', 'a ', 'á', 'a\u0301', 'ss', 'ß', '😀', '😁', '\uFFFD', 'a\t', '', ' '].map((text, i) => [
    text,
    i % 2 ? 0 : -0,
  ]),
};

export function textChecks({ engine }: Suite): Check[] {
  const staysText = (secret: 'bound' | 'drawn') =>
    check(`text: strings and names stay text, with a ${secret} secret`, async () => {
      await engine.store(odd);
      const stored = scanOf(odd);
      const listed = rel.values(
        [{ name: 'listed', type: 'text' }],
        TEXTS.map((text) => [text]),
      );
      // Noise brings in the secret, whose placeholder must not be confused with text that looks like one.
      const noised = rel.noise(rel.cross(stored, listed), 1, ['listed'], ['u']);
      const outputs = [
        ...rel.keep(noised, ['u', 'listed', ...NAMES]),
        ...TEXTS.map((text, i) => ({ name: `c${i}`, value: x.literal(text) })),
      ];
      const relation = rel.map(noised, outputs, { orderBy: [x.asc(ref(noised, 'listed'))] });
      const long = 'n'.repeat(300);
      const names = ['u', 'U', ...NAMES, ...TEXTS.map((text, i) => (i < 2 ? long + i : text))];
      const rows = await engine.evaluate({ relation, names }, secret);
      return [
        ...differences('stored columns', NAMES, rows[0]?.slice(2, 2 + NAMES.length)),
        ...differences('constants', TEXTS, rows[0]?.slice(2 + NAMES.length)),
        ...differences(
          'constant rows',
          byCodePoint(TEXTS),
          rows.map((row) => row[1]),
        ),
      ];
    });

  return [
    staysText('bound'),
    staysText('drawn'),
    check('keys: text is equal and ordered by code point', async () => {
      await engine.store(spellings);
      const expected = byCodePoint(spellings.rows.map(([text]) => String(text))).map((text) => [text, 2]);
      const stored = rel.map(scanOf(spellings), { text: x.column('text', 'text') });
      const listed = rel.values(
        stored.columns,
        spellings.rows.map((row) => row.slice(0, 1)),
      );
      const grouped = rel.reduce(rel.set('union', true, stored, listed), ['text'], { n: agg.count() });
      return differences('GROUP BY', expected, await engine.evaluate(grouped));
    }),
    check('keys: long texts that differ at the end stay apart', async () => {
      const texts = ['b', 'c', 'a'].map((end) => 'x'.repeat(3000) + end);
      const long = { name: 'long_keys', columns: spellings.columns.slice(0, 1), rows: texts.map((text) => [text]) };
      await engine.store(long);
      const rows = await engine.evaluate(rel.reduce(scanOf(long), ['text'], { n: agg.count() }));
      return differences(
        'GROUP BY',
        ['a1', 'b1', 'c1'],
        rows.map(([text, n]) => `${String(text).slice(3000)}${n}`),
      );
    }),
    check('keys: 0 and -0 are one key, shown as 0', async () => {
      await engine.store(spellings);
      const zero = x.column('zero', 'float');
      const signed = rel.map(scanOf(spellings), { zero, opposite: x.neg(zero) });
      const grouped = rel.reduce(signed, ['zero', 'opposite'], { n: agg.count() });
      const rows = await engine.evaluate(grouped);
      // Drivers decode -0 as 0, but the engine's own client would show it.
      const negated = rel.map(rel.values([{ name: 'zero', type: 'float' }], [[0], [1]]), { k: x.neg(zero) });
      const relation = rel.set('union', true, negated, rel.reduce(negated, ['k'], {}));
      const { statements } = render({ relation, names: ['k'] }, engine.dialect);
      let raw: unknown[][] = [];
      for (const statement of statements) raw = await engine.connection.query(statement);
      const shown = raw.map(([key]) => (Object.is(Number(key), -0) ? '-0' : Number(key)));
      return [
        ...differences('GROUP BY', [[0, 0, spellings.rows.length]], rows),
        ...differences('the client', [-1, -1, 0, 0], shown),
      ];
    }),
  ];
}

function byCodePoint(texts: readonly string[]): string[] {
  return texts.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
}

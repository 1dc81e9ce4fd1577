import { STANDARD_FORMAT } from '@hushql/policy';
import { describe, expect, test } from 'vitest';
import { detectFormat, draftPolicy, outlineFile } from '../src/index.ts';
import { write } from './folder.ts';

function detect(content, types, format = undefined) {
  const columns = Object.entries(types).map(([name, type]) =>
    typeof type === 'string' ? { name, type } : { name, ...type },
  );
  return detectFormat({ file: write('t.csv', content), columns, format });
}

const latin1 = (text) => Buffer.from(text, 'latin1');
const [FLOAT, INTEGER, DATE, TEXT] = ['float', 'integer', 'date', 'text'].map((a) => ({ a }));

describe('detection', () => {
  test.each([
    ['a,b\n1.234,x\n', FLOAT, {}],
    [latin1('a\nK\xf6ln\n'), TEXT, { encoding: 'windows-1252' }],
    [Buffer.from('a\tb\n1\t2\n', 'utf16le'), { b: 'integer' }, { encoding: 'utf-16le', delimiter: '\t' }],
    ['sep=;\n A ;b\n1,5;2\n', { a: 'float', b: 'float' }, { delimiter: ';', skip: 1, decimal: ',' }],
    ['a;b\n1.234;2,5\n', { a: 'float', b: 'float' }, { delimiter: ';', decimal: ',', thousands: '.' }],
    ['a\n"1,234"\n', INTEGER, { thousands: ',' }],
    ['a\n"17,000"\n950\n', FLOAT, { thousands: ',' }],
    [
      'a;b\n1,234.5;2,5\n',
      { a: 'float', b: 'float' },
      { delimiter: ';', thousands: ',', columns: { b: { decimal: ',', thousands: 'none' } } },
    ],
    ['a\n03/04/2025\n04/13/2025\n', DATE, { dates: 'mdy' }],
    ['a,b\n03/04/2025,13.4.2025\n', { a: 'date', b: 'date' }, { dates: 'dmy' }],
    ['a,b\n4/13/2025,13/4/2025\n', { a: 'date', b: 'date' }, { dates: 'mdy', columns: { b: { dates: 'dmy' } } }],
    ['a\nOslo\nNA\nNone\n', TEXT, { nulls: ['NA'] }],
    ['a\nDE\nNA\n', { a: { type: 'text', values: ['DE', 'NA'] } }, {}],
    ['b, a\n1, x\n', TEXT, { trim: true }],
  ])('%j', async (content, types, found) => {
    const differs = Object.keys(found).length > 0;
    expect(await detect(content, types)).toEqual({ format: { ...STANDARD_FORMAT, ...found }, differs, doubts: [] });
  });

  test.each([
    ['a\n03/04/2025\n', DATE, 'dates: dmy', { dates: 'dmy' }],
    ['a\n13/04/2025\n04/13/2025\n', DATE, 'dates: dmy', { dates: 'dmy' }],
    ['a\n13/04/25\n', DATE, 'century: 1950', { dates: 'dmy', century: 1950 }],
    ['a\n45658\n', DATE, 'dates: excel', { columns: { a: { dates: 'excel' } } }],
    ['a\n"1,234"\n', FLOAT, 'thousands: ","', { thousands: ',' }],
    ['a;b\n1.234;\n', { a: 'float', b: 'text' }, 'decimal: ","', { decimal: ',' }],
    [latin1('a\n\xcc\xee\xf1\xea\xe2\xe0\n'), TEXT, 'encoding: windows-1251', { encoding: 'windows-1251' }],
  ])('%j is in doubt until the policy settles it', async (content, types, option, pinned) => {
    expect((await detect(content, types)).doubts).toMatchObject([{ choices: expect.stringContaining(option) }]);
    expect(await detect(content, types, pinned)).toMatchObject({ format: pinned, doubts: [] });
  });

  test('NA among codes is kept, with a word of warning', async () => {
    const { format, doubts } = await detect('a,b\nDE,Oslo\nNA,NA\n', { a: 'text', b: 'text' });
    expect(format).toMatchObject({ nulls: ['NA'], columns: { a: { nulls: [] } } });
    expect(doubts).toMatchObject([{ mild: true }]);
  });

  test('the last row of a long file counts', async () => {
    const { format } = await detect(latin1(`a,b\n${'2025-01-01,x\n'.repeat(100_000)}13/01/2025,\xe9\n`), DATE);
    expect(format).toMatchObject({ dates: 'dmy', encoding: 'windows-1252' });
  });

  test('a JSON document is not taken for an empty table', async () => {
    const file = write('t.json', '[\n{ "a": 1 }\n]');
    await expect(detectFormat({ file, columns: [] })).rejects.toThrow(/not JSON Lines/);
    await expect(outlineFile(file)).rejects.toThrow(/not JSON Lines/);
  });

  test('what is pinned is not detected', async () => {
    expect(await detect('a\n04/13/2025\n', DATE, { dates: 'dmy' })).toMatchObject({
      format: { dates: 'dmy' },
      differs: false,
    });
    expect((await detect('b;a\n1;2,5\n', FLOAT, STANDARD_FORMAT)).format).toEqual(STANDARD_FORMAT);
  });
});

describe('an outline', () => {
  const typesOf = ({ columns }) => Object.fromEntries(columns.map(({ name, type }) => [name, type]));

  test('has the types that the cells bear out', async () => {
    const csv =
      'Report, May\n\nn, price ,zip,on,at,ok,sex,twice,Twice\n1e+05,12.00,007,2025-01-01,2025-01-01 10:00,Y,F,1,1\n12.0,3,12,NA,,N,F,1,1\n';
    const outline = await outlineFile(write('t.csv', csv));
    expect(outline.format).toEqual({ ...STANDARD_FORMAT, skip: 2 });
    expect(typesOf(outline)).toEqual({
      n: 'integer',
      price: 'float',
      zip: 'text',
      on: 'date',
      at: 'timestamp',
      ok: 'boolean',
      sex: 'text',
    });
  });

  test('does not make a person of a line of totals', async () => {
    expect(typesOf(await outlineFile(write('t.csv', 'id\n1\n2\n3\n4\nTotal\n')))).toEqual({ id: 'integer' });
  });

  test('widens a type for a late row, but not for a typo', async () => {
    const outline = await outlineFile(
      write('t.csv', `a,b,c\n${'1,2,2025-01-01\n'.repeat(6000)}1.5,x,2025-01-01 10:00\n`),
    );
    expect(typesOf(outline)).toEqual({ a: 'float', b: 'integer', c: 'timestamp' });
  });

  test.each([
    ['t.csv', '4711,Ann\n4712,Bob\n'],
    ['t.csv', 'Ann,Oslo\nBob,Oslo\n'],
    ['t.csv', 'Ann,ann@example.org\nBob,bob@example.org\n'],
    ['t.csv', 'Ann,4711,NA\nBob,4712,5\n'],
    ['t.csv', 'id,born\n4711,03/04/1971\n'],
    ['t.jsonl', '{"id": 4711, "Ann": 1}\n{"id": 4712}\n'],
  ])('takes no value from %s with %j', async (name, content) => {
    const outline = await outlineFile(write(name, content));
    expect(draftPolicy([{ name: 't', ...outline }]).text).not.toMatch(/Ann|471|1971|Oslo/);
  });
});

import { HushqlError } from '@hushql/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { formatCsv } from '../src/output/csv.ts';
import { formatError } from '../src/output/error.ts';
import { toJson } from '../src/output/json.ts';
import { alignPoints, roundToMargin } from '../src/output/numbers.ts';
import { formatTable } from '../src/output/table.ts';
import { createStyle } from '../src/terminal/style.ts';
import { createTerminal } from '../src/terminal/terminal.ts';

const plain = createStyle(false);
const seeded = { seed: 1, numRuns: 300 };
const hostile = fc.string({ unit: fc.constantFrom(...'a "\\\x00\x07\x1b\x7f\x9b\r\n\t\u202e\u2028日😀', '\ud800') });
const CONTROL = /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}]/u;

describe('margins', () => {
  test.each([
    [412, 8.28, true, '412 ± 9'],
    [412, 0.001, true, '412 ± 0'],
    [34567.89, 4123.4, false, '34600 ± 4200'],
    [41.23456, 0.07, false, '41.235 ± 0.070'],
    [-0.001, 2.5, false, '0.0 ± 2.5'],
    [-1234.5, 30, false, '-1234 ± 30'],
    [1.5, 0, false, '1.5 ± 0'],
    [3e30, 1.23e29, false, '3e+30 ± 1.2e+29'],
  ])('%d with margin %d', (value, margin, whole, shown) => {
    expect(roundToMargin(value, margin, whole).join(' ± ')).toBe(shown);
  });

  test('rounding never narrows a margin, and moves the value by a twentieth of it at most', () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(number(-1e6, 1e6), number(1e-4, 1e6), (value, margin) => {
        const [shown, shownMargin] = roundToMargin(value, margin, false).map(Number);
        expect(shownMargin).toBeGreaterThanOrEqual(margin * (1 - 1e-9));
        expect(Math.abs(shown - value)).toBeLessThanOrEqual(margin * 0.0501);
      }),
      seeded,
    );
  });
});

test('decimal points line up', () => {
  expect(alignPoints(['1.25', '10', '0.5', null])).toEqual(['1.25', '10   ', '0.5 ', null]);
});

describe('CSV', () => {
  test('text that starts like a formula stays text, in headers too', () => {
    const rows = ['=1+1', '+1', '-a', '@x', ' =1', '\t1', '＝1', 'a;=1'].map((text) => [text]);
    expect(formatCsv(['=h'], rows)).toBe(`'=h\n'=1+1\n'+1\n'-a\n'@x\n' =1\n"'\t1"\n'＝1\n"a;=1"\n`);
  });

  test('negative numbers stay numbers, and NULL differs from empty text', () => {
    expect(formatCsv(['a'], [[-1.5, '-9007199254740993', null, '', 'x,"y"\nz', '\x1b[2J', true]])).toBe(
      'a\n-1.5,-9007199254740993,,"","x,""y""\nz",\\u001b[2J,true\n',
    );
  });
});

test('a table lines up wide characters', async () => {
  const columns = [
    { header: 'name', align: 'left', cells: ['日本語', 'e\u0301', '😀', null] },
    { header: 'n', align: 'right', cells: ['1', '20', '300', '4'] },
  ];
  expect((await formatTable(columns, plain)).split('\n')).toEqual([
    'name      n',
    '──────  ───',
    '日本語    1',
    'e\u0301        20',
    '😀      300',
    'NULL      4',
    '',
  ]);
});

test('no control character gets through a table, an error or JSON, and JSON loses nothing', async () => {
  await fc.assert(
    fc.asyncProperty(hostile, fc.nat(12), async (text, start) => {
      const error = new HushqlError({ code: text, message: text, hint: text, source: text, span: { start, end: 12 } });
      expect(await formatError(error, text, plain)).not.toMatch(CONTROL);
      expect(await formatTable([{ header: text, align: 'left', cells: [text] }], plain)).not.toMatch(CONTROL);
      expect(toJson(text)).not.toMatch(CONTROL);
      expect(JSON.parse(toJson(text))).toBe(text);
    }),
    seeded,
  );
});

describe('an error', () => {
  const linesAt = async (source, word) => {
    const span = { start: source.indexOf(word), end: source.indexOf(word) + word.length };
    const error = new HushqlError({ code: 'c', message: 'm', hint: 'h', source, span });
    return (await formatError(error, undefined, plain)).split('\n');
  };

  test('puts its carets under the fault, past tabs and wide characters', async () => {
    expect(await linesAt('SELECT\r\n\t"日本", oops\r\nFROM t', 'oops')).toEqual([
      'error[c]: m',
      '  2 |   "日本", oops',
      '    |           ^^^^',
      'help: h',
      '',
    ]);
  });

  test('shows a window of a long line', async () => {
    const [, line, carets] = await linesAt(`${'1, '.repeat(5000)}oops${', 2'.repeat(5000)}`, 'oops');
    expect(line).toMatch(/^ {2}1 \| ….{100}…$/);
    expect([carets.indexOf('^'), carets.trim().endsWith(' ^^^^')]).toEqual([line.indexOf('oops'), true]);
  });
});

describe('progress', () => {
  afterEach(() => vi.useRealTimers());

  async function shown(isTTY, ms) {
    vi.useFakeTimers();
    let text = '';
    const stderr = { isTTY, write: (part) => (text += part) };
    const terminal = createTerminal({ stdout: { write() {} }, stderr, env: { NO_COLOR: '1' } });
    await terminal.progress('working', async () => void vi.advanceTimersByTime(ms));
    return text;
  }

  test('shows during long work on a terminal, and is wiped', async () => {
    expect(await shown(true, 600)).toBe('working… 0.5 s\r\x1b[K');
  });

  test('stays away from short work and from pipes', async () => {
    expect([await shown(true, 100), await shown(false, 5000)]).toEqual(['', '']);
  });
});

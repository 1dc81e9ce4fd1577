import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { openFiles } from '../src/driver.ts';
import { db, header, script, table } from './support.ts';

const dir = mkdtempSync(join(tmpdir(), 'hushql-files-'));
afterAll(() => rmSync(dir, { recursive: true }));

function file(name, content) {
  mkdirSync(dirname(join(dir, name)), { recursive: true });
  writeFileSync(join(dir, name), content);
  return join(dir, name);
}

/** `copy` is the converted file that DuckDB read in place of the original, if any. */
async function read(path, types, format = {}) {
  const troubles = [];
  const tables = [{ path: ['t'], columns: header(types), file: path, format }];
  const connection = await openFiles(tables, { onTrouble: (trouble) => troubles.push(trouble) });
  try {
    const [[view]] = await connection.query("SELECT sql FROM duckdb_views() WHERE view_name = 't'");
    const copy = /'([^']*hushql-copy-[^']*)'/.exec(view)?.[1];
    return { rows: await connection.run(script(table('t', types))), troubles, copy };
  } finally {
    await connection.close();
  }
}

const PEOPLE = { id: 'integer', city: 'text', paid: 'float' };
const CLEAN = 'id,city,paid\n1,"Köln, €",1234.5\n2,,\n';
const ROWS = [
  [1, 'Köln, €', 1234.5],
  [2, null, null],
];

describe('a file as people save it', () => {
  it.each([
    ['plain', CLEAN, {}, false],
    ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`, {}, false],
    ['with CR and no last line end', CLEAN.trim().replaceAll('\n', '\r'), {}, false],
    ['gzipped', gzipSync(CLEAN), {}, false],
    ['with another header', ' Paid ,other,CITY,I_D\n1234.5,x,"Köln, €",1.0\nNA,y,"",2\n', {}, false],
    ['with decimal commas', 'id;city;paid\n1;Köln, €;1234,5\n2;;\n', { delimiter: ';', decimal: ',' }, false],
    ['with no header', CLEAN.slice(13), { names: ['id', 'city', 'paid'] }, false],
    ['in UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16(), {}, true],
    ['in Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'), { encoding: 'windows-1252' }, true],
    ['under a title', `"Sales\n\n${CLEAN}`, { skip: 1 }, true],
    ['with empty rows and the header again', CLEAN.replace('\n2', '\n\n,,\r\nid,city,paid\n2'), {}, true],
    ['with NA for text', CLEAN.replace('2,,', '2,NA,,'), { nulls: ['NA'] }, true],
  ])('%s', async (_, content, format, isCopied) => {
    const { rows, troubles, copy } = await read(file("it's [1].csv", content), PEOPLE, format);
    expect({ rows, troubles, isCopied: copy !== undefined }).toEqual({ rows: ROWS, troubles: [], isCopied });
    expect(copy !== undefined && existsSync(dirname(copy))).toBe(false);
  });

  it('in JSON Lines', async () => {
    const lines = '{"ID": 9007199254740993, "city": "a\\nb", "paid": NaN}\n\n[1]\n{"id": "2", "paid": 0.5}';
    const { rows, troubles } = await read(file('a.jsonl.gz', gzipSync(lines)), { ...PEOPLE, age: 'integer' });
    expect(rows).toEqual([
      [2, null, 0.5, null],
      ['9007199254740993', 'a\nb', null, null],
    ]);
    expect(troubles).toMatchObject([
      { kind: 'invalid-json', line: 3 },
      { kind: 'absent-column', column: 'age' },
    ]);
  });

  it('in parts of several kinds, in a folder with brackets', async () => {
    file('[x] (1)/p-1.csv', 'id,city,paid\n1,"Köln, €",1234.5\n');
    file('[x] (1)/other.csv', 'id,city,paid\n9,,\n');
    await db.query(`COPY (SELECT NULL AS paid, NULL::text AS city, 2 AS id) TO '${dir}/[x] (1)/p-2.parquet'`);
    expect((await read(join(dir, '[x] (1)/p-*'), PEOPLE)).rows).toEqual(ROWS);
  });

  it('in Parquet, where a stored value is not rounded to fit', async () => {
    const path = join(dir, 'data.parquet');
    await db.query(`COPY (FROM (VALUES (2.0::double, '2024-02-29'), (1.5, '03/04/25')) t(n, d)) TO '${path}'`);
    const { rows, troubles } = await read(path, { n: 'integer', d: 'date' });
    expect(rows).toEqual([
      [2, '2024-02-29'],
      [null, null],
    ]);
    expect(troubles.map(({ column }) => column)).toEqual(['n', 'd']);
  });
});

describe('a damaged row', () => {
  it('is reported with its line, and spares the others', async () => {
    const lines = [
      'id,s',
      '1,"5 ft',
      '2,"x\r\ny"',
      '3,\xff',
      'four,a',
      '5',
      '6,a,b',
      `7,${'a'.repeat(600_000)}`,
      '8,"z"',
    ];
    const { rows, troubles } = await read(file('bad.csv', Buffer.from(lines.join('\n'), 'latin1')), {
      id: 'integer',
      s: 'text',
    });
    expect(rows).toEqual([
      [1, '"5 ft'],
      [2, 'x\ny'],
      [3, null],
      [5, null],
      [8, 'z'],
      [null, 'a'],
    ]);
    expect(troubles.map(({ kind, line }) => `${line} ${kind}`)).toEqual([
      '2 stray-quote',
      '5 unreadable-cell',
      '6 unreadable-cell',
      '7 short-row',
      '8 long-row',
      '9 huge-row',
    ]);
  });

  it('cannot be forged inside a quoted cell, even one that spans blocks', async () => {
    const forged = `1,"${'\n2,forged'.repeat(20_000)}"\n`;
    const { rows } = await read(file('long.csv', `id,s\n${'3,b\n'.repeat(240_000)}${forged}`), { id: 'integer' });
    expect([rows.length, rows[0], rows[1]]).toEqual([240_001, [1], [3]]);
  });
});

describe('rows are read apart', () => {
  const TYPES = { key: 'integer', i: 'integer', f: 'float', b: 'boolean', d: 'date', t: 'timestamp', s: 'text' };
  const FORMATS = [
    {},
    { delimiter: ';', decimal: ',', thousands: '.', nulls: ['NA', '0'], trim: true },
    { delimiter: '\t', trim: true },
  ];
  const from = (pattern) => fc.stringMatching(pattern);
  const day = /^(0000|0001|1900|2000|2023|2024|9999)-(0[1-4]|1[23])-(01|2[89]|3[01])/.source;
  const cells = [
    from(/^(-?[0-9]{1,20}(\.0{1,3}|\.5|e2)?|NA|)$/),
    from(/^-?[0-9]{1,31}([.,][0-9]{1,30})?([eE][-+]?[0-9]{1,3})?$/),
    from(/^([tT]rue|FALSE|[tfTy012]|NA|)$/),
    from(new RegExp(`${day}$`)),
    from(new RegExp(`${day}([ T](00|23|24):59:(59|60)(\\.[0-9]{1,7})?Z?)?$`)),
    fc.string({
      unit: fc.constantFrom('a', 'NA', ' ', '\u00a0', '\\', "'", '#', ',', ';', '"', 'é', '\uFEFF'),
      maxLength: 4,
    }),
  ];
  const row = fc.tuple(fc.tuple(...cells), fc.boolean());
  const lineOf = ([texts, quotesAll], key, delimiter) =>
    [String(key), ...texts]
      .map((text) =>
        quotesAll || text.includes('"') || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text,
      )
      .join(delimiter);

  it.each(FORMATS)('a line reads the same in DuckDB as when it is converted, under %j', async (format) => {
    const { delimiter = ',' } = format;
    // One odd cell on a line, so that many lines are plain.
    const sparse = fc
      .sample(row, { seed: 8, numRuns: 3000 })
      .map(([texts, quotes], n) => [texts.map((text, i) => (i === n % 6 ? text : '')), quotes]);
    const lines = sparse.map((each, n) => lineOf(each, n + 1, delimiter));
    const top = Object.keys(TYPES).join(delimiter);
    const mixed = await read(file('mixed.csv', `${top}\n${lines.join('\n')}\n`), TYPES, format);
    // A line whose end differs from the header's is never plain.
    const converted = await read(file('converted.csv', `${top}\r\n${lines.join('\n')}\n`), TYPES, format);
    expect(mixed.rows).toHaveLength(3000);
    expect(mixed.rows).toEqual(converted.rows);
    expect(mixed.troubles.map(({ count }) => count)).toEqual(converted.troubles.map(({ count }) => count));
  });

  it('with `multiline: false`, no bytes between two rows change either or make the query fail', async () => {
    const junk = fc.array(
      fc.constantFrom('"', '""', ',', '\r', '\n', ' ', '\0', '\xff', '\xe2', '\\', 'x', '\xef\xbb\xbf'),
      { maxLength: 8 },
    );
    const lines = fc.sample(junk, { seed: 8, numRuns: 2000 }).map((bytes, n) => `${bytes.join('')}\n${n},",${n}"`);
    const { rows } = await read(
      file('junk.csv', Buffer.from(`id,s\n${lines.join('\n')}\n`, 'latin1')),
      { id: 'integer', s: 'text' },
      { multiline: false },
    );
    expect(rows.filter(([id]) => id !== null)).toEqual(lines.map((_, n) => [n, `,${n}`]));
  });

  it('a wide line that is plain but for its end takes no exponential time', async () => {
    const names = Array.from({ length: 200 }, (_, i) => `c${i}`);
    const types = Object.fromEntries(names.map((name, i) => [name, i % 2 ? 'text' : 'float']));
    const { troubles } = await read(file('wide.csv', `${names}\n1${','.repeat(199)},x\n`), types, { trim: true });
    expect(troubles).toMatchObject([{ kind: 'long-row' }]);
  });
});

describe('opening', () => {
  it('reads a file with no rows', async () => {
    expect((await read(file('empty.csv', 'id'), { id: 'integer' })).rows).toEqual([]);
  });

  it('limits the memory for large data, and lets it spill to a folder that it then removes', async () => {
    // What is compressed counts for several times its size.
    const path = file('large.csv.gz', gzipSync(`id\n${`${'1'.repeat(99_999)}\n`.repeat(300)}`, { level: 0 }));
    const connection = await openFiles([{ path: ['t'], file: path, columns: header({ id: 'text' }) }]);
    const [[limit, spill]] = await connection.query(
      "SELECT current_setting('memory_limit'), current_setting('temp_directory')",
    );
    expect([limit, existsSync(dirname(spill))]).toEqual(['1.0 GiB', true]);
    await connection.close();
    expect(existsSync(dirname(spill))).toBe(false);
  });

  it('allows no other file', async () => {
    const columns = header({ id: 'integer' });
    const other = file('ab.csv', 'id\n2\n');
    const connection = await openFiles([{ path: ['s', 't'], file: file('a*.csv', 'id\n1\n'), columns }]);
    expect(await connection.query('FROM s.t')).toEqual([[1n]]);
    await expect(connection.query(`FROM '${other}'`)).rejects.toMatchObject({ code: 'database-failed' });
    await connection.close();
  });

  it.each([
    ['file-not-found', () => join(dir, 'no.csv')],
    ['file-not-found', () => join(dir, 'no-*.csv')],
    ['missing-column', () => file('narrow.csv', 'Ann\n1\n')],
    ['ambiguous-column', () => file('twice.csv', 'id,id\n1,2\n')],
    ['invalid-file', () => dir],
    ['invalid-file', () => file('none.csv', '')],
    ['invalid-file', () => file('book.xlsx', 'PK\x03\x04')],
    ['invalid-file', () => file('cut.parquet', 'PAR1')],
    ['invalid-file', () => file('cut.csv.gz', gzipSync('id\n1\n').subarray(0, -6))],
  ])('refuses with %s: %s', async (code, path) => {
    const error = await read(path(), { id: 'integer' }).catch((caught) => caught);
    expect(error).toMatchObject({ code, fault: 'input' });
    expect(JSON.stringify(error)).not.toContain('Ann');
  });
});

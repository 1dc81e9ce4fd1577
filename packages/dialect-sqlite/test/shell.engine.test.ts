import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installDebian } from '@hushql/engines';
import { connect } from '@hushql/render';
import { conformanceChecks, openEngine } from '@hushql/testkit';
import { afterAll, expect, test } from 'vitest';
import { sqlite } from '../src/index.ts';
import { refuses, storage } from './engine.ts';

if (!existsSync('/usr/bin/sqlite3')) installDebian('sqlite3');

/** The shell is another version and another build than libsql: it has SQLite's own mathematical functions. */
const shell = {
  dialect: sqlite,
  async open(file, { readOnly = true } = {}) {
    async function execute(statements) {
      const input = statements.map((statement) => `${statement};\n`).join('');
      const args = ['-bail', '-quote', ...(readOnly ? ['-readonly'] : []), file];
      const rows: unknown[][] = [[]];
      const output = execFileSync('sqlite3', args, { input, encoding: 'utf8', maxBuffer: 2 ** 26, stdio: 'pipe' });
      for (const [, quoted, bare, end] of output.matchAll(/(?:'((?:[^']|'')*)'|([^,\n]*))([,\n])/g)) {
        rows.at(-1).push(quoted?.replaceAll("''", "'") ?? (bare === 'NULL' ? null : bare));
        if (end === '\n') rows.push([]);
      }
      return rows.slice(0, -1);
    }
    return connect('the SQLite shell', { execute, cancel() {}, close() {} });
  },
};

const folder = mkdtempSync(join(tmpdir(), 'hushql-sqlite-'));
const url = join(folder, 'test.db');
const engine = await openEngine({ driver: shell, url, writerUrl: url, ...storage });
afterAll(() => rmSync(folder, { recursive: true }));

/** SQLite 3.40 prints the 17th digit of the largest double one too low, as the README says. */
const KNOWN =
  /^[^\n]*\n {2}\w+::text → text is wrong 2 times: (on -?1.7976931348623157e\+308 gave "-?1.7976931348623156e\+308", not "[^"]*"(; |$)){2}$/;

// What a dialect refuses does not depend on the engine.
for (const { name, run } of conformanceChecks(engine, { refuses }).filter(({ name }) => !name.startsWith('refusals'))) {
  test(name, () => run().catch((error) => expect(error.message).toMatch(KNOWN)));
}

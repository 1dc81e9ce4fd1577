import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeExample } from '@hushql/example';
import { expect, onTestFinished, test } from 'vitest';
import { blocksIn, root } from './pages.ts';

const PAGES = ['README.md', 'docs/analysts.md', 'docs/cli.md', 'docs/owners.md'];
const NEEDS_SERVER = /^hushql (serve|submit|execute|playground)\b|--db |:\/\//;

/** The `hushql` lines of a page's `sh` blocks. What is piped into a database's client is only printed. */
function commandsIn(page) {
  return blocksIn('sh')
    .filter(({ path }) => path === page)
    .flatMap(({ text }) => text.replaceAll('\\\n', '').split('\n'))
    .map((line) => line.replace(/\s+# .*/, '').replace(/ \| (psql|mysql|sqlite3|duckdb)\b.*/, ''))
    .filter((line) => line.startsWith('hushql ') && !NEEDS_SERVER.test(line));
}

const pages = PAGES.map((page) => ({ page, commands: commandsIn(page) })).filter(({ commands }) => commands.length > 0);

// As a reader would: from the top of the page down, in the folder of the example data.
test.for(pages)('the commands in $page succeed', ({ commands }) => {
  const cwd = mkdtempSync(join(tmpdir(), 'hushql-docs-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeExample(cwd, { users: 500 });
  const env = { ...process.env, NODE: process.execPath, BIN: join(root, 'apps/cli/bin/hushql.js') };
  for (const command of commands) {
    const script = `hushql() { "$NODE" "$BIN" "$@"; }; ${command}`;
    const { status, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', script], { cwd, env, encoding: 'utf8' });
    expect(status, `${command}\n${stderr}`).toBe(0);
  }
});

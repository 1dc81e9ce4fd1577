import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeExample } from '@hushql/example';
import { sandbox } from '@hushql/testkit';
import { afterAll, expect, test } from 'vitest';
import { blocksIn } from './pages.ts';

const folder = mkdtempSync(join(tmpdir(), 'hushql-docs-'));
const box = await sandbox(readFileSync(writeExample(folder, { users: 1 }), 'utf8'));
afterAll(async () => {
  await box.close();
  rmSync(folder, { recursive: true });
});

// An example that is meant to be refused starts with a comment such as `-- error[rows-not-aggregated]`.
const examples = blocksIn('sql')
  .filter(({ path }) => /README|analysts|architecture|sql|refused/.test(path))
  .flatMap(({ text }) => text.split(/;\s*/).filter(Boolean))
  .map((sql) => ({ sql, code: /^-- error\[(.*)\]/.exec(sql)?.[1] }));

test.for(examples.filter(({ code }) => !code))('runs: $sql', async ({ sql }) => {
  const { provenance } = await box.query(sql);
  expect(provenance).toBe(sql.startsWith('SELECT *') ? 'synthetic' : 'private');
});

test.for(examples.filter(({ code }) => code))('is refused: $sql', ({ sql, code }) =>
  expect(box.query(sql)).rejects.toMatchObject({ code }),
);

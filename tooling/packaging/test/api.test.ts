import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packages } from '../src/packages.ts';
import { openReporter } from '../src/report.ts';

const libraries = packages.filter(({ entries }) => entries.length > 0);
const reporter = openReporter(libraries.flatMap(({ entries }) => entries.map(({ source }) => source)));
afterAll(() => reporter.close());

const fileOf = ({ folder }) => `${basename(folder)}.txt`;

test.for(libraries)('$name exports what its report says; `pnpm api` updates that', (library) =>
  expect(reporter.reportOf(library.folder, library.entries)).toMatchFileSnapshot(`../api/${fileOf(library)}`),
);

test('no report outlives its package', () => {
  expect(libraries.map(fileOf)).toEqual(expect.arrayContaining(readdirSync(new URL('../api', import.meta.url))));
});

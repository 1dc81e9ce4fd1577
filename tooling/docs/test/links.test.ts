import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages, root } from './pages.ts';

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function leadsSomewhere(from, href) {
  const [file, anchor] = href.split('#');
  const path = file ? join(dirname(from), file) : from;
  if (anchor === undefined) return existsSync(join(root, path));
  const { tokens = [] } = pages.find((page) => page.path === path) ?? {};
  return tokens.some(({ type, text }) => type === 'heading' && anchorOf(text) === anchor);
}

test.for(pages)('the links in $path lead somewhere', ({ path, tokens }) => {
  const links = tokens.filter(({ type, href }) => ['link', 'image'].includes(type) && !/^\w+:/.test(href));
  expect(links.map(({ href }) => href).filter((href) => !leadsSomewhere(path, href))).toEqual([]);
});

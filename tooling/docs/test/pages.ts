import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { marked } from 'marked';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

const within = (folder) => readdirSync(join(root, folder)).map((name) => join(folder, name));

/** Every page of the manual and every package's README, with its Markdown tokens at all depths. */
export const pages = [
  'README.md',
  'examples/README.md',
  ...within('docs'),
  ...['apps', 'packages', 'tooling'].flatMap(within).flatMap(within),
]
  .filter((path) => path.endsWith('.md') && !path.endsWith('CHANGELOG.md'))
  .map((path) => {
    const tokens = [];
    marked.walkTokens(marked.lexer(readFileSync(join(root, path), 'utf8')), (token) => void tokens.push(token));
    return { path, tokens };
  });

export function blocksIn(language) {
  return pages.flatMap(({ path, tokens }) =>
    tokens.filter(({ type, lang }) => type === 'code' && lang === language).map(({ text }) => ({ path, text })),
  );
}

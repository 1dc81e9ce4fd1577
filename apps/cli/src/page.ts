import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HushqlError } from '@hushql/core';
import sirv from 'sirv';

const HOST = '127.0.0.1';

/** The page has a policy of its own, but a worker takes its policy from the headers of its script. */
const HEADERS = {
  'Content-Security-Policy':
    "default-src 'self' blob: data:; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
};

/** Serves the playground's built files, and nothing else. */
export async function servePage(port: number): Promise<{ readonly url: string; close(): void }> {
  const serveFile = sirv(findPage(), { etag: true, maxAge: 0 });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    serveFile(request, response);
  });
  await once(server.listen(port, HOST), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new HushqlError({
      code: 'cannot-listen',
      fault: 'service',
      message: `cannot listen on ${HOST}:${port} (${error.code})`,
      hint: 'choose another port with `--port`; 0 picks a free one',
    });
  });
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

function findPage(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve('@hushql/playground/index.html'));
  } catch {
    // An install from Git has the repository's folders, and no package of this name.
    const sibling = fileURLToPath(new URL('../../playground/dist/index.html', import.meta.url));
    if (existsSync(sibling)) return dirname(sibling);
    throw new HushqlError({
      code: 'playground-missing',
      message: "the playground's page is not installed",
      hint: 'run `pnpm build` in the repository, or install @hushql/playground beside the command line',
    });
  }
}

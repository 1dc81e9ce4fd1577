import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { hushql, start } from './harness.ts';

async function serve() {
  const started = start(['playground', '--port', '0']);
  onTestFinished(() => started.child.kill());
  const [line] = await once(started.child.stdout, 'data');
  return { ...started, url: new URL(line.trim()) };
}

test('serves the page on loopback, and no file outside it, until Ctrl-C', async () => {
  const { child, ended, url } = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  const page = await fetch(url);
  expect(await page.text()).toContain('<title>hushql playground</title>');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  for (const path of ['..%2Fpackage.json', 'missing', '%']) expect((await fetch(`${url}${path}`)).status).toBe(404);
  child.kill('SIGINT');
  expect((await ended).code).toBe(0);
});

test('says what to do about a port that is taken, or is none', async () => {
  const { url } = await serve();
  expect(await hushql(['playground', '--port', url.port])).toMatchObject({
    code: 4,
    stderr: expect.stringContaining('choose another port'),
  });
  expect((await hushql(['playground', '--port', '70000'])).code).toBe(2);
});

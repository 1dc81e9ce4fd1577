import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { writeExample } from '@hushql/example';
import { afterAll, expect, onTestFinished, test } from 'vitest';

// What pnpm and Vitest pass down would let the workspace's packages stand in for missing ones.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|NODE_ENV|NODE_OPTIONS)$/.test(name)),
);

/** An empty npm project outside the repository, with a scratch folder beside it. */
export function emptyProject() {
  const scratch = mkdtempSync(join(tmpdir(), 'hushql-install-'));
  const folder = join(scratch, 'project');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  const run = (command, args, cwd = folder) =>
    promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).then(
      ({ stdout }) => stdout,
      ({ message, stdout }) => Promise.reject(new Error(`${message}\n${stdout}`)),
    );
  const bin = join(folder, 'node_modules/.bin/hushql');
  const policy = writeExample(join(scratch, 'shop'));
  return {
    scratch,
    folder,
    bin,
    policy,
    run,
    install: (...specs) => run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]),
    hushql: (...args) => run(bin, args),
    query: async (sql, ...args) =>
      JSON.parse(await run(bin, ['query', sql, '--policy', policy, '--format=json', ...args])),
  };
}

/** Starts a command that serves, and gives the address that it prints. */
async function serving({ bin, folder }, ...args) {
  const child = spawn(bin, [...args, '--port=0'], { cwd: folder, env });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  let printed = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        printed += chunk;
        const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(printed)?.[0];
        if (url) resolve(url);
      });
    }
    closed.then(() => reject(new Error(printed)), reject);
  });
}

/** What an installed `hushql` must do, however it got there. */
export function testCommandLine(project) {
  test('hushql answers a query', async () => {
    const { rows, provenance } = await project.query('SELECT count(*) FROM users');
    expect(provenance).toBe('private');
    expect(Math.abs(rows[0][0] - 5000)).toBeLessThan(50);
  });

  test('hushql serves the playground, and every file that it loads', async () => {
    const url = await serving(project, 'playground');
    const paths = new Set(['/']);
    for (const path of paths) {
      const reply = await fetch(url + path);
      expect(reply.status, path).toBe(200);
      const text = await reply.text();
      if (/\.(wasm|woff2)$/.test(path)) continue;
      for (const [name] of text.matchAll(/(?<=[/"'`])[\w.-]+-[\w-]{8}\.(js|css|wasm|woff2)\b/g))
        paths.add(`/assets/${name}`);
    }
    expect([...paths]).toContainEqual(expect.stringMatching(/duckdb.*\.wasm$/));
  });

  test('hushql keeps a ledger, and signs a ticket in a rewriting thread', async () => {
    const { hushql, policy } = project;
    await hushql('budget', 'set', 'ann', '--epsilon=2', '--delta=1e-5', '--ledger=ledger.db');
    await hushql('keygen', '--out=keys');
    const token = (await hushql('token', 'add', 'ann', '--ledger=ledger.db')).trim();
    const options = ['--policy', policy, '--ledger=ledger.db', '--key=keys/private.jwk', '--dialect=duckdb'];
    const url = await serving(project, 'serve', ...options);
    const submit = [project.bin, 'submit', 'SELECT count(*) FROM users', '--server', url];
    expect(await project.run('env', [`HUSHQL_TOKEN=${token}`, ...submit])).toMatch(/^[\w-]+\.[\w-]+\.[\w-]+\s*$/);
  });
}

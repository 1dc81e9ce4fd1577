// npm runs this in its clone of the repository during `npm install git+…`, and then installs the root's `files`.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';

const npm = process.env.npm_execpath ?? '';
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));

// npm passes its options on. Those on where to fetch from are wanted; `force` or `global` would derail pnpm.
const FETCHING =
  /registry|^npm_config_(\/\/|_auth|cache|userconfig|globalconfig|ca|cert|key|strict|fetch)|proxy|offline/i;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name) || FETCHING.test(name)),
);

function pnpm(...args) {
  execFileSync(process.execPath, [npm, 'exec', '--yes', '--', packageManager, ...args], { env, stdio: 'inherit' });
}

// pnpm runs this too, and npm runs it twice.
if (basename(npm) === 'npm-cli.js' && !existsSync('apps/cli/dist/main.cjs')) {
  rmSync('node_modules', { recursive: true, force: true });
  pnpm('install', '--frozen-lockfile', '--filter', '@hushql/cli...');
  // Both bundle the other packages from their sources.
  pnpm('--filter', '@hushql/playground', '--filter', '@hushql/cli', 'run', 'build');
}

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Engine } from './engine.ts';
import { cachePath, installOnce, run } from './system.ts';

// Not a dependency of this package, so that `pnpm install` is spared its 550 MB.
const version = '3.4.0';
const folder = cachePath(`chdb-${version}`);
const library = join(folder, 'node_modules', 'chdb');

export const clickhouse: Engine = {
  install() {
    const args = ['install', '--prefix', folder, '--no-audit', '--no-fund', '--ignore-scripts', `chdb@${version}`];
    installOnce(folder, () => run({ file: 'npm', args, cwd: folder }));
  },
  prepare(directory) {
    const bridge = fileURLToPath(new URL('clickhouse-bridge.ts', import.meta.url));
    const args = ['--import', import.meta.resolve('tsx'), bridge, library, directory];
    return { file: process.execPath, args, cwd: directory };
  },
  stopSignal: 'SIGKILL',
};

/** Runs a script in ClickHouse's own embedded client, on an empty database, and gives its output as CSV. */
export function chdb(script: string): string {
  clickhouse.install();
  const program = "process.stdout.write(require(process.argv[1]).query(fs.readFileSync(0, 'utf8'), 'CSV'))";
  return run({ file: process.execPath, args: ['--eval', program, library] }, script);
}

import { join } from 'node:path';
import { cachePath, installDebian, installOnce, run, succeeds } from './system.ts';

/** The interpreter of a cached virtual environment that has these packages. Change `name` when they change. */
export function pythonWith(name: string, packages: readonly string[]): string {
  const environment = cachePath(`python-${name}`);
  const python = join(environment, 'bin', 'python');
  installOnce(environment, () => {
    if (!succeeds('python3', '-c', 'import ensurepip')) installDebian('python3', 'python3-venv');
    run({ file: 'python3', args: ['-m', 'venv', environment] });
    run({ file: python, args: ['-m', 'pip', 'install', '--quiet', ...packages] });
  });
  return python;
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachePath, installOnce, pythonWith, run } from '@hushql/engines';

export { boundedTpchPolicy } from './bounded.ts';
export { tpchPolicy } from './policy.ts';

const VERSION = '1.5.5';

/** A DuckDB file of TPC-H data, generated on first use, and the 22 queries as DuckDB's extension has them. */
export function tpch(scale: number): { readonly path: string; readonly queries: readonly string[] } {
  const folder = cachePath(`tpch-${VERSION}-scale-${scale}`);
  installOnce(folder, () => {
    const python = pythonWith(`tpch-${VERSION}`, [`duckdb==${VERSION}`, `duckdb-extension-tpch==${VERSION}`]);
    run({ file: python, args: [fileURLToPath(new URL('generate.py', import.meta.url)), folder, String(scale)] });
  });
  return { path: join(folder, 'tpch.duckdb'), queries: JSON.parse(readFileSync(join(folder, 'queries.json'), 'utf8')) };
}

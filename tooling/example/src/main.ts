import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeExample } from './index.ts';

const policy = writeExample(process.argv[2] ?? fileURLToPath(new URL('../data', import.meta.url)));
console.error(`Wrote the example. Its policy is ${relative(process.cwd(), policy)}`);

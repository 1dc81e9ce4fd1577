import { writeFileSync } from 'node:fs';
import { policyJsonSchema } from '../src/index.ts';

writeFileSync(new URL('../policy.schema.json', import.meta.url), JSON.stringify(policyJsonSchema()));

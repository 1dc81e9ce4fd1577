import { conformanceChecks } from '@hushql/testkit';
import { afterAll, test } from 'vitest';
import { open } from './engine.ts';

const engine = await open('conformance_');
afterAll(() => engine.close());

for (const { name, run } of conformanceChecks(engine)) test(name, run);

import { conformanceChecks } from '@hushql/testkit';
import { afterAll, test } from 'vitest';
import { open, refuses } from './engine.ts';

const engine = await open('conformance_');
afterAll(() => engine.close());

for (const { name, run } of conformanceChecks(engine, { refuses })) test(name, run);

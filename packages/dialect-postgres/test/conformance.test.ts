import { conformanceChecks, openPglite } from '@hushql/testkit';
import { afterAll, test } from 'vitest';

const engine = await openPglite();
afterAll(() => engine.close());

for (const { name, run } of conformanceChecks(engine)) test(name, run);

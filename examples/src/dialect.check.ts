// Holds the dialect to the conformance suite. A check throws the faults that it finds, so any test runner will do.
import { conformanceChecks, openEngine } from '@hushql/testkit';
import { driver } from './dialect.ts';

const engine = await openEngine({ driver, url: 'basic::memory:' });
for (const { name, run } of conformanceChecks(engine, { refuses: ['md5'] })) {
  await run();
  console.log(`passed ${name}`);
}
await engine.close();

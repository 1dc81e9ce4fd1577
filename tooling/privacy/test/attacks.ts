import { privacyChecks } from '@hushql/testkit';
import { afterAll, test } from 'vitest';
import { effort, patience, seed } from './effort.ts';

/** Runs the testkit's attacks on an engine. `rounds` counts the random queries that follow the named cases. */
export async function attack(open, rounds, isChosen = (_name) => true) {
  const engine = await open('privacy_');
  afterAll(() => engine.close());
  for (const { name, run } of privacyChecks(engine, { rounds: rounds * effort, seed })) {
    if (isChosen(name)) test(name, patience, run);
  }
}

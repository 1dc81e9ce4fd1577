// A process that charges `ann` one query after another once its input ends, and prints each ticket's id or refusal.
// It runs the build, which `pnpm test` makes first: compiling the sources would take each process seconds.
import { writeSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { openLedger } from '../dist/index.js';

const [location, count] = process.argv.slice(2);
const privacy = { epsilon: 1, delta: 0, mechanisms: [{ kind: 'laplace', epsilon: 1, purpose: 'n' }] };
const ledger = await openLedger(location);
writeSync(1, 'ready\n');
await text(process.stdin);
for (let i = 0; i < Number(count); i++) {
  const ticket = `paid-${process.pid}-${i}`;
  const outcome = await ledger.charge({ analyst: 'ann', sql: 'x'.repeat(3000), privacy, ticket }).then(
    () => ticket,
    (error) => error.code,
  );
  writeSync(1, `${outcome}\n`);
}
await ledger.close();

import { open } from '../../../packages/dialect-spark/test/engine.ts';
import { attack } from './attacks.ts';
import { effort } from './effort.ts';

// Spark plans each statement for seconds. The short run has the cases that rest most on how an engine behaves.
const SHORT_RUN =
  /many groups|spelling|sign comes|read 50 times, with a drawn|fails on one|across a join|scalar subquery|message|each_row/;

await attack(open, effort > 1 ? 1 : 0, (name) => effort > 1 || SHORT_RUN.test(name));

import type { AddCommand } from '../context.ts';
import { audit } from './audit.ts';
import { budget } from './budget.ts';
import { check } from './check.ts';
import { digest } from './digest.ts';
import { execute } from './execute.ts';
import { explain } from './explain.ts';
import { init } from './init.ts';
import { keygen } from './keygen.ts';
import { ledger } from './ledger.ts';
import { playground } from './playground.ts';
import { query } from './query.ts';
import { rewrite } from './rewrite.ts';
import { serve } from './serve.ts';
import { submit } from './submit.ts';
import { token } from './token.ts';

/** In the order of `--help`. */
export const commands: readonly AddCommand[] = [
  init,
  check,
  query,
  rewrite,
  explain,
  playground,
  audit,
  budget,
  ledger,
  token,
  keygen,
  digest,
  serve,
  submit,
  execute,
];

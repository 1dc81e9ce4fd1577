import type { AddCommand } from '../context.ts';
import { budget } from './budget.ts';
import { digest } from './digest.ts';
import { execute } from './execute.ts';
import { explain } from './explain.ts';
import { keygen } from './keygen.ts';
import { ledger } from './ledger.ts';
import { query } from './query.ts';
import { rewrite } from './rewrite.ts';
import { serve } from './serve.ts';
import { submit } from './submit.ts';
import { token } from './token.ts';

/** In the order of `--help`. */
export const commands: readonly AddCommand[] = [
  query,
  rewrite,
  explain,
  budget,
  ledger,
  token,
  keygen,
  digest,
  serve,
  submit,
  execute,
];

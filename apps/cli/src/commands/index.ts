import type { AddCommand } from '../context.ts';
import { explain } from './explain.ts';
import { query } from './query.ts';
import { rewrite } from './rewrite.ts';

/** In the order of `--help`. */
export const commands: readonly AddCommand[] = [query, rewrite, explain];

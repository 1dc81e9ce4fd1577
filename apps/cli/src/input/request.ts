import type { CompileOptions } from 'hushql';
import type { Host } from '../context.ts';
import { loadPlugins } from '../modules/plugins.ts';
import type { CompileFlags } from '../options.ts';
import { type PolicyFile, readPolicy } from './policy.ts';
import { readSql } from './sql.ts';

export interface Request extends PolicyFile {
  readonly sql: string;
  readonly options: CompileOptions;
}

/** The SQL, policy, plug-ins and privacy options of a command made `withCompileOptions`. */
export async function readRequest(argument: string | undefined, flags: CompileFlags, host: Host): Promise<Request> {
  const { epsilon, delta, noise, synthetic, clip, margins } = flags;
  const sql = await readSql(argument, flags, host);
  const policy = await readPolicy(flags.policy);
  const plugins = await loadPlugins(flags.plugin ?? [], host);
  return { sql, ...policy, options: { epsilon, delta, noise, synthetic, clip, margins, ...plugins } };
}

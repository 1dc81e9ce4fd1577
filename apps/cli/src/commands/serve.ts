import { HushqlError } from '@hushql/core';
import type { Limits } from '@hushql/server';
import { InvalidArgumentError, Option } from 'commander';
import type { AddCommand } from '../context.ts';
import { selectDatabase } from '../database.ts';
import { readKeyFiles } from '../input/keys.ts';
import { readPolicy } from '../input/policy.ts';
import { type LedgerFlags, usingLedger, withLedger } from '../ledger.ts';
import { DIALECT_NAMES, engineNameOf } from '../modules/engines.ts';
import {
  collect,
  type DatabaseFlags,
  examples,
  type PolicyFlags,
  parseCount,
  parseNumber,
  parsePort,
  parseSeconds,
  withPlugins,
  withPolicy,
} from '../options.ts';
import { toJson } from '../output/json.ts';
import { rewriterThread } from '../rewriter-thread.ts';
import { firstSignal } from '../signals.ts';

interface Flags extends PolicyFlags, LedgerFlags, DatabaseFlags, Partial<Limits> {
  readonly key?: string;
  readonly publish?: readonly string[];
  readonly plugin?: readonly string[];
  readonly files?: boolean;
  readonly host: string;
  readonly port: number;
}

export const serve: AddCommand = (program, { host, terminal, log }) => {
  withPlugins(withLedger(withPolicy(program.command('serve'))))
    .summary('run the service that rewrites, charges and signs queries')
    .description('Serve analysts over HTTP until SIGINT or SIGTERM. The log goes to standard error, as JSON lines.')
    .option('--key <file>', 'sign tickets with this private key')
    .option('--publish <file>', 'also publish this public key, for a rotation; repeatable', collect)
    .option('--dialect <name>', `the owner's engine: ${DIALECT_NAMES.join(', ')}, or a module`)
    .option('--db <url>', 'also answer queries, on this database')
    .addOption(new Option('--files', "also answer queries, on embedded DuckDB over the policy's files").conflicts('db'))
    .option('--host <address>', 'the address to listen on', parseHost, '127.0.0.1')
    .option('--port <n>', 'the port; 0 picks a free one', parsePort, 8080)
    .optionsGroup('Limits:')
    .option('--max-epsilon <number>', 'the most that one query may spend', parsePositive)
    .option('--ticket-seconds <s>', 'how long a ticket can be run (default: 3600)', parseSeconds)
    .option('--requests-per-minute <n>', 'for each analyst (default: 600)', parseCount)
    .option('--body-bytes <n>', 'the largest request (default: 131072)', parseCount)
    .option('--workers <n>', 'how many rewrites, and how many queries, run at once (default: 4)', parseCount)
    .option('--rewrite-seconds <s>', 'the time for one rewrite (default: 10)', parseSeconds)
    .option('--rewrite-megabytes <n>', 'the memory for one rewrite (default: 512)', parseCount)
    .option('--timeout <s>', 'the time for one query in the database', parseSeconds, 60)
    .option('--answer-rows <n>', 'the most rows in an answer (default: 100000)', parseCount)
    .option('--shutdown-seconds <s>', 'how long running requests get at shutdown (default: 20)', parseSeconds)
    .optionsGroup('Options:')
    .addHelpText(
      'after',
      examples(
        'hushql serve --policy policy.yaml --ledger ledger.db --key keys/private.jwk --dialect postgres --port 8080',
        'hushql serve --policy policy.yaml --ledger ledger.db --db postgres://reader@localhost/shop',
      ),
    )
    .action(async (flags: Flags) => {
      const answers = flags.db !== undefined || flags.files === true;
      if (!answers && flags.key === undefined) {
        throw missing('`--key` to sign tickets, or `--db` or `--files` to answer', '`hushql keygen` makes a key');
      }
      // With a default, analysts would pay for tickets that the owner cannot run.
      if (!answers && flags.dialect === undefined) throw missing('`--dialect`', "name the engine of the data's owner");
      const dialect = flags.dialect ?? (flags.db === undefined ? 'duckdb' : engineNameOf(flags.db));
      const file = await readPolicy(flags.policy);
      const key =
        flags.key === undefined ? undefined : await (await import('@hushql/ledger')).readSigningKey(flags.key);
      const otherKeys = await readKeyFiles(flags.publish ?? []);
      const database = answers ? await selectDatabase(flags, file, host, { log }) : undefined;
      // A wrong URL should fail now, and not on the first analyst.
      await (await database?.open([]))?.close();

      const { startServer } = await import('@hushql/server');
      await usingLedger(flags.ledger, async (ledger) => {
        // Before the log says `listening`, upon which a signal may come at once.
        const stopped = firstSignal(host);
        const server = await startServer({
          policy: file.policy,
          ledger,
          key,
          otherKeys,
          database,
          worker: rewriterThread({ dialect, plugins: flags.plugin ?? [] }),
          host: flags.host,
          port: flags.port,
          limits: flags,
          log: (entry) => terminal.err(toJson(entry)),
          logFailure: (request, cause) => log.write(new Error(`request ${request} failed`, { cause })),
        });
        await stopped;
        await server.close();
      });
    });
};

function missing(what: string, hint: string): HushqlError {
  return new HushqlError({ code: 'missing-option', message: `the service needs ${what}`, hint });
}

/** Node takes an empty host, as from an unset shell variable, for every address. */
function parseHost(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('Give an address, such as 127.0.0.1.');
}

function parsePositive(text: string): number {
  const number = parseNumber(text);
  if (number > 0) return number;
  throw new InvalidArgumentError('Give a number above 0.');
}

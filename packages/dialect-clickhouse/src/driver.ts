import { randomUUID } from 'node:crypto';
import { Agent } from 'node:https';
import { text } from 'node:stream/consumers';
import type { ClickHouseClient, ClickHouseSettings } from '@clickhouse/client';
import { connect, type Driver, loadEngine, type OpenOptions, type Session, unreachable } from '@hushql/render';
import { parseAddress } from './address.ts';
import { tables } from './catalogue.ts';
import { clickhouse } from './index.ts';
import { SECRET_PARAMETER } from './noise.ts';
import { SETTINGS } from './settings.ts';

const OPEN_TIMEOUT_MS = 30_000;
const KILL_TIMEOUT_MS = 5_000;
/** The greatest delay that a timer takes. `connect` keeps the time. */
const NO_TIMEOUT = 2 ** 31 - 1;

/** Reaches ClickHouse's HTTP interface at `clickhouse://USER:PASSWORD@HOST:PORT/DATABASE`, or at an http(s) URL. */
export const driver: Driver = {
  dialect: clickhouse,
  tables,
  async open(url, options = {}) {
    const { origin, username, password, database, certificates } = parseAddress(url);
    const library = await loadEngine('@clickhouse/client', () => import('@clickhouse/client'));
    let client: ClickHouseClient | undefined;
    let hint = 'check the URL and the login, and that the port is that of the HTTP interface (8123, or 8443 with TLS)';
    try {
      client = library.createClient({
        url: origin,
        username,
        password,
        ...(database === undefined ? {} : { database }),
        ...(origin.startsWith('https:') ? { http_agent: new Agent(certificates) } : {}),
        application: 'hushql',
        request_timeout: NO_TIMEOUT,
        // The client would print the engine's messages, which can hold private values.
        log: { level: library.ClickHouseLogLevel.OFF },
      });
      const session = sessionOver(client, settingsFor(options, await isReadOnly(client)));
      // A server or a profile that rejects a setting fails here, before any budget is charged.
      hint =
        'it needs a recent ClickHouse, such as 26.7, and a user who may change settings: `readonly` may be 2, but not 1';
      await session.execute([`SELECT 1 SETTINGS ${SETTINGS.join(', ')}`], undefined);
      return connect('ClickHouse', session, options);
    } catch (cause) {
      await client?.close();
      throw unreachable(`ClickHouse at ${origin}`, cause, hint);
    }
  },
};

async function isReadOnly(client: ClickHouseClient): Promise<boolean> {
  const probe = { query: "SELECT getSetting('readonly')", abort_signal: AbortSignal.timeout(OPEN_TIMEOUT_MS) };
  const level = (await text((await client.exec(probe)).stream)).trim();
  if (!/^[012]$/.test(level)) throw new Error('the server did not answer as ClickHouse does');
  return level !== '0';
}

function settingsFor({ readOnly = true, timeoutMs }: OpenOptions, readOnlyAlready: boolean): ClickHouseSettings {
  return {
    // Level 2 forbids writing and allows the query's SETTINGS clause. A user who has a level may not set one.
    ...(readOnly && !readOnlyAlready ? { readonly: '2' } : {}),
    // In case this process dies before it can cancel.
    ...(timeoutMs ? { max_execution_time: Math.ceil(timeoutMs / 1000) + 1, timeout_overflow_mode: 'throw' } : {}),
    cancel_http_readonly_queries_on_client_close: 1,
    // One document, so that a result that an error cut short does not parse.
    default_format: 'JSONCompact',
    http_write_exception_in_output_format: 0,
    output_format_json_quote_64bit_integers: 1,
    output_format_json_quote_decimals: 1,
    date_time_output_format: 'simple',
    // These are read before the query's own SETTINGS clause is.
    max_query_size: '16777216',
    max_parser_depth: '5000',
    max_parser_backtracks: '100000000',
  };
}

function sessionOver(client: ClickHouseClient, settings: ClickHouseSettings): Session {
  let running: { readonly id: string; readonly abort: AbortController } | undefined;
  return {
    async execute(statements, secret) {
      const abort = new AbortController();
      let body = '';
      for (const query of statements) {
        running = { id: randomUUID(), abort };
        const { stream } = await client.exec({
          query,
          query_id: running.id,
          query_params: secret ? { [SECRET_PARAMETER]: secret } : {},
          clickhouse_settings: settings,
          abort_signal: abort.signal,
        });
        body = await text(stream);
      }
      return body.trim() === '' ? [] : (JSON.parse(body) as { data: unknown[][] }).data;
    },
    async cancel() {
      if (!running) return;
      const { id, abort } = running;
      abort.abort();
      // A proxy may keep its own connection to the server open.
      const query = `KILL QUERY WHERE query_id = '${id}' ASYNC`;
      await client.command({ query, abort_signal: AbortSignal.timeout(KILL_TIMEOUT_MS) });
    },
    close: () => client.close(),
  };
}

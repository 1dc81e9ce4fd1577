// chdb is ClickHouse's engine without its server. This stands in for the part of the server's HTTP interface that
// `@clickhouse/client` uses: a login, a database, settings and parameters in the URL, and one statement in the body.
import { createServer, type IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { accounts, database, host, ports } from './addresses.ts';

interface Session {
  query(sql: string): string;
  queryAsync(sql: string, options: { format: string }): Promise<{ bytes(): Uint8Array }>;
  close(): void;
}

const [chdb = '', directory = ''] = process.argv.slice(2);
const { Session } = createRequire(import.meta.url)(chdb) as { Session: new (path: string) => Session };
const open = () => new Session(join(directory, 'data'));

// The engine lives as long as one session does.
const keeper = open();
keeper.query(`CREATE DATABASE ${database}`);

const quote = (mark: string, value: string) => mark + value.replace(/[\\'`]/g, '\\$&') + mark;

async function answer(request: IncomingMessage): Promise<Uint8Array> {
  const login = Buffer.from(request.headers.authorization?.replace(/^Basic /, '') ?? '', 'base64').toString();
  const account = Object.values(accounts).find(({ user, password }) => login === `${user}:${password}`);
  if (!account) throw new Error('Code: 516. DB::Exception: Authentication failed. (AUTHENTICATION_FAILED)');
  const options = Object.fromEntries(new URL(request.url ?? '', 'http://localhost').searchParams);
  const { query = '', query_id: _, database: name = 'default', default_format: format = 'TSV', ...settings } = options;
  const sql = `${query}\n${await text(request)}`;
  const session = open();
  try {
    session.query(`USE ${quote('`', name)}`);
    if (account === accounts.reader) session.query('SET readonly = 2');
    const changes = Object.entries(settings).map(([key, value]) => `${quote('`', key)} = ${quote("'", value)}`);
    if (changes.length > 0) session.query(`SET ${changes.join(', ')}`);
    return (await session.queryAsync(sql, { format })).bytes();
  } finally {
    session.close();
  }
}

createServer((request, response) => {
  answer(request).then(
    (body) => response.end(body),
    (error: Error) => response.writeHead(500).end(error.message.replace(/^Query failed: /, '')),
  );
}).listen(ports.clickhouse, host);

process.on('exit', () => keeper.close());

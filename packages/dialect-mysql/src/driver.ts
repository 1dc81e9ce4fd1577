import { connect as dial } from 'node:net';
import { connect, type Driver, loadEngine, unreachable } from '@hushql/render';
import { addressOf } from './address.ts';
import { tables } from './catalogue.ts';
import { mysql } from './index.ts';
import { SECRET } from './settings.ts';

const CLIENT = {
  charset: 'utf8mb4',
  connectTimeout: 15_000,
  rowsAsArray: true,
  dateStrings: true,
  jsonStrings: true,
  supportBigNumbers: true,
  // The client would run JavaScript that it generates from the names of columns.
  disableEval: true,
  // The server may not ask for a file.
  flags: ['-LOCAL_FILES'],
};

/** Opens `mysql://…` or `mariadb://…`, with the options `ssl-mode`, `ssl-ca`, `ssl-cert`, `ssl-key` and `socket`. */
export const driver: Driver = {
  dialect: mysql,
  tables,
  async open(url, options = {}) {
    const address = addressOf(url);
    const { default: mysql2 } = await loadEngine('mysql2', () => import('mysql2/promise'));

    // The client does not tell TLS an IP address, so that Node, which falls back on `_host`, would verify `localhost`.
    const { host, port = 0, socketPath } = address;
    const stream = () =>
      Object.assign(socketPath ? dial(socketPath) : dial(port, host).setNoDelay().setKeepAlive(true), { _host: host });

    async function login() {
      const client = await mysql2.createConnection({ ...address, ...CLIENT, stream }).catch((cause: unknown) => {
        throw unreachable('the MySQL database', cause);
      });
      // Unheard, a connection that drops while idle would end the process. The next query reports it.
      return client.on('error', () => undefined);
    }

    const client = await login();
    if (options.readOnly ?? true) {
      await client.query('SET SESSION TRANSACTION READ ONLY').catch((cause: unknown) => {
        client.destroy();
        throw unreachable('the MySQL database', cause);
      });
    }

    let cancelled = false;
    async function execute(statements: readonly string[], secret: string | undefined) {
      cancelled = false;
      if (secret !== undefined) await client.execute(`SET ${SECRET} = ?`, [secret]);
      let rows: unknown;
      for (const statement of statements) if (!cancelled) [rows] = await client.query(statement);
      // Whoever next has this session must not find it.
      if (secret !== undefined) await client.query(`SET ${SECRET} = NULL`);
      return Array.isArray(rows) ? rows : [];
    }
    async function cancel() {
      cancelled = true;
      // Where the server cannot be asked, hanging up at least ends the wait.
      const other = await login().catch(() => client.destroy());
      await other?.query(`KILL QUERY ${client.threadId}`).finally(() => other.end());
    }
    return connect('MySQL', { execute, cancel, close: () => client.end().catch(() => client.destroy()) }, options);
  },
};

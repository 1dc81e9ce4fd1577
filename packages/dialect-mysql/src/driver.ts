import { connect as dial } from 'node:net';
import { connect, type Driver, loadEngine, unreachable } from '@hushql/render';
import { addressOf } from './address.ts';
import { tables } from './catalogue.ts';
import { mysql } from './index.ts';
import { refusalFor, regexIsLimited } from './refusals.ts';
import { REGEX_GUARD, REGEX_IS_LIMITED, SECRET } from './settings.ts';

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

/** MySQL asks for the password itself at an account's first login since the server started, and after a wrong one. */
const NEEDS_KEY =
  'check the password; MySQL takes it only encrypted, so add `ssl-ca`, `ssl-mode=REQUIRED` or `socket` to the URL';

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
        const needsKey = (cause as { code?: string } | undefined)?.code === 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED';
        throw unreachable('the MySQL database', cause, needsKey ? NEEDS_KEY : undefined);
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
      if (statements.some((statement) => statement.includes(REGEX_GUARD))) {
        const [limited] = await client.query(`SELECT 1 FROM DUAL WHERE FALSE /*!80017 OR ${REGEX_IS_LIMITED} */`);
        if (Array.isArray(limited) && limited.length > 0) throw regexIsLimited();
      }
      if (secret !== undefined) await client.execute(`SET ${SECRET} = ?`, [secret]);
      // Whoever next has this session must not find it.
      const forget = async () => secret === undefined || client.query(`SET ${SECRET} = NULL`);
      let rows: unknown;
      try {
        for (const statement of statements) if (!cancelled) [rows] = await client.query(statement);
      } catch (cause) {
        await forget().catch(() => undefined);
        throw refusalFor(cause);
      }
      await forget();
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

import { once } from 'node:events';
import { connect as connectTcp, isIP } from 'node:net';
import { connect as connectTls } from 'node:tls';
import type * as Hive from 'hive-driver';
import type { Address } from './address.ts';

export type ThriftSession = Awaited<ReturnType<Hive.HiveClient['openSession']>>;
export type Operation = Awaited<ReturnType<ThriftSession['executeStatement']>>;
type Transport = Parameters<InstanceType<typeof Hive.auth.PlainTcpAuthentication>['authenticate']>[0];

export interface Link {
  readonly session: ThriftSession;
  /** Opens another session like the first, on the same socket. */
  openSession(): Promise<ThriftSession>;
  /** The client never settles a call whose socket has gone, so every call goes through here. */
  settle<T>(call: Promise<T>): Promise<T>;
  destroy(): void;
}

/**
 * Opens a session on a Thrift server and runs `first` in it.
 * The socket is made here, so that TLS is verified before the password is sent.
 */
export async function link(
  hive: Omit<typeof Hive, 'default'>,
  address: Address,
  first: readonly string[],
  timeoutMs: number,
): Promise<Link> {
  const { host, port, tls, username, password } = address;
  const socket = tls
    ? connectTls({ host, port, ...(isIP(host) ? {} : { servername: host }), ...tls })
    : connectTcp(port, host);
  socket.setNoDelay().setKeepAlive(true, 30_000);
  const waiting = new Set<(error: Error) => void>();
  let lost: Error | undefined;
  const lose = (error: Error) => {
    lost ??= error;
    for (const reject of waiting) reject(lost);
  };
  socket.on('error', lose).on('close', () => lose(new Error('the connection to Spark was closed')));
  const settle = <T>(call: Promise<T>) =>
    new Promise<T>((resolve, reject) => {
      waiting.add(reject);
      call.then(resolve, reject).finally(() => waiting.delete(reject));
      if (lost) reject(lost);
    });

  const timer = setTimeout(() => socket.destroy(new Error('Spark did not answer in time')), timeoutMs);
  try {
    await settle(once(socket, tls ? 'secureConnect' : 'connect'));
    const transport: Transport = {
      getTransport: () => socket,
      getOptions: () => ({}),
      setOptions() {},
      connect() {},
      addListener: (event, listener) => (event === 'connect' ? listener() : socket.on(event, listener as () => void)),
      removeListener: (event, listener) => socket.off(event, listener as () => void),
      emit: (event) => socket.emit(tls && event === 'connect' ? 'secureConnect' : event),
      write: (data) => socket.write(data as Buffer),
      end: () => socket.end(),
    };
    const login = new hive.auth.PlainTcpAuthentication({ username, ...(password ? { password } : {}) });
    const { TCLIService, TCLIService_types: types } = hive.thrift;
    const client = new hive.HiveClient(TCLIService, types).on('error', (error) => socket.destroy(error));
    const authenticate = () => login.authenticate(transport);
    await settle(client.connect({ host, port }, new hive.connections.TcpConnection(), { authenticate }));
    const protocol = types.TProtocolVersion.HIVE_CLI_SERVICE_PROTOCOL_V10;
    async function openSession(): Promise<ThriftSession> {
      const session = await settle(client.openSession({ client_protocol: protocol }));
      for (const statement of first)
        await settle(session.executeStatement(statement).then((operation) => operation.close()));
      return session;
    }
    return { session: await openSession(), openSession, settle, destroy: () => socket.destroy() };
  } catch (error) {
    socket.destroy();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

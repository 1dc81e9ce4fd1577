import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, connect, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { type EngineName, host, ports, urlOf } from './addresses.ts';
import { installDebian, run, succeeds } from './system.ts';

export interface TlsFront {
  /** The reader's URL, at the port of the front. */
  readonly url: string;
  /** Paths of a self-signed certificate and its key. They serve for the front, its authority and a client. */
  readonly certificate: string;
  readonly key: string;
  /** All that clients have sent, decrypted. */
  received(): string;
  /** Cuts every connection, and takes no more. */
  close(): void;
}

/** Puts TLS before a test server whose protocol has no handshake of its own. `mutual` demands a client certificate. */
export async function tlsFront(engine: EngineName, { mutual = false } = {}): Promise<TlsFront> {
  if (!succeeds('openssl', 'version')) installDebian('openssl');
  const folder = mkdtempSync(join(tmpdir(), 'hushql-tls-'));
  const [certificate, key] = [join(folder, 'certificate.pem'), join(folder, 'key.pem')];
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:${host}`;
  run({ file: 'openssl', args: [...request.split(' '), '-out', certificate, '-keyout', key] });

  const cert = readFileSync(certificate);
  const sockets: Socket[] = [];
  let received = '';
  const server = createServer({ cert, key: readFileSync(key), ca: cert, requestCert: mutual }, (client) => {
    const upstream = connect(ports[engine], host);
    sockets.push(client, upstream);
    client.on('data', (chunk: Buffer) => {
      received += chunk.toString('latin1');
    });
    client.on('error', () => upstream.destroy());
    upstream.on('error', () => client.destroy());
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, host), 'listening');
  const url = new URL(urlOf(engine, 'reader'));
  url.port = String((server.address() as AddressInfo).port);
  return {
    url: url.href,
    certificate,
    key,
    received: () => received,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

import { readFileSync } from 'node:fs';
import { HushqlError } from '@hushql/core';

export interface Address {
  /** Scheme, host and port, with no password. */
  readonly origin: string;
  readonly username: string;
  readonly password: string;
  readonly database: string | undefined;
  readonly certificates: { readonly ca?: Buffer; readonly cert?: Buffer; readonly key?: Buffer };
}

const FILES = { sslrootcert: 'ca', sslcert: 'cert', sslkey: 'key' };
const OPTIONS = ['user', 'password', 'database', 'secure', 'ssl', ...Object.keys(FILES)];

/** An option that is not understood is refused, since ignoring `sslmode=require` would send the password in the clear. */
export function parseAddress(text: string): Address {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || url.hash || !/^(clickhouses?|https?):$/.test(url.protocol)) throw invalid('it cannot be read');
  const options = url.searchParams;
  if ([...options.keys()].some((name) => !OPTIONS.includes(name))) {
    throw invalid(`it has an option other than ${OPTIONS.join(', ')}`);
  }
  const files = Object.entries(FILES).filter(([option]) => options.has(option));
  const wishes = new Set([...options.getAll('secure'), ...options.getAll('ssl')]);
  if (url.protocol !== 'clickhouse:') wishes.add(String(url.protocol !== 'http:'));
  if (files.length > 0) wishes.add('true');
  const secure = wishes.delete('true');
  if ([...wishes].some((wish) => secure || wish !== 'false')) {
    throw invalid('`secure` must be true or false, and agree with the scheme and the certificates');
  }
  const port = url.port || (url.protocol.startsWith('http') ? '' : secure ? '8443' : '8123');
  return {
    origin: `${secure ? 'https' : 'http'}://${url.hostname}${port && `:${port}`}`,
    username: options.get('user') ?? (decoded(url.username) || 'default'),
    password: options.get('password') ?? decoded(url.password),
    database: options.get('database') ?? (decoded(url.pathname.slice(1)) || undefined),
    certificates: Object.fromEntries(
      files.map(([option, field]) => [field, fileOf(option, options.get(option) ?? '')]),
    ),
  };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw invalid('a % in it must be written as %25');
  }
}

function fileOf(option: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    throw invalid(`the file that \`${option}\` names cannot be read`);
  }
}

function invalid(why: string): HushqlError {
  const hint = 'write it as clickhouse://USER:PASSWORD@HOST:8123/DATABASE, with ?secure=true for TLS';
  return new HushqlError({ code: 'invalid-url', message: `the ClickHouse URL is not valid: ${why}`, hint });
}

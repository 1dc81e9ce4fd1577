import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { HushqlError } from '@hushql/core';

export interface Address {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  readonly password: string;
  readonly database: string;
  readonly tls: ConnectionOptions | undefined;
}

const FILES = { sslrootcert: 'ca', sslcert: 'cert', sslkey: 'key' };
const OPTIONS = ['user', 'password', 'ssl', ...Object.keys(FILES)];

/** An option that is not understood is refused, since ignoring `sslmode=require` would send the password in the clear. */
export function parseAddress(text: string): Address {
  // JDBC puts its options after the database, as in jdbc:hive2://host:10000/shop;ssl=true.
  const [, base = '', jdbc = ''] = /^jdbc:(hive2:[^;]*)(.*)$/is.exec(text) ?? ['', text];
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (!url?.hostname || !['spark:', 'hive2:'].includes(url.protocol)) throw invalid('it cannot be read');
  if (/[;/]/.test(url.pathname.slice(1)) || url.hostname.includes(';') || url.hash) {
    throw invalid('it has more than a database name after the host');
  }
  const options = url.searchParams;
  for (const [, name = '', value = ''] of jdbc.matchAll(/;([^;=]+)=?([^;]*)/g)) options.append(name, value);
  if (new Set(options.keys()).size < options.size) throw invalid('it has an option twice');
  if ([...options.keys()].some((name) => !OPTIONS.includes(name))) {
    throw invalid(`it has an option other than ${OPTIONS.join(', ')}`);
  }
  const files = Object.entries(FILES).filter(([option]) => options.has(option));
  const ssl = options.get('ssl') ?? String(files.length > 0);
  if (ssl !== 'true' && (ssl !== 'false' || files.length > 0)) {
    throw invalid('`ssl` must be true, or false with no certificate');
  }
  const certificates = files.map(([option, field]) => [field, fileOf(option, options.get(option) ?? '')]);
  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 10000),
    username: options.get('user') ?? decoded(url.username),
    password: options.get('password') ?? decoded(url.password),
    database: decoded(url.pathname.slice(1)),
    tls: ssl === 'true' ? Object.fromEntries(certificates) : undefined,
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
  const hint = 'write it as spark://USER:PASSWORD@HOST:10000/DATABASE?ssl=true';
  return new HushqlError({ code: 'invalid-url', message: `the Spark URL is not valid: ${why}`, hint });
}

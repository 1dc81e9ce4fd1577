import { readFileSync } from 'node:fs';
import { HushqlError, nearest } from '@hushql/core';
import type { ConnectionOptions, SslOptions } from 'mysql2';

const OPTIONS = ['ssl-mode', 'ssl-ca', 'ssl-cert', 'ssl-key', 'socket'];
const MODES = ['DISABLED', 'REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY'];

/** What `mysql://USER:PASSWORD@HOST:PORT/DATABASE?OPTIONS` says. No error repeats a part that could be the password. */
export function addressOf(text: string): ConnectionOptions {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^(mysql|mariadb):$/.test(url.protocol)) throw invalid('this is not a MySQL URL');
  const options = new Map<string, string>();
  for (const [given, value] of url.searchParams) {
    const name = given.toLowerCase().replace(/^ssl[-_]?/, 'ssl-');
    // A misspelt option would otherwise turn encryption off.
    if (!OPTIONS.includes(name)) {
      const near = nearest(name, OPTIONS);
      throw invalid(
        'the MySQL URL has an unknown option',
        near ? `did you mean \`${near}\`?` : `use ${OPTIONS.join(', ')}`,
      );
    }
    options.set(name, value);
  }
  const [ssl, socketPath] = [sslOf(options), options.get('socket')];
  return {
    host: url.hostname.replace(/^\[|\]$/g, '') || 'localhost',
    port: Number(url.port || 3306),
    user: decoded(url.username),
    password: decoded(url.password),
    database: decoded(url.pathname.slice(1)),
    ...(ssl && { ssl }),
    ...(socketPath && { socketPath }),
  };
}

function sslOf(options: ReadonlyMap<string, string>): SslOptions | undefined {
  const files = ['ca', 'cert', 'key'].filter((name) => options.has(`ssl-${name}`));
  const implied = files.includes('ca') ? 'VERIFY_CA' : files.length > 0 ? 'REQUIRED' : 'DISABLED';
  const mode = options.get('ssl-mode')?.toUpperCase().replace('-', '_') ?? implied;
  if (!MODES.includes(mode)) throw invalid('the MySQL URL has an unknown `ssl-mode`', `use ${MODES.join(', ')}`);
  if (mode === 'DISABLED') return undefined;
  const contents = files.map((name) => {
    try {
      return [name, readFileSync(options.get(`ssl-${name}`) ?? '')];
    } catch {
      throw invalid(`the file of \`ssl-${name}\` cannot be read`, 'give the path of a PEM file');
    }
  });
  return {
    ...Object.fromEntries(contents),
    rejectUnauthorized: mode !== 'REQUIRED',
    verifyIdentity: mode === 'VERIFY_IDENTITY',
  };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw invalid('the MySQL URL has a stray `%`');
  }
}

function invalid(
  message: string,
  hint = 'write it as mysql://USER:PASSWORD@HOST:PORT/DATABASE with special characters percent-encoded',
): HushqlError {
  return new HushqlError({ code: 'invalid-url', message, hint });
}

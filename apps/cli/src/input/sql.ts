import { HushqlError } from '@hushql/core';
import type { Host } from '../context.ts';
import { nameSource } from '../failure.ts';
import type { SqlFlags } from '../options.ts';
import { readTextFile, readTextStream } from './files.ts';

const HINT = 'give the SQL as one quoted argument, or with `--file PATH`, or on standard input with `-`';

export async function readSql(argument: string | undefined, { file }: SqlFlags, host: Host): Promise<string> {
  if (argument !== undefined && file !== undefined) {
    const message = 'there is SQL both in an argument and in `--file`';
    throw new HushqlError({ code: 'invalid-arguments', message, hint: HINT });
  }
  if ((argument ?? file) === '-') return readTextStream(host.stdin, 'the SQL on standard input');
  if (argument !== undefined) return argument;
  if (file === undefined) throw new HushqlError({ code: 'missing-sql', message: 'no SQL was given', hint: HINT });
  const sql = readTextFile(file, 'the SQL file');
  nameSource(sql, file);
  return sql;
}

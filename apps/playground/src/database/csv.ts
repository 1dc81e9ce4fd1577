import { HushqlError, type ScalarType } from '@hushql/core';
import { standard } from '@hushql/render';
import type { Engine } from './engine.ts';

export interface CsvColumn {
  readonly name: string;
  readonly type: ScalarType;
}

const TYPES: Readonly<Record<string, ScalarType>> = {
  BOOLEAN: 'boolean',
  BIGINT: 'integer',
  DOUBLE: 'float',
  DATE: 'date',
  TIMESTAMP: 'timestamp',
  VARCHAR: 'text',
};

/** The file's own name never reaches DuckDB, which would take it for a pattern or an address. */
const NAME = 'input.csv';
const CANDIDATES = Object.keys(TYPES).map((type) => `'${type}'`);

/** A table expression for the file, which reads the named columns as text. */
function reader(texts: readonly string[] = []): string {
  const types = texts.map((name) => `${standard.string(name)}: 'VARCHAR'`);
  const options = `auto_type_candidates = [${CANDIDATES}]${types.length > 0 ? `, types = {${types}}` : ''}`;
  return `read_csv('${NAME}', header = true, sample_size = -1, ${options})`;
}

/** Calls `use` with the file's reader and its columns. The format and the types are detected. */
export async function withCsv<T>(
  engine: Engine,
  file: File,
  use: (from: typeof reader, columns: readonly CsvColumn[]) => Promise<T>,
): Promise<T> {
  const invalid = (why: string) =>
    new HushqlError({
      code: 'invalid-file',
      message: `\`${file.name}\` cannot be read as a table: ${why}`,
      hint: 'save it as CSV in UTF-8, with a header line',
    });
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length === 0) throw invalid('it is empty');
  if (bytes.subarray(0, 4096).includes(0)) throw invalid('it is not UTF-8 text');
  await engine.addFile(NAME, bytes);
  try {
    const described = await engine.query(`DESCRIBE SELECT * FROM ${reader()}`).catch(({ cause }: Error) => {
      throw invalid(cause instanceof Error ? (cause.message.split('\n')[0] ?? '') : 'DuckDB refused it');
    });
    return await use(
      reader,
      described.map(([name, type]) => ({ name: String(name), type: TYPES[String(type)] ?? 'text' })),
    );
  } finally {
    await engine.dropFile(NAME);
  }
}

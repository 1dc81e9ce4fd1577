import { resolve } from 'node:path';
import { HushqlError, nearest } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import {
  type DataFile,
  detail,
  type FileOptions,
  type FileTable,
  listFiles,
  openFiles,
  parquetColumns,
  placesOf,
  readLayout,
  type Trouble,
} from '@hushql/dialect-duckdb/files';
import type { FileFormat, Policy, PolicyTable, TableSource } from '@hushql/policy';
import { ambiguity, detectFormat, detectLayout, formatLine, UNKNOWN_ENCODING } from '../format/detect.ts';
import { asking } from './ask.ts';
import { checkData } from './data.ts';
import { about, type Finding, type Subject, sourcesOf } from './finding.ts';

interface Located {
  readonly table: PolicyTable;
  readonly source: TableSource;
  readonly file: FileTable;
  readonly stored: Subject['stored'];
}

/** Holds a policy against its files, whose paths start from `folder`. What a format leaves open is detected. */
export async function checkFiles(
  policy: Policy,
  folder: string,
  options: Pick<FileOptions, 'signal' | 'timeoutMs'> = {},
): Promise<Finding[]> {
  const { signal } = options;
  const findings: Finding[] = [];
  const located: Located[] = [];
  for (const table of policy.tables) {
    for (const source of sourcesOf(table)) {
      try {
        const file = await locate(table, source, fileOf(source, policy), folder, findings, signal);
        if (file) located.push(file);
      } catch (error) {
        if (!(error instanceof HushqlError) || error.fault !== 'input') throw error;
        findings.push(about({ table, source }).error(error.code, error.message, error.hint));
      }
    }
  }

  // Several tables of the policy may be one table in the database, so each gets a name of its own here.
  const troubles: Trouble[] = [];
  const tables = located.map(({ file }, i) => ({ ...file, path: [`t${i}`] }));
  const connection = await openFiles(tables, { ...options, onTrouble: (trouble) => troubles.push(trouble) });
  try {
    const subjects = located.map(({ table, source, stored }, i): Subject => {
      const own = troubles.filter((trouble) => trouble.table[0] === `t${i}`);
      const renamed = { ...source, table: [`t${i}`] };
      const subject = { table: source === table.source ? { ...table, source: renamed } : table, source: renamed };
      const flawed = own.filter(({ column }) => column === undefined);
      const hint =
        'correct the file; a cell that holds the delimiter, a quote or a line break belongs in double quotes';
      findings.push(...flawed.map((trouble) => about(subject).warning(trouble.kind, detail(trouble), hint)));
      const absent = own.flatMap(({ kind, column }) => (kind === 'absent-column' && column) || []);
      for (const name of absent)
        findings.push(
          about(subject, name).error('missing-column', 'no row has a value for it', 'correct its name, or remove it'),
        );
      return {
        ...subject,
        stored: new Map([...stored].filter(([name]) => !absent.includes(name))),
        unreadable: byColumn(own),
      };
    });
    return [...findings, ...(await checkData(subjects, asking(connection, duckdb, signal)))];
  } finally {
    await connection.close();
  }
}

function byColumn(troubles: readonly Trouble[]): Subject['unreadable'] {
  const columns = new Map<string, { count: number; detail: string }>();
  for (const { column, count, file, line, example = '' } of troubles) {
    if (column === undefined) continue;
    const first = `such as ${JSON.stringify(example.slice(0, 60))} in ${file}${line ? `, line ${line}` : ''}`;
    const known = columns.get(column) ?? { count: 0, detail: first };
    columns.set(column, { ...known, count: known.count + count });
  }
  return columns;
}

/** Tables of the policy that are one table in the database need only name its file once. */
function fileOf(source: TableSource, { tables }: Policy): TableSource {
  const isSame = ({ table }: TableSource) => JSON.stringify(table) === JSON.stringify(source.table);
  return [source, ...tables.flatMap(sourcesOf)].find((other) => other.file !== undefined && isSame(other)) ?? source;
}

async function locate(
  table: PolicyTable,
  source: TableSource,
  { file: pattern, format: pinned }: TableSource,
  folder: string,
  findings: Finding[],
  signal: AbortSignal | undefined,
): Promise<Located | undefined> {
  const { error, warning } = about({ table, source });
  if (pattern === undefined) {
    if (source !== table.source) return undefined;
    findings.push(
      error(
        'table-without-file',
        'the policy gives it no `file`',
        'add one, or name the database that holds it with `--db URL`',
      ),
    );
    return undefined;
  }
  const file = resolve(folder, pattern);
  const files = await listFiles(file);
  const layout = await detectLayout(files, table.columns, pinned ?? {}, signal);
  if (!layout) throw ambiguity(UNKNOWN_ENCODING, table.name, pattern);
  const stored = new Map<string, string | undefined>();
  const headers: Awaited<ReturnType<typeof headerOf>>[] = [];
  for (const each of files) headers.push(await headerOf(each, layout));
  for (const { name } of table.columns) {
    const lacking = headers.find((header) => header && placesOf(name, header.names).length === 0);
    if (!lacking) {
      stored.set(name, headers[0]?.types?.[placesOf(name, headers[0].names)[0] ?? -1]);
      continue;
    }
    const near = nearest(name, lacking.names);
    const hint = near
      ? `did you mean \`${near}\`?`
      : 'remove it from the policy, or correct the `format`; `hushql init` detects that';
    findings.push(about({ table, source }, name).error('missing-column', `${lacking.file} has no such column`, hint));
  }

  const columns = table.columns.filter(({ name }) => stored.has(name));
  if (columns.length === 0) return undefined;
  const { format, doubts, differs } = await detectFormat({ file, columns, format: pinned }, signal);
  for (const doubt of doubts) {
    const { code, message, hint } = ambiguity(doubt, table.name, pattern);
    findings.push((doubt.mild ? warning : error)(code, message, hint));
  }
  if (doubts.some(({ mild }) => !mild)) return undefined;
  if (differs) {
    const message = 'its format had to be detected, which `serve` and `execute` do not do';
    findings.push(warning('format-not-pinned', message, `write this beside its \`file\`: ${formatLine(format)}`));
  }
  return { table, source, stored, file: { path: source.table, file, columns, format } };
}

/** A JSON Lines file has none: each row names its own columns. */
async function headerOf(file: DataFile, format: FileFormat) {
  if (file.kind === 'jsonl') return undefined;
  if (file.kind === 'csv') return { file: file.name, names: (await readLayout(file, format)).names, types: undefined };
  const columns = await parquetColumns(file);
  return { file: file.name, names: columns.map(({ name }) => name), types: columns.map(({ type }) => type) };
}

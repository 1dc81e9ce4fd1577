import { writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { HushqlError, type Notice } from '@hushql/core';
import type { TableOutline } from '@hushql/inspect';
import type { AddCommand, Context } from '../context.ts';
import { interruptible, withDriver } from '../database.ts';
import { fileFault } from '../input/files.ts';
import { collect, examples } from '../options.ts';
import { invalidOption } from '../usage.ts';

interface Flags {
  readonly db?: string;
  readonly dialect?: string;
  readonly schema?: readonly string[];
  readonly unit?: string;
  readonly public?: readonly string[];
  readonly eachRow?: readonly string[];
  readonly out?: string;
  readonly jsonSchema?: boolean;
}

export const init: AddCommand = (program, context) => {
  program
    .command('init')
    .summary('draft a policy from files or from a database')
    .description('Draft a commented policy from names, types and keys. No value from a row goes into it.')
    .argument('[file...]', 'CSV, JSON Lines or Parquet files, one for each table; quote a glob to make it one table')
    .option('--db <url>', 'read the tables of this database instead')
    .option('--dialect <name>', "the driver for --db, where the URL's scheme does not say")
    .option('--schema <name>', 'take only the tables of this schema; repeatable', collect)
    .option('--unit <table.column>', "the id of the people to protect; every table's path to it is derived")
    .option('--public <table>', 'anyone may see every row of this table; repeatable', collect)
    .option('--each-row <table>', 'each row of this table is a different person; repeatable', collect)
    .option('--out <path>', 'write the draft to this new file, with paths relative to it')
    .option('--json-schema', 'print the JSON Schema of a policy, for an editor, and draft nothing')
    .addHelpText(
      'after',
      examples(
        'hushql init users.csv orders.csv items.csv --unit users.id > policy.yaml',
        'hushql init users.csv "data/orders-*.csv.gz" --unit users.id --out policy.yaml',
        'hushql init --db postgres://reader@localhost/shop --unit users.id --public products > policy.yaml',
      ),
    )
    .action(async (files: readonly string[], flags: Flags) => {
      const { terminal } = context;
      if (flags.jsonSchema) {
        const { policyJsonSchema } = await import('@hushql/policy');
        return deliver(`${JSON.stringify(policyJsonSchema(), undefined, 2)}\n`, flags, context);
      }
      if (files.length > 0 === (flags.db !== undefined)) {
        throw invalidOption('`init` takes either files or `--db`', 'as in `hushql init users.csv --unit users.id`');
      }
      if (flags.db === undefined && (flags.schema || flags.dialect)) {
        throw invalidOption('`--schema` and `--dialect` are for a database', 'add `--db URL` in place of the files');
      }
      const notices: Notice[] = [];
      const tables = await (flags.db === undefined
        ? fromFiles(files, flags, notices, context)
        : fromDatabase(flags.db, flags, context));
      const { draftPolicy } = await import('@hushql/inspect');
      const draft = draftPolicy(tables, flags);
      deliver(draft.text, flags, context);
      terminal.notices([...notices, ...draft.notices]);
      if (flags.unit === undefined && draft.open.length > 0) {
        terminal.note('with `--unit TABLE.COLUMN`, as in `--unit users.id`, the units are filled in');
      }
      const check = `hushql check --policy ${flags.out ?? 'POLICY'}${flags.db === undefined ? '' : ' --db URL'}`;
      terminal.note(
        `read the draft${notices.length + draft.open.length > 0 ? ' and settle each TO DO' : ''}, then run \`${check}\``,
      );
    });
};

async function fromFiles(files: readonly string[], { out }: Flags, notices: Notice[], { host, terminal }: Context) {
  const { outlineFile, tableNameOf, uniqueNamer } = await import('@hushql/inspect');
  const unique = uniqueNamer();
  const tables: TableOutline[] = [];
  for (const path of new Set(files)) {
    const outline = await terminal.progress(`Reading ${path}`, () =>
      interruptible(host, (signal) => outlineFile(path, signal)),
    );
    const file = out === undefined || isAbsolute(path) ? path : relative(dirname(out), path);
    tables.push({ name: unique(tableNameOf(path)), file: file.replaceAll(sep, '/'), ...outline });
    notices.push(...outline.notices);
  }
  return tables;
}

async function fromDatabase(db: string, { dialect, schema: schemas }: Flags, context: Context) {
  const stored = await withDriver({ db, dialect }, 'Reading the catalogue', context, (driver, connection) => {
    if (driver.tables) return driver.tables(connection);
    throw invalidOption('this driver cannot list its tables', 'give it a `tables` method, or write the policy by hand');
  });
  const schemaOf = ({ path }: (typeof stored)[number]) => path.at(-2) ?? '';
  const known = [...new Set(stored.map(schemaOf))];
  const unknown = schemas?.find((name) => !known.includes(name));
  if (unknown !== undefined && known.length > 0) {
    throw invalidOption(`there are no tables in a schema \`${unknown}\``, `use one of ${known.join(', ')}`);
  }
  const { outlineTables } = await import('@hushql/inspect');
  const { tables, left } = outlineTables(stored.filter((table) => schemas?.includes(schemaOf(table)) ?? true));
  for (const name of left)
    context.terminal.note(`\`${name}\` is left out: a policy cannot declare its name or any of its columns`);
  if (tables.length > 0) return tables;
  const hint = 'check that the URL names the right database, and a user who may read its tables';
  throw new HushqlError({ code: 'no-tables', message: 'found no table to draft a policy for', hint });
}

function deliver(text: string, { out }: Flags, { terminal }: Context): void {
  if (out === undefined) {
    terminal.out(text);
    return;
  }
  try {
    writeFileSync(out, text, { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw fileFault(error, 'write', out);
    throw new HushqlError({
      code: 'file-exists',
      message: `\`${out}\` exists already`,
      hint: 'move it, or give another name',
    });
  }
}

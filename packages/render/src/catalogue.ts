/** A table or a view as the engine's catalogue describes it. Nothing here comes from its rows. */
export interface StoredTable {
  /** Its name in the database, schema first. */
  readonly path: readonly string[];
  /** Whether the last part of `path` alone finds it. */
  readonly inDefaultSchema: boolean;
  readonly columns: readonly StoredColumn[];
  /** The conditions of its CHECK constraints, as the engine prints them. */
  readonly checks: readonly string[];
  /** The columns that are unique on their own. */
  readonly unique: readonly string[];
  readonly references: readonly StoredReference[];
}

export interface StoredColumn {
  readonly name: string;
  /** The engine's name for the type. */
  readonly type: string;
  readonly notNull: boolean;
  /** The labels of an enum. */
  readonly values?: readonly string[] | undefined;
}

/** A foreign key. */
export interface StoredReference {
  readonly from: readonly string[];
  readonly table: readonly string[];
  readonly to: readonly string[];
}

/** Rows of a catalogue query, each of which starts with the schema and the name of a table. */
type Rows = readonly (readonly unknown[])[];

export interface CatalogueRows {
  /** Then: whether the schema is the default; the column's name, its type, whether it is NOT NULL. In column order. */
  readonly columns: Rows;
  /** Then: the condition. */
  readonly checks?: Rows;
  /** Then: the column. */
  readonly unique?: Rows;
  /** Then: what tells its foreign keys apart; the referring column; the referred schema, table and column. In order. */
  readonly references?: Rows;
  /** Whether a backslash escapes in the labels of a type such as `enum('a', 'b')`. */
  readonly backslashes?: boolean;
}

/** What a driver's `tables` gives, from the rows of its catalogue. */
export function storedTables({
  columns,
  checks = [],
  unique = [],
  references = [],
  backslashes,
}: CatalogueRows): StoredTable[] {
  const [checksOf, uniqueOf, referencesOf] = [byTable(checks), byTable(unique), byTable(references)];
  return [...byTable(columns)].map(([key, rows]) => ({
    path: rows[0]?.slice(0, 2) ?? [],
    inDefaultSchema: isTrue(rows[0]?.[2]),
    columns: rows.map(([, , , name = '', type = '', notNull]) => {
      return { name, type, notNull: isTrue(notNull), values: labelsOf(type, backslashes) };
    }),
    checks: (checksOf.get(key) ?? []).map(([, , condition = '']) => condition),
    unique: (uniqueOf.get(key) ?? []).map(([, , column = '']) => column),
    references: [...groupBy(referencesOf.get(key) ?? [], 3).values()].map((parts) => ({
      from: parts.map((part) => part[3] ?? ''),
      table: parts[0]?.slice(4, 6) ?? [],
      to: parts.map((part) => part[6] ?? ''),
    })),
  }));
}

function byTable(rows: Rows): Map<string, string[][]> {
  // Some engines give the text of their catalogue as bytes.
  const text = (cell: unknown) => (cell instanceof Uint8Array ? new TextDecoder().decode(cell) : String(cell ?? ''));
  return groupBy(
    rows.map((row) => row.map(text)),
    2,
  );
}

/** By their first `width` cells. */
function groupBy(rows: readonly string[][], width: number): Map<string, string[][]> {
  const groups = new Map<string, string[][]>();
  for (const row of rows) {
    const key = JSON.stringify(row.slice(0, width));
    (groups.get(key) ?? groups.set(key, []).get(key))?.push(row);
  }
  return groups;
}

function isTrue(text: string | undefined): boolean {
  return text === 'true' || text === '1';
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

function labelsOf(type: string, backslashes: boolean | undefined): string[] | undefined {
  if (!/^enum\d*\(.*\)$/is.test(type)) return undefined;
  const quoted = type.matchAll(backslashes ? /'((?:[^'\\]|''|\\.)*)'/gs : /'((?:[^']|'')*)'/g);
  return [...quoted].map(([, label = '']) =>
    label.replace(backslashes ? /''|\\(.)/gs : /'(')/g, (_, c: string = "'") => ESCAPES[c] ?? c),
  );
}

/** Comments, quoted text and names, the word CHECK with its bracket, and other brackets. */
const DEFINITION = /--.*|\/\*[\s\S]*?\*\/|'[^']*'|"[^"]*"|`[^`]*`|\bCHECK\s*\(|[()]/gi;

/** The conditions of the `CHECK (…)` constraints in a CREATE TABLE statement. */
export function checksIn(definition: string): string[] {
  const checks: string[] = [];
  const starts: (number | undefined)[] = [];
  for (const { 0: token, index } of definition.matchAll(DEFINITION)) {
    if (token.endsWith('(') && !token.startsWith('--')) starts.push(token === '(' ? undefined : index + token.length);
    const start = token === ')' ? starts.pop() : undefined;
    if (start !== undefined) checks.push(definition.slice(start, index));
  }
  return checks;
}

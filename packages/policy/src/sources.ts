import { isPattern, mayOverlap } from './overlap.ts';
import { type Place, show } from './place.ts';
import type { PolicyTable, TableSource } from './policy.ts';
import type { TableInput } from './schema.ts';

export function splitName(name: string, place: Place): string[] {
  const parts = name.split('.');
  if (parts.includes('')) throw place.fault(`${show(name)} has an empty part`, 'write `table` or `schema.table`');
  return parts;
}

/** Returns a function that names a twin given by file, so that loading it shadows no other table. */
export function twinNamer(tables: readonly (readonly [string, TableInput])[]): (name: string) => string {
  const names = tables.flatMap(([name, { table, synthetic }]) => [
    name,
    ...(table?.split('.') ?? []),
    ...(synthetic?.table?.split('.') ?? []),
  ]);
  const taken = new Set(names.map((name) => name.toLowerCase()));
  return (name) => {
    let twin = `${name}_synthetic`;
    for (let n = 2; taken.has(twin.toLowerCase()); n++) twin = `${name}_synthetic_${n}`;
    taken.add(twin.toLowerCase());
    return twin;
  };
}

/** One use of stored data. Names are in lower case, since some engines and file systems ignore case. */
interface Use {
  readonly owner: string;
  readonly role: 'private' | 'public' | 'synthetic';
  readonly table: readonly string[];
  readonly file: string | undefined;
  readonly place: Place;
}

/** Refuses private data that the policy also offers without noise, as a public table or as a twin. */
export function checkSources(tables: readonly PolicyTable[], place: Place): void {
  const uses = tables.flatMap(({ name, source, unit, synthetic }) => [
    use(name, unit ? 'private' : 'public', source, place.at(name)),
    ...(synthetic ? [use(name, 'synthetic', synthetic, place.at(name, 'synthetic'))] : []),
  ]);
  const byName = groupBy(uses, ({ table }) => table.at(-1));
  const privateFiles = uses.filter(({ role, file }) => role === 'private' && file !== undefined);
  const privateByFile = groupBy(privateFiles, ({ file }) => file);
  const privatePatterns = privateFiles.filter(({ file = '' }) => isPattern(file));
  const privateUseOf = (file: string) =>
    privateByFile.get(file)?.[0] ??
    (isPattern(file) ? privateFiles : privatePatterns).find((other) => mayOverlap(file, other.file ?? ''));

  for (const { role, table, file, place } of uses) {
    const namesakes = byName.get(table.at(-1))?.filter((other) => mayBeSame(table, other.table)) ?? [];
    const exposed =
      role !== 'private' && (namesakes.find((other) => other.role === 'private') ?? (file && privateUseOf(file)));
    if (exposed) {
      throw place.fault(
        `this ${role} table may be the same data as the private table ${show(exposed.owner)}`,
        'give it its own file or table; if they are in different schemas, name the schema of both',
        'key',
      );
    }
    const rival = namesakes.find(
      (other) => file && other.file && other.file !== file && other.table.length === table.length,
    );
    if (rival) {
      const message = `${show(rival.owner)} loads another file under the same name in the database`;
      throw place.at('file').fault(message, 'give one of them a different `table`');
    }
  }
}

function use(owner: string, role: Use['role'], { table, file }: TableSource, place: Place): Use {
  return { owner, role, table: table.map((part) => part.toLowerCase()), file: file && normalisePath(file), place };
}

function groupBy(uses: readonly Use[], keyOf: (use: Use) => string | undefined): Map<string | undefined, Use[]> {
  const groups = new Map<string | undefined, Use[]>();
  for (const use of uses) {
    const key = keyOf(use);
    if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key))?.push(use);
  }
  return groups;
}

/** `users` can be `main.users`, depending on the search path. */
function mayBeSame(a: readonly string[], b: readonly string[]): boolean {
  return a.every((part, i) => (b[i + b.length - a.length] ?? part) === part);
}

function normalisePath(file: string): string {
  const parts: string[] = [];
  for (const part of file.toLowerCase().split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (file.startsWith('/') ? '/' : './') + parts.join('/');
}

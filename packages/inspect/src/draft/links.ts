import type { PathStep } from '@hushql/policy';
import type { ColumnOutline, TableOutline } from './outline.ts';

/** A step that a path may take. */
export interface Link extends PathStep {
  /** It rests on names alone. */
  readonly guessed: boolean;
}

/** The table's foreign keys of one column or, where it declares none at all, what its columns' names suggest. */
export function linksOf(table: TableOutline, tables: readonly TableOutline[]): Link[] {
  const others = tables.filter((other) => other !== table);
  if (!table.references?.length) {
    return table.columns.filter(mayBeKey).flatMap((column) =>
      others.flatMap((other) => {
        const to = referredBy(column, other);
        return to === undefined ? [] : { from: column.name, table: other.name, to, guessed: true };
      }),
    );
  }
  return table.references.flatMap(({ from: [from, more], table: name, to: [to] }) => {
    const other = others.find((each) => each.name === name);
    if (from === undefined || to === undefined || more !== undefined || !other) return [];
    return hasColumn(table, from) && hasColumn(other, to) ? { from, table: name, to, guessed: false } : [];
  });
}

/** `user_id`, `UserID` and `referring_user_id` all suggest `users.user_id`, or else `users.id`. */
function referredBy({ name: column, type }: ColumnOutline, table: TableOutline): string | undefined {
  const key = /^(.+?) ?(id|key|no|number|code)$/.exec(words(column));
  const stem = key?.[1] ?? words(column);
  const things = singulars(words(table.name).replace(/^(tbl|dim) /, ''));
  const thing = things.find((each) => stem === each || stem.endsWith(` ${each}`));
  if (thing === undefined || (!key && stem !== thing)) return undefined;
  const suffix = key?.[2] ?? 'id';
  const named = (name: string) => table.columns.find((each) => mayBeKey(each) && squeeze(each.name) === squeeze(name));
  const referred = named(`${thing}${suffix}`) ?? named(suffix);
  // A column `user` may as well hold a name.
  return key || referred?.type === type ? referred?.name : undefined;
}

function singulars(plural: string): string[] {
  const forms = [/s$/, /es$/].map((ending) => plural.replace(ending, ''));
  return [plural, ...forms, plural.replace(/ies$/, 'y'), plural.replace(/people$/, 'person')];
}

function words(name: string): string {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[\s_-]+/g, ' ');
  return spaced.trim().toLowerCase();
}

/** A name without its case and the breaks between its words. */
export function squeeze(name: string): string {
  return words(name).replaceAll(' ', '');
}

function mayBeKey({ type }: ColumnOutline): boolean {
  return type === 'integer' || type === 'text' || type === 'decimal' || type === 'float';
}

function hasColumn(table: TableOutline, name: string): boolean {
  return table.columns.some((column) => column.name === name && column.type !== undefined);
}

import { columnsIn, type Expr, type Named } from '@hushql/core';
import { quote, refuse, suggest } from '../errors.ts';
import { spanning } from '../syntax/precedence.ts';
import type * as S from '../syntax/tree.ts';

export interface Field extends Named<Expr> {
  /** The table to write before it, if it has one. */
  readonly table: string | undefined;
}

/** The names that a FROM clause brings in. */
export interface Visible {
  /** What a bare name can mean, in the order of `*`. */
  readonly fields: readonly Field[];
  readonly tables: readonly Named<readonly Field[]>[];
}

export interface Scope extends Visible {
  readonly parent: Scope | undefined;
  /** Gathers the columns that are found beyond this scope. Absent for a query that cannot be correlated. */
  readonly outer: Set<string> | undefined;
  /** The select list's aliases, for a hint where one is used too early. */
  readonly aliases?: readonly string[];
}

type Match = (candidate: string) => boolean;

/** PostgreSQL's rule first, and then without regard to case. */
function matchers(name: string): [exact: Match, loose: Match] {
  const loosely = name.toLowerCase();
  return [(candidate) => candidate === name, (candidate) => candidate.toLowerCase() === loosely];
}

/** The items that go by this name. Several mean that it is ambiguous. */
export function named<T extends { readonly name: string }>(items: readonly T[], name: string): T[] {
  const [exact, loose] = matchers(name);
  const found = items.filter((item) => exact(item.name));
  return found.length > 0 ? found : items.filter((item) => loose(item.name));
}

/** The innermost scope with such items, and the scopes passed on the way. */
function search<T extends { readonly name: string }>(
  start: Scope,
  name: string,
  itemsOf: (scope: Scope) => readonly T[],
) {
  for (const matches of matchers(name)) {
    const passed: Scope[] = [];
    for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
      const found = itemsOf(scope).filter((item) => matches(item.name));
      if (found.length > 0) return { found, passed };
      passed.push(scope);
    }
  }
  return { found: [], passed: [] };
}

function allOf<T>(scope: Scope | undefined, itemsOf: (scope: Scope) => readonly T[]): T[] {
  return scope ? [...itemsOf(scope), ...allOf(scope.parent, itemsOf)] : [];
}

export function resolveColumn(scope: Scope, path: readonly S.Name[]): Field {
  const [column, table] = [path.at(-1) as S.Name, path.at(-2)];
  const written = { text: path.map(({ text }) => text).join('.'), span: spanning(path[0] ?? column, column) };
  if (path.length > 2) {
    refuse(
      'unknown-column',
      `there is no column ${quote(written.text)}`,
      'write table.column, without a schema',
      written.span,
    );
  }
  const qualified = table && findTable(scope, table);
  const { found, passed } = qualified
    ? { found: named(qualified.fields, column.text), passed: qualified.passed }
    : search(scope, column.text, ({ fields }) => fields);
  const [field] = found;
  if (!field) {
    const known = (qualified?.fields ?? allOf(scope, ({ fields }) => fields)).map(({ name }) => name);
    const hint =
      !table && scope.aliases?.includes(column.text)
        ? 'an alias can stand only by itself in GROUP BY or ORDER BY: repeat its expression here'
        : suggest(column.text, known, 'columns');
    return refuse('unknown-column', `there is no column ${quote(written.text)}`, hint, written.span);
  }
  if (found.length > 1) ambiguous(written, found);
  correlate(passed, [field], written);
  return field;
}

/** The columns of `table.*`. */
export function resolveStar(scope: Scope, table: S.Name): readonly Field[] {
  const { fields, passed } = findTable(scope, table);
  correlate(passed, fields, table);
  return fields;
}

export function ambiguous(name: S.Name, fields: readonly Field[]): never {
  const spell = (text: string) => (/^[a-z_][a-z\d_]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`);
  const options = new Set(fields.map((field) => [field.table ?? [], field.name].flat().map(spell).join('.')));
  const hint =
    options.size === fields.length
      ? `write ${[...options].slice(0, 4).map(quote).join(' or ')}`
      : 'give the columns different names with AS';
  return refuse('ambiguous-column', `${quote(name.text)} could be more than one column`, hint, name.span);
}

function findTable(scope: Scope, name: S.Name): { fields: readonly Field[]; passed: readonly Scope[] } {
  const { found, passed } = search(scope, name.text, ({ tables }) => tables);
  const [table] = found;
  if (!table) {
    const known = allOf(scope, ({ tables }) => tables).map((other) => other.name);
    return refuse(
      'unknown-table',
      `there is no table ${quote(name.text)} at this point`,
      suggest(name.text, known, 'tables'),
      name.span,
    );
  }
  if (found.length > 1) {
    refuse(
      'ambiguous-table',
      `${quote(name.text)} could be more than one table`,
      'give the tables different aliases',
      name.span,
    );
  }
  return { fields: table.value, passed };
}

function correlate(passed: readonly Scope[], fields: readonly Field[], name: S.Name): void {
  for (const { outer } of passed) {
    if (!outer) {
      refuse(
        'unsupported-correlation',
        `${quote(name.text)} belongs to an outer query, which a derived table, a CTE or a set operation cannot read`,
        'move the condition out to the WHERE of the subquery itself, or write one subquery for each side of the set operation',
        name.span,
      );
    }
    for (const column of columnsIn(fields.map(({ value }) => value))) outer.add(column);
  }
}

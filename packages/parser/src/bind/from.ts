import { type Expr, ref, rel, type SortKey, type Span, substitute, tooComplex, x } from '@hushql/core';
import { at, quote, refuse, suggest } from '../errors.ts';
import { MAX_TABLES } from '../limits.ts';
import { type From, needs, type Space } from '../plan/block.ts';
import { mapSortKeys } from '../plan/calls.ts';
import { split } from '../plan/conditions.ts';
import type { Table } from '../plan/select.ts';
import type * as S from '../syntax/tree.ts';
import type { Outside } from './env.ts';
import { bindCondition } from './expr.ts';
import { bindTable, renamed } from './query.ts';
import { refuseFunction } from './refused-functions.ts';
import { ambiguous, type Field, named, type Visible } from './scope.ts';

/** A FROM clause or a part of one: the product of `items`, where `on` holds. */
export interface Source extends Visible {
  readonly items: readonly From[];
  readonly on: readonly Expr[];
  readonly order: readonly SortKey[];
  /** How many tables it joins. */
  readonly size: number;
}

const NOTHING: Source = { fields: [], tables: [], items: [], on: [], order: [], size: 0 };

/** `outer` gathers the columns of enclosing queries that the ON conditions read. */
export function bindFrom(sources: readonly S.Source[], outside: Outside, space: Space, outer: Set<string>): Source {
  function bindSource(source: S.Source): Source {
    switch (source.kind) {
      case 'table': {
        const { name, table } = findTable(source.path, outside, source.span);
        return sourceOf(
          renamed(table, source.alias?.columns ?? [], source.span),
          source.alias?.name.text ?? name,
          source.span,
          space,
        );
      }
      case 'derived': {
        const table = renamed(bindTable(source.query, outside, 'from'), source.alias?.columns ?? [], source.span);
        return sourceOf(table, source.alias?.name.text, source.span, space);
      }
      case 'function':
        refuseFunction(source.name);
        return refuse(
          'unsupported-function',
          'a function cannot be used as a table',
          'list the rows with VALUES',
          source.span,
        );
      case 'aliased': {
        const inner = bindSource(source.source);
        const table = source.alias.name.text;
        const { names } = renamed({ names: inner.fields.map(({ name }) => name) }, source.alias.columns, source.span);
        const fields = inner.fields.map(({ name, value }, i) => ({ name: names[i] ?? name, value, table }));
        return { ...inner, fields, tables: [{ name: table, value: fields }] };
      }
      case 'joins':
        return source.joins.reduce(
          (left, join) => bindJoin(left, bindSource(join.source), join),
          bindSource(source.first),
        );
    }
  }

  function bindJoin(left: Source, right: Source, { type, condition, span }: S.Join): Source {
    const both = product(left, right, span);
    let { fields } = both;
    let on: Expr[] = [];
    if (condition.kind === 'on') {
      const scope = { fields, tables: both.tables, parent: outside.scope, outer };
      on = split(bindCondition(condition.expr, { ...outside, scope, space, clause: 'ON' }));
    } else if (condition.kind !== 'cross') {
      const shared = left.fields.filter(({ name }) => named(right.fields, name).length > 0);
      const names = condition.kind === 'using' ? condition.columns : shared.map(({ name }) => ({ text: name, span }));
      ({ fields, on } = using(left, right, names, type));
    }
    if (type === 'inner') return { ...both, fields, on: [...both.on, ...on] };
    if (needs(space, [...both.on, ...on]).some((name) => outer.has(name))) {
      const hint = 'move that condition to the WHERE of the subquery';
      refuse(
        'unsupported-correlation',
        'the ON of an outer join, or of a join below it, cannot read an outer query',
        hint,
        span,
      );
    }
    const item: From = {
      kind: type,
      left: asOne(left, span),
      right: asOne(right, span),
      on,
      columns: columnsOf(both),
      span,
    };
    return { ...both, fields, items: [item], on: [] };
  }

  const [first, ...rest] = sources;
  return rest.reduce(
    (left, source) => product(left, bindSource(source), source.span),
    first ? bindSource(first) : NOTHING,
  );
}

/** Brings a table into `space`, through a renaming Map if one of its column names is taken. */
export function sourceOf(table: Table, alias: string | undefined, span: Span, space: Space): Source {
  const input = table.relation;
  const names = new Map(input.columns.map(({ name }, i) => [name, space.names.fresh(table.names[i] ?? name, alias)]));
  const relation = [...names].every(([from, to]) => from === to)
    ? input
    : space.graph.add(rel.rename(input, (name) => names.get(name) ?? name, { span }));
  const columns = [...names.values()];
  const fields = table.names.map((name, i) => ({ name, table: alias, value: ref(relation, columns[i] ?? name) }));
  return {
    fields,
    tables: alias === undefined ? [] : [{ name: alias, value: fields }],
    items: [{ kind: 'relation', relation, columns: new Set(columns), span }],
    on: [],
    order: mapSortKeys(table.order, (key) => substitute(key, ({ name }) => ref(relation, names.get(name) ?? name))),
    size: 1,
  };
}

function findTable(path: readonly S.Name[], { context, ctes }: Outside, span: Span): { name: string; table: Table } {
  const wanted = path.map(({ text }) => text).join('.');
  const visible = new Map<string, { name: string; read(): Table }>();
  for (let cte = ctes; cte; cte = cte.rest) {
    const { name, table } = cte;
    if (name === wanted) return { name, table };
    if (!visible.has(name)) visible.set(name, { name, read: () => table });
  }
  for (const { name, columns } of context.catalog) {
    const read = () => {
      const relation = context.graph.add(rel.table(name, columns, { span }));
      return { relation, names: columns.map((column) => column.name), order: [] };
    };
    if (!visible.has(name)) visible.set(name, { name, read });
  }
  const [found, another] = named([...visible.values()], wanted);
  const last = path.at(-1)?.text ?? wanted;
  if (!found)
    refuse('unknown-table', `there is no table ${quote(wanted)}`, suggest(last, [...visible.keys()], 'tables'), span);
  if (another) {
    refuse(
      'ambiguous-table',
      `${quote(wanted)} could be more than one table`,
      `write "${found.name}" or "${another.name}"`,
      span,
    );
  }
  return { name: path.length > 1 ? last : found.name, table: found.read() };
}

function product(left: Source, right: Source, span: Span): Source {
  const size = left.size + right.size;
  if (size > MAX_TABLES) throw tooComplex(`one FROM clause joins more than ${MAX_TABLES} tables`).at({ span });
  const twice = right.tables.find(({ name }) => left.tables.some((table) => table.name === name));
  if (twice)
    refuse('duplicate-name', `two tables are named ${quote(twice.name)}`, 'give one of them an alias with AS', span);
  return {
    fields: left.fields.concat(right.fields),
    tables: left.tables.concat(right.tables),
    items: left.items.concat(right.items),
    on: left.on.concat(right.on),
    order: [],
    size,
  };
}

export function columnsOf({ items }: Source): Set<string> {
  return new Set(items.flatMap((item) => [...item.columns]));
}

function asOne(source: Source, span: Span): From {
  const { items, on } = source;
  return items.length === 1 && items[0] ? items[0] : { kind: 'inner', items, on, columns: columnsOf(source), span };
}

/** Each shared column appears once and first, with the value from the side that is kept. */
function using(
  left: Source,
  right: Source,
  names: readonly S.Name[],
  type: S.Join['type'],
): { fields: Field[]; on: Expr[] } {
  const merged = new Set<Field>();
  const pairs = names.map((name) => {
    const [a, b] = [sharedField(left, name, 'left'), sharedField(right, name, 'right')];
    if (merged.has(a)) refuse('duplicate-name', `${quote(name.text)} is listed twice`, 'list it once', name.span);
    merged.add(a).add(b);
    return at(name.span, () => {
      const on = x.eq(a.value, b.value);
      const kept = type === 'full' ? x.coalesce(a.value, b.value) : (type === 'right' ? b : a).value;
      return { on, field: { name: a.name, table: undefined, value: x.cast(kept, x.commonType([a.value, b.value])) } };
    });
  });
  const others = [...left.fields, ...right.fields].filter((field) => !merged.has(field));
  return { fields: [...pairs.map(({ field }) => field), ...others], on: pairs.map(({ on }) => on) };
}

function sharedField({ fields }: Source, name: S.Name, side: string): Field {
  const found = named(fields, name.text);
  if (found.length > 1) ambiguous(name, found);
  const known = fields.map((field) => field.name);
  return (
    found[0] ??
    refuse(
      'unknown-column',
      `the ${side} side has no column ${quote(name.text)}`,
      suggest(name.text, known, 'columns'),
      name.span,
    )
  );
}

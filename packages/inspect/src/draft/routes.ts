import { type Link, linksOf, squeeze } from './links.ts';
import type { TableOutline } from './outline.ts';

/** One way from a table's rows to their unit. */
export interface Route {
  readonly path: readonly Link[];
  readonly column: string;
  /** It rests on names alone. */
  readonly guessed: boolean;
}

export interface Unit {
  readonly table: string;
  readonly column: string;
}

/** More than this many are no help to choose from, and a dense schema has millions. */
const MAX_ROUTES = 6;
const MAX_STEPS = 32;

/** The routes of each table to the unit, shortest first. None passes through a table twice, or through a closed one. */
export function findRoutes(tables: readonly TableOutline[], asked: Unit, closed: ReadonlySet<string>) {
  const open = tables.filter(({ name }) => !closed.has(name));
  const links = new Map(open.map((table) => [table.name, linksOf(table, open)]));
  // `orders.user_id` names the same people as the `users.id` to which it refers.
  const onward = links.get(asked.table)?.find(({ from }) => from === asked.column);
  const unit = onward ? { table: onward.table, column: onward.to } : asked;

  const routes = new Map<string, Route[]>(tables.map(({ name }) => [name, []]));
  const queue: [string, Route][] = [];
  function add(table: string, route: Route): void {
    const known = routes.get(table) ?? [];
    if (known.length >= MAX_ROUTES || known.some((other) => identity(other) === identity(route))) return;
    known.push(route);
    if (route.path.length < MAX_STEPS) queue.push([table, route]);
  }

  add(unit.table, { path: [], column: unit.column, guessed: false });
  for (const { name, columns } of open) {
    const namesake = columns.find((column) => column.type && squeeze(column.name) === squeeze(unit.column));
    const isLinked = links.get(name)?.some(({ from }) => from === namesake?.name);
    // Every table may have an `id` of its own, but a `visitor_id` is the same visitor's everywhere.
    if (namesake && !isLinked && !/^(id|key|no|number|code|name|uuid|guid|pk)$/.test(squeeze(unit.column))) {
      add(name, { path: [], column: namesake.name, guessed: true });
    }
  }
  for (const [reached, { path, column, guessed }] of queue) {
    for (const [name, outgoing] of links) {
      if (name === unit.table || path.some((step) => step.table === name)) continue;
      for (const link of outgoing.filter(({ table }) => table === reached)) {
        add(name, { path: [link, ...path], column, guessed: guessed || link.guessed });
      }
    }
  }
  return routes as ReadonlyMap<string, readonly Route[]>;
}

function identity({ path, column }: Route): string {
  return JSON.stringify([path.map(({ from, table, to }) => [from, table, to]), column]);
}

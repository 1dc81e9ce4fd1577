import { boundsOf, fromOrdinal, type ScalarType, type Value } from '@hushql/core';
import type { Policy, PolicyColumn, PolicyTable } from '@hushql/policy';
import { EDGE_VALUES } from '../arbitraries.ts';
import type { Data } from '../sandbox.ts';

type Random = () => number;
type Row = Record<string, Value>;
/** Rows by the table's name in the policy. */
type Holdings = ReadonlyMap<string, readonly Row[]>;

export interface Neighbourhood {
  readonly data: Data;
  /** Each differs from `data` by one unit, and has its rows in another order. */
  readonly neighbours: readonly { readonly data: Data; readonly tables: readonly string[]; readonly change: string }[];
}

/** `ordinary` obeys the policy, `extreme` keeps to the ends of the ranges, and `hostile` keeps to nothing. */
type Manner = 'ordinary' | 'extreme' | 'hostile';

const TARGET = 7;
const CROWD = 24;
const ODD_FLOATS = [Number.NaN, Infinity, -Infinity, -0, 1e308, -1e308, 1e-308, 1e30, -1e30, 1];
const WORDS = ['Bonn', 'Lyon', 'Ulm', 'books', 'games'];

/** A random data set, and its neighbours: one for the unit with the id 7, and one for each table of single rows. */
export function neighbourhood(policy: Policy, random: Random): Neighbourhood {
  const { person, rowsOf, count } = generator(policy, random);
  const others = Array.from({ length: CROWD }, (_, i) => person(TARGET + 1 + i, i % 8 === 0 ? 'hostile' : 'ordinary'));
  const loose = policy.tables.filter(({ unit }) => unit?.kind !== 'column');
  const crowd = [
    ...others,
    new Map(loose.map((table) => [table.name, rowsOf(table, table.unit ? 40 : 10, 'ordinary')])),
  ];
  const manner = () => (['extreme', 'hostile', 'hostile'] as const)[count(0, 2)] ?? 'hostile';
  const units = [
    person(TARGET, manner(), [1, 3, 12, 60][count(0, 3)]),
    ...loose.flatMap((table) => (table.unit ? [new Map([[table.name, rowsOf(table, 1, manner())]])] : [])),
  ];

  const adds = random() < 0.5;
  const stored = (present: readonly Holdings[]): Data =>
    Object.fromEntries(
      policy.tables.map(({ name, source }) => {
        const rows = [...crowd, ...present].flatMap((holdings) => holdings.get(name) ?? []);
        return [source.table.join('.'), shuffled(rows, random)];
      }),
    );
  return {
    data: stored(adds ? [] : units),
    neighbours: units.map((unit) => ({
      data: stored(adds ? [unit] : units.filter((other) => other !== unit)),
      tables: [...unit.keys()],
      change: `${adds ? 'adding' : 'removing'} ${describe(unit)}`,
    })),
  };
}

function generator(policy: Policy, random: Random) {
  const count = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const oneOf = <T>(choices: readonly T[]) => choices[count(0, choices.length - 1)] ?? null;
  const steps = policy.tables.flatMap(({ unit }) => (unit?.kind === 'column' ? unit.path : []));
  let keys = 0;

  function cell({ type, domain, values }: PolicyColumn, manner: Manner): Value {
    if (manner === 'hostile' && random() < 0.6) {
      const isFloat = type === 'float' || type === 'decimal';
      if (type === 'text' && random() < 0.4) return `rare ${count(1, 1000)}`;
      return oneOf([null, ...EDGE_VALUES[type], ...(isFloat ? [...ODD_FLOATS, ...ODD_FLOATS] : [])]);
    }
    if (domain.nullable && random() < 0.08) return null;
    if (values) return oneOf(values);
    if (type === 'text' || type === 'boolean') return oneOf<Value>(type === 'text' ? WORDS : [false, true]);
    const [least = -Infinity, most = Infinity] = boundsOf(domain) ?? [];
    const low = Number.isFinite(least) ? least : Math.min(1, most - 9);
    const high = Number.isFinite(most) ? most : low + 9;
    const at = manner === 'extreme' ? (random() < 0.8 ? high : low) : low + random() * (high - low);
    return fromOrdinal(type === 'float' || type === 'decimal' ? at : Math.round(at), type);
  }

  function rowsOf(table: PolicyTable, length: number, manner: Manner): Row[] {
    const isReferred = (name: string) => steps.some((step) => step.table === table.name && step.to === name);
    const value = (column: PolicyColumn) => (isReferred(column.name) ? key(++keys, column.type) : cell(column, manner));
    return Array.from({ length }, () => Object.fromEntries(table.columns.map((c) => [c.name, value(c)])));
  }

  /** Every key that a path refers to has one owner, which is the one fact that the guarantee trusts. */
  function person(id: number, manner: Manner, most?: number): Holdings {
    const holdings = new Map<string, Row[]>();
    const owned = policy.tables.flatMap((table) => (table.unit?.kind === 'column' ? { table, ...table.unit } : []));
    for (const { table, path, column } of owned.toSorted((a, b) => a.path.length - b.path.length)) {
      const [step] = path;
      const link = step?.from ?? column;
      const type = table.columns.find(({ name }) => name === link)?.type ?? 'integer';
      const parents = step ? (holdings.get(step.table) ?? []).map((row) => row[step.to] ?? null) : [key(id, type)];
      const length = most ? count(Math.ceil(most / 2), most) : count(1, Math.min(table.maxRowsPerUnit ?? 3, 3));
      holdings.set(
        table.name,
        rowsOf(table, length, manner).map((row) => ({ ...row, [link]: oneOf(parents) })),
      );
    }
    return holdings;
  }

  return { person, rowsOf, count };
}

function key(n: number, type: ScalarType): Value {
  return type === 'text' ? String(n) : fromOrdinal(n, type);
}

function shuffled<T>(list: readonly T[], random: Random): T[] {
  return list
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

function describe(unit: Holdings): string {
  const cell = (value: Value) => (typeof value === 'number' ? String(value) : JSON.stringify(value));
  const tables = [...unit].map(([name, rows]) => {
    const shown = rows.slice(0, 3).map((row) => `(${Object.values(row).map(cell).join(', ')})`);
    return `${name} ${shown.join(' ')}${rows.length > shown.length ? ` and ${rows.length - shown.length} more` : ''}`;
  });
  return tables.join('; ');
}

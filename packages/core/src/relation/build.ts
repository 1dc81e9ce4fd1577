import { domainOfValues } from '../domain.ts';
import { bug } from '../errors.ts';
import type { AggregateCall, Expr, SortKey, WindowCall } from '../expr.ts';
import type { ScalarType, Value } from '../types.ts';
import { ref } from './graph.ts';
import type {
  Column,
  Join,
  JoinType,
  MapNode,
  Named,
  Noise,
  Origin,
  Reduce,
  Relation,
  SetNode,
  Table,
  Values,
  Window,
} from './nodes.ts';
import { type Derived, deriveColumns } from './schema.ts';

/** Named things in order. Give a list for names that users chose: an object reorders "1" and drops "__proto__". */
export type Fields<T> = readonly Named<T>[] | Readonly<Record<string, T>>;

export interface MapOptions extends Origin {
  readonly filter?: Expr | undefined;
  readonly orderBy?: readonly SortKey[] | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

export function table(
  name: string,
  columns: readonly Column[],
  options: Origin & { readonly path?: readonly string[]; readonly stored?: readonly string[] } = {},
): Table {
  const { path = [name], stored = columns.map((column) => column.name), span, label } = options;
  return { kind: 'table', name, path, stored, columns: distinctlyNamed(columns), span, label };
}

export function values(
  header: readonly { readonly name: string; readonly type: ScalarType }[],
  rows: readonly (readonly Value[])[],
  origin: Origin = {},
): Values {
  const columns = header.map(({ name, type }, i) => {
    return {
      name,
      type,
      domain: domainOfValues(
        rows.map((row) => row[i] ?? null),
        type,
      ),
    };
  });
  return { kind: 'values', rows, columns: distinctlyNamed(columns), ...from(origin) };
}

export function map(input: Relation, outputs: Fields<Expr>, options: MapOptions = {}): MapNode {
  const { filter, orderBy = [], limit, offset = 0 } = options;
  return derive({ kind: 'map', input, outputs: listed(outputs), filter, orderBy, limit, offset, ...from(options) }, [
    input,
  ]);
}

/** Outputs that pass the named columns through, or all of them. */
export function keep(input: Relation, names: readonly string[] = input.columns.map((c) => c.name)): Named<Expr>[] {
  return names.map((name) => ({ name, value: ref(input, name) }));
}

/** All of the input's columns, and more. */
export function extend(input: Relation, outputs: Fields<Expr>, options: MapOptions = {}): MapNode {
  return map(input, [...keep(input), ...listed(outputs)], options);
}

export function filter(input: Relation, condition: Expr, origin: Origin = {}): MapNode {
  return map(input, keep(input), { ...from(origin), filter: condition });
}

export function rename(input: Relation, renamed: (name: string) => string, origin: Origin = {}): MapNode {
  return map(
    input,
    keep(input).map(({ name, value }) => ({ name: renamed(name), value })),
    from(origin),
  );
}

export function reduce(
  input: Relation,
  keys: readonly string[],
  aggregates: Fields<AggregateCall>,
  origin: Origin = {},
): Reduce {
  return derive({ kind: 'reduce', input, keys, aggregates: listed(aggregates), ...from(origin) }, [input]);
}

export function join(
  type: JoinType,
  left: Relation,
  right: Relation,
  on: Expr,
  options: Origin & { readonly mark?: string | undefined } = {},
): Join {
  if ((type === 'mark') !== (options.mark !== undefined)) throw bug('a mark join, and no other, names a mark column');
  distinctlyNamed([...left.columns, ...right.columns]);
  return derive({ kind: 'join', type, left, right, on, mark: options.mark, ...from(options) }, [left, right]);
}

/** Every left row with every right row. */
export function cross(left: Relation, right: Relation, origin: Origin = {}): Join {
  return join('inner', left, right, { kind: 'literal', type: 'boolean', value: true }, from(origin));
}

export function set(
  operator: SetNode['operator'],
  all: boolean,
  left: Relation,
  right: Relation,
  origin: Origin = {},
): SetNode {
  const types = ({ columns }: Relation) => columns.map((column) => column.type).join();
  if (types(left) !== types(right))
    throw bug(`the sides of a set operation differ: ${types(left)} and ${types(right)}`);
  return derive({ kind: 'set', operator, all, left, right, ...from(origin) }, [left, right]);
}

export function window(input: Relation, calls: Fields<WindowCall>, origin: Origin = {}): Window {
  return derive({ kind: 'window', input, calls: listed(calls), ...from(origin) }, [input]);
}

export function noise(
  input: Relation,
  id: number,
  keys: readonly string[],
  draws: readonly string[],
  origin: Origin = {},
): Noise {
  return derive({ kind: 'noise', input, id, keys, draws, ...from(origin) }, [input]);
}

/** The same operation over other inputs, with its ranges worked out anew. */
export function withInputs(node: Relation, inputs: readonly Relation[]): Relation {
  const [left, right] = inputs;
  if (node.kind === 'table' || node.kind === 'values' || !left) return node;
  if (node.kind !== 'join' && node.kind !== 'set')
    return left === node.input ? node : derive({ ...node, input: left }, inputs);
  if (!right) throw bug(`a ${node.kind} has two inputs`);
  return left === node.left && right === node.right ? node : derive({ ...node, left, right }, inputs);
}

function derive<N extends Derived>(node: N, inputs: readonly Relation[]): N & { readonly columns: readonly Column[] } {
  return {
    ...node,
    columns: distinctlyNamed(
      deriveColumns(
        node,
        inputs.map((input) => input.columns),
      ),
    ),
  };
}

function from({ span, label }: Origin): Origin {
  return { span, label };
}

function listed<T>(fields: Fields<T>): readonly Named<T>[] {
  return Array.isArray(fields) ? fields : Object.entries(fields).map(([name, value]) => ({ name, value }));
}

function distinctlyNamed(columns: readonly Column[]): readonly Column[] {
  const seen = new Set<string>();
  for (const { name } of columns) {
    if (seen.has(name)) throw bug(`two columns are named \`${name}\``);
    seen.add(name);
  }
  return columns;
}

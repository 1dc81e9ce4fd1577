import {
  type AggregateCall,
  agg,
  type Column,
  columnOf,
  columnsIn,
  domainOf,
  type Expr,
  exprKey,
  type Group,
  HushqlError,
  type Named,
  narrow,
  ordered,
  type Reduce,
  type Relation,
  scopeOf,
  type Window,
  type WindowCall,
  windowExprs,
  x,
} from '@hushql/core';
import { intervals } from '@hushql/intervals';
import { column, type Fresh, project, refTo, transform, windowed } from './graph.ts';

/** Leaves only the aggregates that dialects spell: with no FILTER, and DISTINCT only in a grouped `count`. */
export function expandAggregates(root: Relation, fresh: Fresh): Relation {
  return transform(root, (node, original) => {
    if (node.kind === 'reduce' && original.kind === 'reduce') return expandReduce(node, original.input.columns, fresh);
    if (node.kind === 'window' && original.kind === 'window') return expandWindow(node, original.input.columns, fresh);
    return node;
  });
}

function expandReduce(node: Reduce, columns: readonly Column[], fresh: Fresh): Relation {
  const windows = new Windows(columns, fresh);
  const primitives = new Map<string, Named<AggregateCall>>();
  const partition = node.keys.map((key) => refTo(columnOf(node.input, key)));
  const results = node.aggregates.map(({ name, value }) => {
    const primitive = (call: AggregateCall, direct: boolean) => {
      const known = primitives.get(callKey(call)) ?? {
        name: direct ? name : fresh(`${name} ${call.fn.name}`),
        value: call,
      };
      primitives.set(callKey(call), known);
      return x.column(known.name, call.type);
    };
    return [name, expand(value, { windows, partition, countsDistinct: true, primitive })] as const;
  });
  const aggregates = [...primitives.values()];
  const keys = node.keys.map((key) => columnOf(node.input, key));
  const grouped = [...keys, ...aggregates.map(({ name, value }) => column(name, value.type))];
  return finished(node, { ...node, input: windows.over(node.input), aggregates, columns: grouped }, new Map(results));
}

function expandWindow(node: Window, columns: readonly Column[], fresh: Fresh): Relation {
  const windows = new Windows(columns, fresh);
  const results = node.calls.map(({ name, value }) => {
    const { frame, orderBy, partitionBy } = value;
    const whole = frame ? frame.start === -Infinity && frame.end === Infinity : orderBy.length === 0;
    const primitive = (call: AggregateCall, direct: boolean) =>
      windows.add(direct ? name : undefined, `${name} ${call.fn.name}`, { ...value, call });
    const partition = whole ? partitionBy : undefined;
    return [name, expand(value.call, { windows, partition, countsDistinct: false, primitive })] as const;
  });
  return finished(node, windows.over(node.input, node.label), new Map(results));
}

function finished(node: Relation, primitives: Relation, results: ReadonlyMap<string, Expr>): Relation {
  const outputs = node.columns.map((c) => ({ name: c.name, value: results.get(c.name) ?? refTo(c) }));
  return project(primitives, outputs, { columns: node.columns, span: node.span });
}

interface Context {
  readonly windows: Windows;
  /** What sets the aggregated rows apart. A moving frame has no such thing. */
  readonly partition: readonly Expr[] | undefined;
  readonly countsDistinct: boolean;
  /** A column for a call that dialects spell. `direct` says that it is the very call that was asked for. */
  primitive(call: AggregateCall, direct: boolean): Expr;
}

function expand(call: AggregateCall, context: Context, outer?: { readonly filter: Expr | undefined }): Expr {
  const { windows } = context;
  const { name } = call.fn;
  const partitionBy = () => context.partition ?? refuseFrame(name);
  let filter = both(outer?.filter, call.filter);
  const kept = (expr: Expr) => (filter ? x.when(filter, expr) : expr);

  const distinct = call.distinct && name === 'count' && context.countsDistinct;
  if (call.distinct && !distinct && name !== 'min' && name !== 'max') {
    const copies = agg.over(agg.rowNumber(), { partitionBy: [...partitionBy(), ...call.args.map(kept)] });
    filter = both(filter, x.eq(windows.add(undefined, 'copy', copies), 1));
  }

  const group: Group = {
    domainOf: (expr) => domainOf(expr, filter ? narrow(windows.scope(), filter) : windows.scope()),
    aggregate: (inner) => expand(inner, context, { filter }),
    rank(value) {
      const position = agg.over(agg.rowNumber(), { partitionBy: partitionBy(), orderBy: [x.asc(kept(value))] });
      const count = agg.over(agg.count(kept(value)), { partitionBy: partitionBy() });
      return { position: windows.add(undefined, 'position', position), count: windows.add(undefined, 'count', count) };
    },
  };
  const defined = call.fn.define?.(call, group);
  if (defined) return defined;
  const args = filter && call.args.length === 0 ? [kept(x.literal(1))] : call.args.map(kept);
  return context.primitive({ ...call, args, distinct, filter: undefined }, !outer);
}

/** Window calls, each made once, in as few layers as their dependencies allow. */
class Windows {
  readonly #layers: Named<WindowCall>[][] = [];
  readonly #layerOf = new Map<string, number>();
  readonly #known = new Map<string, Expr>();
  readonly #fresh: Fresh;
  #columns: readonly Column[];
  #scope: ReturnType<typeof scopeOf> | undefined;

  constructor(columns: readonly Column[], fresh: Fresh) {
    this.#columns = columns;
    this.#fresh = fresh;
  }

  scope() {
    this.#scope ??= scopeOf(this.#columns);
    return this.#scope;
  }

  add(given: string | undefined, hint: string, window: WindowCall): Expr {
    const { call, partitionBy, orderBy, frame } = window;
    const order = orderBy.map((key) => [exprKey(key.expr), key.descending, key.nullsFirst]);
    const bounds = frame && `${frame.unit} ${frame.start} ${frame.end}`;
    const key = JSON.stringify([callKey(call), partitionBy.map(exprKey), order, bounds]);
    const known = this.#known.get(key);
    if (known) return known;

    const name = given ?? this.#fresh(hint);
    let layer = 0;
    for (const read of columnsIn(windowExprs(window))) layer = Math.max(layer, (this.#layerOf.get(read) ?? -1) + 1);
    this.#layerOf.set(name, layer);
    this.#layers[layer] ??= [];
    this.#layers[layer]?.push({ name, value: window });
    if (given === undefined && (call.fn.name === 'row_number' || call.fn.name === 'count')) {
      this.#columns = [
        ...this.#columns,
        { name, type: 'integer', domain: ordered(intervals([[0, 2 ** 53]]), false, 1) },
      ];
      this.#scope = undefined;
    }
    const result = x.column(name, call.type);
    this.#known.set(key, result);
    return result;
  }

  over(input: Relation, label?: string): Relation {
    return this.#layers.reduce<Relation>((below, calls) => windowed(below, calls, { label }), input);
  }
}

function both(a: Expr | undefined, b: Expr | undefined): Expr | undefined {
  return a && b ? x.and(a, b) : (a ?? b);
}

function callKey({ fn, distinct, args }: AggregateCall): string {
  return `${fn.name}(${distinct} ${args.map(exprKey).join()})`;
}

function refuseFrame(name: string): never {
  throw new HushqlError({
    code: 'unsupported-window',
    message: `\`${name}\` with DISTINCT or by rank cannot be computed over a moving frame`,
    hint: 'leave ORDER BY and the frame out of the OVER clause, so that it covers the whole partition',
  });
}

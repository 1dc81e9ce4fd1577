import {
  type AggregateCall,
  type AggregateDef,
  agg,
  type Expr,
  HushqlError,
  type Relation,
  rel,
  SCALAR_TYPES,
  showAggregate,
  type WindowCall,
  x,
} from '@hushql/core';
import { agree, type Check, check, chunks, faultsOf, type Suite, show, supported } from './check.ts';
import { edges, place, triples } from './edges.ts';
import { expectedRows } from './oracle.ts';

const CALLS_PER_STATEMENT = 24;
const WINDOWS_PER_STATEMENT = 10;

/** A group of four rows for each value. Its first row has the NULLs of the columns like `text2`. */
const rows = rel.filter(triples, x.lt(place(2), 4));

const named = <T>(items: readonly T[]) => items.map((value, i) => ({ name: `c${i}`, value }));

export function grouping(calls: readonly AggregateCall[]): Relation {
  return rel.reduce(rows, ['place1'], named(calls));
}

export function windowing(calls: readonly WindowCall[]): Relation {
  const windowed = rel.window(rows, named(calls));
  return rel.map(windowed, rel.keep(windowed, ['place1', 'place2', ...named(calls).map(({ name }) => name)]));
}

export function aggregateChecks(suite: Suite): Check[] {
  const calls = suite.aggregates.filter((def) => !def.windowOnly).flatMap(aggregateCallsOf);
  const picked = (name: string) => calls.filter(({ fn, args }) => fn.name === name && args[0]?.type !== 'decimal');
  const plain = ['count', 'sum', 'max'].flatMap(picked);
  const filter = x.gt(place(3), 5);
  const varied = plain.flatMap((call) => [{ ...call, filter }, ...(call.args[0] ? [{ ...call, distinct: true }] : [])]);
  const none = rel.filter(rows, x.lt(place(1), 0));

  const frames = [undefined, { unit: 'rows', start: -1, end: 1 }, { unit: 'range', start: 0, end: Infinity }] as const;
  // Each of these takes a sort of its own, so a function with many signatures is tried on a spread of them.
  const spread = (list: readonly AggregateCall[], turn: number) =>
    list.filter((_, i) => list.length < 4 || (i + turn) % 4 === 0);
  const windowOnly = suite.aggregates.filter((def) => def.windowOnly).map(aggregateCallsOf);
  const windows = [...windowOnly, plain]
    .flatMap(spread)
    .map((call, i) =>
      agg.over(call, { partitionBy: [place(1)], orderBy: [x.asc(place(2))], frame: frames[i % frames.length] }),
    );
  const rank = suite.aggregates.filter(({ name }) => name === 'rank').flatMap(aggregateCallsOf);
  const orders = SCALAR_TYPES.flatMap((type, i) =>
    rank.flatMap((call) =>
      [false, true].map((nullsFirst) =>
        agg.over(call, { orderBy: [{ expr: x.column(`${type}1`, type), descending: i % 2 === 0, nullsFirst }] }),
      ),
    ),
  );

  const showWindow = ({ call, orderBy, frame }: WindowCall) =>
    `${showAggregate(call)} OVER ${show({ orderBy: orderBy.map((key) => ({ ...key, expr: key.expr.type })), frame })}`;
  const span = (batch: readonly AggregateCall[]) => `${batch[0]?.fn.name} to ${batch.at(-1)?.fn.name}`;
  return [
    ...chunks(calls, CALLS_PER_STATEMENT).map((batch) =>
      check(`aggregates: ${span(batch)}`, () => compare(suite, batch, grouping, showAggregate)),
    ),
    check('aggregates: FILTER and DISTINCT', () => compare(suite, varied, grouping, showAggregate)),
    check('aggregates: of no rows', () =>
      compare(suite, plain, (some) => rel.reduce(none, [], named(some)), showAggregate),
    ),
    ...chunks(windows, WINDOWS_PER_STATEMENT).map((batch) =>
      check(`windows: ${span(batch.map(({ call }) => call))}`, () => compare(suite, batch, windowing, showWindow)),
    ),
    check('windows: the order of every type', () => compare(suite, orders, windowing, showWindow)),
  ];
}

/** A call for each signature. An argument that must be a constant is the first of these that it takes. */
export function aggregateCallsOf(def: AggregateDef): AggregateCall[] {
  return def.signatures.flatMap(({ args }) => {
    const columns = args.map((type, i) => x.column(`${type}${3 - (i % 3)}`, type));
    const withConstant = (at: number, value: number): Expr[] =>
      columns.map((column, i) => (i === at ? x.cast(value, column.type) : column));
    const choices = [0.3, 2].flatMap((value) =>
      args.flatMap((type, i) => (type === (value === 2 ? 'integer' : 'float') ? [withConstant(i, value)] : [])),
    );
    for (const operands of [columns, ...choices]) {
      try {
        return [agg.call(def, operands)];
      } catch (error) {
        if (!(error instanceof HushqlError)) throw error;
      }
    }
    throw new Error(`the suite cannot call ${def.name}(${args.join(', ')})`);
  });
}

async function compare<T>(
  suite: Suite,
  batch: readonly T[],
  build: (some: readonly T[]) => Relation,
  describe: (item: T) => string,
): Promise<string[]> {
  await suite.engine.store(edges);
  return faultsOf(supported(suite, batch, build), describe, async (items) => {
    const relation = build(items);
    const [expected, actual] = await Promise.all([expectedRows([edges], relation), suite.engine.evaluate(relation)]);
    if (expected.length !== actual.length) return [`${actual.length} rows came back, not ${expected.length}`];
    return items.flatMap((item, i) => {
      const at = i - items.length;
      const r = expected.findIndex(
        (row, n) => !agree(row.at(at), actual[n]?.at(at), relation.columns.at(at)?.type ?? ''),
      );
      return r < 0
        ? []
        : [`${describe(item)} gave ${show(actual[r]?.at(at))} in row ${r}, not ${show(expected[r]?.at(at))}`];
    });
  });
}

import {
  agg,
  builtinAggregates,
  builtinFunctions,
  deriveColumns,
  gapOf,
  isWhole,
  rel,
  SCALAR_TYPES,
  showAggregate,
  showDomain,
  showExpr,
  toOrdinal,
  x,
} from '@hushql/core';
import { type Connection, render } from '@hushql/render';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { arbitraryCall, arbitraryExpr, arbitraryRows } from '../../testkit/src/arbitraries.ts';

const seed = Number(process.env.HUSHQL_SEED ?? 1);
const ROWS = 16;

function holds(domain, value, type) {
  if (value === null) return domain.nullable;
  if (domain.kind === 'discrete') return domain.values?.includes(value) ?? true;
  const ordinal = toOrdinal(value, type);
  if (!Number.isFinite(ordinal) || (ordinal !== 0 && Math.abs(ordinal) < gapOf(domain))) return false;
  if (isWhole(domain, type) && !Number.isInteger(ordinal)) return false;
  return domain.intervals.some(([low, high]) => low <= ordinal && ordinal <= high);
}

/** Tests that the engine raises no error, and that what it computes lies in both the narrowed and the enforced range. */
export function testSoundness(driver, url) {
  let connection: Connection;
  beforeAll(async () => {
    connection = await driver.open(url);
  });
  afterAll(() => connection?.close());

  /** `build` makes a node over `input` whose last columns are the items. */
  async function faults(input, items, build, show) {
    const relation = build(items.map((value, i) => ({ name: `c${i}`, value })));
    const names = relation.columns.map((column) => column.name);
    let rows: unknown[][];
    try {
      rows = await connection.run(render({ relation, names }, driver.dialect, { secret: 'bound' }));
    } catch (error) {
      if (items.length === 1) return [`${show(items[0])} raised ${error.cause ?? error}`];
      const found = (await Promise.all(items.map((item) => faults(input, [item], build, show)))).flat();
      return found.length > 0 ? found : [`raised ${error.cause ?? error}`];
    }
    return [relation.columns, deriveColumns(relation, [input.columns], false)].flatMap((columns) =>
      columns.flatMap(({ type, domain }, i) => {
        const row = rows.find((cells) => !holds(domain, cells[i], type));
        const item = items[i - (columns.length - items.length)];
        return row ? [`${item ? show(item) : names[i]} gave ${row[i]}, outside ${showDomain(domain, type)}`] : [];
      }),
    );
  }

  const mapped = (input, exprs, filter?) =>
    faults(
      input,
      exprs,
      (outputs) => rel.map(input, outputs, { filter }),
      (expr) => (filter ? `${showExpr(expr)} WHERE ${showExpr(filter)}` : showExpr(expr)),
    );

  test.for(builtinFunctions.map((def, i) => [def.name, def, i] as const))(
    '%s is total and in range',
    async ([, def, i]) => {
      const each = Math.ceil(12 / def.signatures.length);
      const calls = fc.tuple(
        ...def.signatures.flatMap((signature) => Array(each).fill(arbitraryCall(def, signature, 1))),
      );
      await fc.assert(
        fc.asyncProperty(arbitraryRows(ROWS), calls, async (input, drawn) => {
          const exprs = drawn.filter((expr) => expr !== undefined);
          expect(exprs.length).toBeGreaterThan(0);
          expect(await mapped(input, exprs)).toEqual([]);
        }),
        { seed: seed * 1000 + i, numRuns: 3, endOnFailure: true, reporter },
      );
    },
  );

  test('nested expressions are total and in range under a condition', async () => {
    const exprs = fc.tuple(...SCALAR_TYPES.map((type) => arbitraryExpr(type, 3)));
    await fc.assert(
      fc.asyncProperty(arbitraryRows(ROWS), exprs, arbitraryExpr('boolean', 2), async (input, drawn, condition) => {
        expect(await mapped(input, drawn, condition)).toEqual([]);
      }),
      { seed, numRuns: 40, endOnFailure: true, reporter },
    );
  });

  test('conditions and CASE narrow columns soundly', async () => {
    const simple = arbitraryExpr('boolean', 1);
    const condition = fc
      .tuple(simple, simple, simple, fc.nat(3))
      .map(([p, q, r, form]) => [x.not(p), x.or(p, x.and(q, r)), x.not(x.or(x.and(p, q), r)), p][form]);
    await fc.assert(
      fc.asyncProperty(arbitraryRows(ROWS), condition, async (input, drawn) => {
        const read = input.columns.filter(({ name }) => showExpr(drawn).includes(name));
        const exprs = read.flatMap(({ name, type }) => {
          const column = x.column(name, type);
          return [column, x.when(drawn, column), x.when(drawn, null, column), x.when(x.not(drawn), null, column)];
        });
        expect(await mapped(input, [drawn, ...exprs])).toEqual([]);
        expect(await mapped(input, [drawn, ...exprs], drawn)).toEqual([]);
      }),
      { seed, numRuns: 60, endOnFailure: true, reporter },
    );
  });

  const grouped = builtinAggregates.filter((def) => !def.windowOnly);
  test.for(grouped.map((def, i) => [def.name, def, i] as const))(
    'the aggregate %s is total and in range',
    async ([, def, i]) => {
      const takesConstant = def.withinGroup || def.name === 'total';
      const calls = def.signatures.map(({ args }) =>
        agg.call(
          def,
          args.map((type, place) => (takesConstant && place === 1 ? 0.3 : x.column(`${type}${place + 1}`, type))),
        ),
      );
      await fc.assert(
        fc.asyncProperty(arbitraryRows(ROWS), fc.subarray(['boolean2']), async (input, keys) => {
          expect(await faults(input, calls, (named) => rel.reduce(input, keys, named), showAggregate)).toEqual([]);
        }),
        { seed: seed * 1000 + i, numRuns: 4, endOnFailure: true, reporter },
      );
    },
  );
}

/** The assertion names the expression at fault, where fast-check would print every row and catalogue entry. */
function reporter(run) {
  if (run.failed) throw run.errorInstance;
}

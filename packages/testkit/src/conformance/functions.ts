import {
  columnsIn,
  type Expr,
  type FunctionDef,
  HushqlError,
  type Relation,
  rel,
  type ScalarType,
  type Signature,
  showExpr,
  x,
} from '@hushql/core';
import { CONSTANTS } from '../arbitraries.ts';
import { agree, type Check, check, chunks, faultsOf, type Suite, show, supported } from './check.ts';
import { edges, place, singles, triples, valueAt, valuesOf } from './edges.ts';
import { expectedRows } from './oracle.ts';

const CALLS_PER_STATEMENT = 60;

interface Case {
  readonly name: string;
  readonly call: Expr;
}

export function functionChecks(suite: Suite): Check[] {
  const cases = suite.functions.flatMap((def) => callsOf(def).map((call) => ({ name: def.name, call })));
  const untried = suite.functions.filter((def) => !cases.some(({ name }) => name === def.name));
  const checksOf = (what: string, list: readonly Case[]) =>
    chunks(list, CALLS_PER_STATEMENT).map((batch) =>
      check(`functions of ${what}: ${batch[0]?.name} to ${batch.at(-1)?.name}`, () => compare(suite, batch)),
    );
  return [
    check('functions: each can be called', async () => untried.map(({ name }) => `${name} takes no edge value`)),
    ...checksOf(
      'one column',
      cases.filter(({ call }) => !readsSeveral(call)),
    ),
    ...checksOf(
      'several columns',
      cases.filter(({ call }) => readsSeveral(call)),
    ),
  ];
}

/** The calls, after the places of the values that they read. */
export function calling(calls: readonly Expr[]): Relation {
  const several = calls.some(readsSeveral);
  const outputs = [...(several ? [1, 2, 3] : [1]).map(place), ...calls];
  return rel.map(
    several ? triples : singles,
    outputs.map((value, i) => ({ name: `c${i}`, value })),
  );
}

function readsSeveral(call: Expr): boolean {
  return [...columnsIn([call])].some((name) => !name.endsWith('1'));
}

async function compare(suite: Suite, batch: readonly Case[]): Promise<string[]> {
  await suite.engine.store(edges);
  const all = batch.map(({ call }) => call);
  return faultsOf(supported(suite, all, calling), showCall, async (calls) => {
    const relation = calling(calls);
    const [expected, actual] = await Promise.all([expectedRows([edges], relation), suite.engine.evaluate(relation)]);
    if (expected.length !== actual.length) return [`${actual.length} rows came back, not ${expected.length}`];
    return calls.flatMap((call, i) => {
      const at = i - calls.length;
      const wrong = expected.flatMap((row, r) => {
        if (agree(row.at(at), actual[r]?.at(at), call.type)) return [];
        const read = [...columnsIn([call])].map((name) =>
          show(valueAt(name.slice(0, -1) as ScalarType, Number(row[Number(name.at(-1)) - 1]))),
        );
        return [`on ${read.join(', ')} gave ${show(actual[r]?.at(at))}, not ${show(row.at(at))}`];
      });
      const some = [...new Set(wrong)].slice(0, 3).join('; ');
      return wrong.length > 0 ? [`${showCall(call)} is wrong ${wrong.length} times: ${some}`] : [];
    });
  });
}

function showCall(call: Expr): string {
  return `${showExpr(call)} → ${call.type}`;
}

/** For each signature, a call on columns and one whose last argument is a constant, with each constant that it needs. */
export function callsOf(def: FunctionDef): Expr[] {
  return def.signatures.flatMap((signature, turn) => {
    const types = signature.variadic ? [...signature.args, ...signature.args.slice(-1)] : signature.args;
    const constants = CONSTANTS[`${def.name}/${types.length}`] ?? CONSTANTS[def.name] ?? {};
    const variants = Math.max(1, ...Object.values(constants).map((list) => list.length));
    const build = (variant: number, isConstant: (i: number) => boolean) => {
      let columns = 0;
      const args = types.map((type, i) => {
        const listed = constants[i];
        if (listed) return x.literal(listed[(variant + i) % listed.length] ?? null, type);
        const values = valuesOf(type);
        if (isConstant(i))
          return x.literal(values.at(-1 - ((turn + def.name.length + variant) % values.length)) ?? null, type);
        return x.column(`${type}${(columns++ % 3) + 1}`, type);
      });
      return attempt(def, signature, args);
    };
    const last = types.length - 1;
    const calls = [
      ...Array.from({ length: variants }, (_, variant) => build(variant, () => false)),
      ...(last > 0 && !constants[last] ? [build(0, (i) => i === last)] : []),
    ].flat();
    if (calls.length > 0) return calls;
    // It takes only constants in some place.
    return types.flatMap((type, fixed) => valuesOf(type).flatMap((_, variant) => build(variant, (i) => i === fixed)));
  });
}

function attempt(def: FunctionDef, { returns }: Signature, args: readonly Expr[]): Expr[] {
  try {
    return [def.name === 'cast' ? x.cast(args[0] as Expr, returns) : x.call(def, args)];
  } catch (error) {
    if (error instanceof HushqlError && error.fault === 'input') return [];
    throw error;
  }
}

import { DEFAULT_K } from '@hushql/intervals';
import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import { anyValue, type Domain, discrete, domainOfValues, gapOf, isWhole, withNull } from '../domain.ts';
import { allows, truth } from '../ranges/compare.ts';
import { intervalsOf, mayBe, nonZero, numeric, rising, SECONDS_PER_DAY, spread, within } from '../ranges/numbers.ts';
import { isNumber, SCALAR_TYPES, type ScalarType } from '../types.ts';
import { parseValue } from '../values.ts';
import * as fn from './all.ts';
import { type Args, combinations, constant, foldByRange, primitive, type Shape, takes } from './entry.ts';
import { bare, between, unsignedZero } from './guards.ts';
import { awayFromZero, halfToEven } from './whole.ts';

/** The largest double that is an integer of 64 bits. */
const LARGEST = 2 ** 63 - 1024;

const isDouble = (type: ScalarType) => type === 'float' || type === 'decimal';

function castable(from: ScalarType, to: ScalarType): boolean {
  if (from === to) return false;
  const pair = [from, to].sort().join();
  return (
    from === 'text' ||
    to === 'text' ||
    (isNumber(from) && isNumber(to)) ||
    pair === 'boolean,integer' ||
    pair === 'date,timestamp'
  );
}

/** Engines agree only on the plainest spellings, so any other leaves the result open. */
function throughText(domains: Args<Domain>, call: Shape): Domain {
  const [{ nullable }] = domains;
  const { type } = call;
  const from = call.args[0].type;
  const texts = isDouble(from) || from === 'timestamp' ? undefined : combinations(domains, call)?.map(String);
  if (type === 'text') return discrete(texts, nullable);
  const values = texts?.map((text) => parseValue(text, type) ?? null);
  const plain = values?.every((value, i) => value !== null && String(value) === texts?.[i]) && !isDouble(type);
  return values && plain ? withNull(domainOfValues(values, type), nullable) : anyValue(type);
}

function range(domains: Args<Domain>, call: Shape): Domain {
  const [a] = domains;
  const { nullable } = a;
  const [from, to] = [call.args[0].type, call.type];
  if (from === 'text' || to === 'text') return throughText(domains, call);
  if (to === 'boolean') return truth(nonZero(a).length > 0, mayBe(a, 0), nullable);
  if (from === 'boolean')
    return withNull(
      domainOfValues(
        [0, 1].filter((n) => allows(a, n === 1)),
        to,
      ),
      nullable,
    );
  if (to === 'date')
    return numeric(
      to,
      rising(intervalsOf(a), (s) => Math.floor(Math.floor(s) / SECONDS_PER_DAY)),
      { nullable },
    );
  if (to === 'timestamp')
    return numeric(
      to,
      rising(spread(a, from, 4096), (day) => day * SECONDS_PER_DAY),
      { nullable },
    );
  if (to !== 'integer')
    return numeric(to, spread(a, from, DEFAULT_K), { nullable, gap: gapOf(a), whole: isWhole(a, from) });
  const list = rising(intervalsOf(a), from === 'float' ? halfToEven : awayFromZero);
  return numeric(to, list, { nullable: nullable || !within(a, -LARGEST, LARGEST) });
}

export const cast: FunctionDef = primitive({
  name: 'cast',
  internal: true,
  signatures: SCALAR_TYPES.flatMap((from) =>
    SCALAR_TYPES.filter((to) => castable(from, to)).map((to) => takes([from], to)),
  ),
  range,
  fold: (call) =>
    isDouble(call.type) && isNumber(call.args[0].type) ? Number(constant(call.args[0])) : foldByRange(cast, call),
  guard({ args: [a], type }, [domain]) {
    if (!isDouble(a.type) || isDouble(type)) return bare(cast, type, [a]);
    if (type === 'text') return bare(cast, type, [unsignedZero(a, domain)]);
    const held = between(a, domain, -LARGEST, LARGEST);
    return bare(cast, type, [
      isWhole(domain) ? held : x.call(a.type === 'float' ? fn.round_even : fn.round_away, [held]),
    ]);
  },
});

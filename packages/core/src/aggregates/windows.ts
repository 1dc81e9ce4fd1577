import { ordered, unionDomains, withNull } from '../domain.ts';
import type { Expr } from '../expr.ts';
import { alike, badArgument, constant, takes } from '../functions/entry.ts';
import { extent } from '../ranges/numbers.ts';
import { SCALAR_TYPES } from '../types.ts';
import { aggregate, oneOfThem } from './entry.ts';

/** PostgreSQL and Spark take these counts in 32 bits. */
const MAX_COUNT = 2 ** 31 - 1;

function checkCount(count: Expr, least: number, what: string, example: string): void {
  const value = constant(count);
  if (typeof value !== 'number' || value < least || value > MAX_COUNT) {
    throw badArgument(`${what} must be a constant from ${least} to ${MAX_COUNT}`, `write a number, as in ${example}`);
  }
}

function ranking(name: string, positional = false) {
  const range = () => ordered([[1, Infinity]], false, 1);
  return aggregate({ name, windowOnly: true, positional, signatures: [takes([], 'integer')], range });
}

export const row_number = ranking('row_number', true);
export const rank = ranking('rank');
export const dense_rank = ranking('dense_rank');

function share(name: string) {
  return aggregate({
    name,
    windowOnly: true,
    signatures: [takes([], 'float')],
    range: () => ordered([[0, 1]], false, 2 ** -64),
  });
}

export const percent_rank = share('percent_rank');
export const cume_dist = share('cume_dist');

export const ntile = aggregate({
  name: 'ntile',
  windowOnly: true,
  positional: true,
  signatures: alike(['integer'], 1),
  check: ([count]) => checkCount(count, 1, 'the number of tiles', 'ntile(4)'),
  range: ([count]) => ordered([[1, extent(count)[1]]], false, 1),
});

function neighbour(name: string) {
  return aggregate({
    name,
    windowOnly: true,
    positional: true,
    signatures: SCALAR_TYPES.flatMap((type) => [
      takes([type], type),
      takes([type, 'integer'], type),
      takes([type, 'integer', type], type),
    ]),
    check: ([, offset]) => offset && checkCount(offset, 0, `the offset of ${name}`, `${name}(price, 2)`),
    range: ([value, , fallback]) => (fallback ? unionDomains(value, fallback) : withNull(value, true)),
  });
}

export const lag = neighbour('lag');
export const lead = neighbour('lead');

function frameEnd(name: string) {
  return aggregate({ name, windowOnly: true, positional: true, signatures: alike(SCALAR_TYPES, 1), range: oneOfThem });
}

export const first_value = frameEnd('first_value');
export const last_value = frameEnd('last_value');

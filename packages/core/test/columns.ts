import { discrete, domainOf, narrow, ordered, scopeOf, showDomain, toOrdinal, x } from '../src/index.ts';

const days = (first, last) => [[toOrdinal(first, 'date'), toOrdinal(last, 'date')] as const];

export const columns = [
  { name: 'a', type: 'integer', domain: ordered([[0, 100]], false, 1) },
  { name: 'n', type: 'integer', domain: ordered([[-Infinity, Infinity]], true, 1) },
  { name: 'b', type: 'float', domain: ordered([[-1, 1]], true) },
  { name: 'f', type: 'float', domain: ordered([[-Infinity, Infinity]], false) },
  { name: 's', type: 'text', domain: discrete(undefined, true) },
  { name: 'c', type: 'text', domain: discrete(['red', 'green'], false) },
  { name: 'p', type: 'boolean', domain: discrete([false, true], true) },
  { name: 'd', type: 'date', domain: ordered(days('2020-11-15', '2021-02-03'), false) },
] as const;

export const [a, n, b, f, s, c, p, d] = columns.map(({ name, type }) => x.column(name, type));

export function range(expr, condition = x.literal(true), options = {}) {
  return showDomain(domainOf(expr, narrow(scopeOf(columns, options), condition)), expr.type);
}

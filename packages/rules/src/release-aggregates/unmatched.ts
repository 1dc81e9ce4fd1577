import { type AggregateCall, boundsOf, type Column, domainOf, narrow, scopeOf } from '@hushql/core';

/** Whether rows within these ranges leave the aggregate as it is, however many there are. */
export function ignores(call: AggregateCall, rows: readonly Column[]): boolean {
  const scope = scopeOf(rows);
  const passes = call.filter && domainOf(call.filter, scope);
  if (passes?.kind === 'discrete' && passes.values?.includes(true) === false) return true;
  return call.args.some((arg) => {
    const domain = domainOf(arg, call.filter ? narrow(scope, call.filter) : scope);
    if (domain.kind === 'discrete') return domain.values?.length === 0;
    const bounds = boundsOf(domain);
    return !bounds || (call.fn.name === 'sum' && bounds.every((bound) => bound === 0));
  });
}

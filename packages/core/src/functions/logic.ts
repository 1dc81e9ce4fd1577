import { hasValues, unionAll } from '../domain.ts';
import { allows, type Comparison, canSatisfy, NEGATED, satisfying, truth, without } from '../ranges/compare.ts';
import { SCALAR_TYPES } from '../types.ts';
import { alike, anyNull, primitive } from './entry.ts';

function comparison(name: Comparison) {
  return primitive({
    name,
    internal: true,
    signatures: alike(SCALAR_TYPES, 2, 'boolean'),
    range([a, b], { args }) {
      const possible = (test: Comparison) => canSatisfy(a, test, b, args[0].type);
      return truth(possible(name), possible(NEGATED[name]), anyNull([a, b]));
    },
  });
}

export const eq = comparison('eq');
export const ne = comparison('ne');
export const lt = comparison('lt');
export const le = comparison('le');
export const gt = comparison('gt');
export const ge = comparison('ge');

export const not_distinct = primitive({
  name: 'not_distinct',
  internal: true,
  strict: false,
  signatures: alike(SCALAR_TYPES, 2, 'boolean'),
  range([a, b], { args }) {
    const possible = (test: Comparison) => canSatisfy(a, test, b, args[0].type);
    return truth(possible('eq') || (a.nullable && b.nullable), possible('ne') || anyNull([a, b]), false);
  },
});

export const is_null = primitive({
  name: 'is_null',
  internal: true,
  strict: false,
  signatures: alike(SCALAR_TYPES, 1, 'boolean'),
  range: ([a]) => truth(a.nullable, hasValues(a), false),
});

export const not = primitive({
  name: 'not',
  internal: true,
  signatures: alike(['boolean'], 1),
  range: ([a]) => truth(allows(a, false), allows(a, true), a.nullable),
});

/** One argument with the `decisive` value settles the result. */
function connective(name: string, decisive: boolean) {
  return primitive({
    name,
    internal: true,
    strict: false,
    signatures: alike(['boolean'], 1, 'boolean', true),
    range(args) {
      const settled = args.some((arg) => allows(arg, decisive));
      const unsettled = args.every((arg) => allows(arg, !decisive));
      const nullable = anyNull(args) && args.every((arg) => arg.nullable || allows(arg, !decisive));
      return decisive ? truth(settled, unsettled, nullable) : truth(unsettled, settled, nullable);
    },
  });
}

export const and = connective('and', false);
export const or = connective('or', true);

const isIn = primitive({
  name: 'in',
  internal: true,
  strict: false,
  signatures: alike(SCALAR_TYPES, 2, 'boolean', true),
  range([a, ...list], { args: [{ type }] }) {
    const found = hasValues(satisfying(a, 'eq', unionAll(list), type));
    return truth(found, list.every(hasValues) && hasValues(without(a, list, type)), a.nullable || anyNull(list));
  },
});

export { isIn as in };

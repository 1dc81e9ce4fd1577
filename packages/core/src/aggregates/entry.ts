import type { AggregateDef, Group } from '../catalogue.ts';
import { type Domain, withNull } from '../domain.ts';
import type { Expr } from '../expr.ts';
import type { Args, Shape } from '../functions/entry.ts';

interface Entry extends Omit<AggregateDef, 'range' | 'define' | 'check'> {
  range(args: Args<Domain>, call: Shape, mayBeEmpty: boolean, maxRows?: number): Domain;
  check?(args: Args<Expr>): void;
  define?(call: Shape, group: Group): Expr | undefined;
}

export function aggregate(entry: Entry): AggregateDef {
  return entry as AggregateDef;
}

/** The range of an aggregate that gives one of the values, or NULL if there is none. */
export function oneOfThem([a]: Args<Domain>, _call: Shape, mayBeEmpty: boolean): Domain {
  return withNull(a, a.nullable || mayBeEmpty);
}

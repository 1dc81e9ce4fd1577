import { intersect, intervals } from '@hushql/intervals';
import { type Domain, discrete, hasValues, intersectDomains, ordered, unionAll, withNull } from '../domain.ts';
import type { Call, Expr } from '../expr.ts';
import { isNumber } from '../types.ts';
import { type Comparison, FLIPPED, NEGATED, nothingLike, satisfying, without } from './compare.ts';
import { intervalsOf, inward, outward, rising, SECONDS_PER_DAY } from './numbers.ts';
import type { Facts } from './scope.ts';

export interface Knowledge {
  numberOf(expr: Expr): number;
  domainOf(expr: Expr): Domain;
  /** Charges for work, and says whether there is budget left for it. */
  afford(work: number): boolean;
}

type Found = Map<number, Domain>;

/** What holds of a row on which `condition` is `value`, or, with `orNull`, is that or NULL. */
export function factsOf(condition: Expr, value: boolean, orNull: boolean, known: Knowledge): Facts {
  const found: Found = new Map();
  assume(condition, value, found);
  return found;

  function assume(expr: Expr, wanted: boolean, facts: Found): void {
    if (!known.afford(1)) return;
    learn(expr, discrete([wanted], orNull), facts);
    if (expr.kind !== 'call') return;
    const { name } = expr.fn;
    const [a, b] = expr.args;
    if (!a) return;
    if (name === 'not') assume(a, !wanted, facts);
    else if (name === (wanted ? 'and' : 'or')) for (const arg of expr.args) assume(arg, wanted, facts);
    else if (name === 'and' || name === 'or') assumeAny(expr.args, wanted, facts);
    else if (name === 'in') assumeIn(a, expr.args.slice(1), wanted, facts);
    else if (name === 'is_null') {
      const domain = known.domainOf(a);
      learn(a, wanted ? withNull(nothingLike(domain), true) : withNull(domain, false), facts);
    } else if (name === 'not_distinct' && b && wanted) {
      learn(a, known.domainOf(b), facts);
      learn(b, known.domainOf(a), facts);
    } else if (Object.hasOwn(NEGATED, name) && b) {
      const comparison = wanted ? (name as Comparison) : NEGATED[name as Comparison];
      compare(a, comparison, b, facts);
      compare(b, FLIPPED[comparison], a, facts);
    }
  }

  function assumeAny(options: readonly Expr[], wanted: boolean, facts: Found): void {
    const possible = options
      .map((option) => {
        const own: Found = new Map();
        assume(option, wanted, own);
        return own;
      })
      .filter((own) => [...own.values()].every((domain) => domain.nullable || hasValues(domain)));
    for (const number of possible[0]?.keys() ?? []) {
      if (possible.every((own) => own.has(number))) {
        record(number, unionAll(possible.map((own) => own.get(number) as Domain)), facts);
      }
    }
  }

  function compare(a: Expr, comparison: Comparison, b: Expr, facts: Found): void {
    const other = known.domainOf(b);
    // Where `b` is NULL, so is the comparison, whatever `a` is.
    if (a.kind === 'literal' || (orNull && other.nullable)) return;
    learn(a, withNull(satisfying(known.domainOf(a), comparison, other, a.type), orNull), facts);
  }

  function assumeIn(a: Expr, list: readonly Expr[], wanted: boolean, facts: Found): void {
    const items = list.map((item) => known.domainOf(item));
    if (!wanted) learn(a, withNull(without(known.domainOf(a), items, a.type), orNull), facts);
    else if (!orNull || items.every((item) => !item.nullable)) learn(a, withNull(unionAll(items), orNull), facts);
  }

  function learn(expr: Expr, allowed: Domain, facts: Found): void {
    if (!known.afford(weightOf(allowed))) return;
    const domain = intersectDomains(known.domainOf(expr), allowed);
    const whole = domain.kind === 'ordered' && (expr.type === 'integer' || expr.type === 'date' || domain.whole);
    record(known.numberOf(expr), whole ? { ...domain, intervals: inward(domain.intervals) } : domain, facts);
    if (expr.kind !== 'call' || !expr.fn.strict) return;
    for (const arg of expr.args) {
      if (arg.kind === 'literal') continue;
      const before = known.domainOf(arg);
      // abs(x) is NULL for the least integer, so a result that may be NULL says nothing of x.
      const source = !domain.nullable || expr.fn.name === 'cast' ? preimage(expr, arg, domain) : undefined;
      if (source) learn(arg, source, facts);
      else if (!domain.nullable && before.nullable) learn(arg, withNull(before, false), facts);
    }
  }
}

function record(number: number, domain: Domain, facts: Found): void {
  const before = facts.get(number);
  facts.set(number, before ? intersectDomains(before, domain) : domain);
}

/** Where the only argument lies, given where the result does. */
function preimage({ fn, type }: Call, arg: Expr, result: Domain): Domain | undefined {
  const list = intervalsOf(result);
  const from = (found: typeof list) => ordered(intervals(found, Infinity), result.nullable);
  if (fn.name === 'abs') {
    return from(
      intersect(list, [[0, Infinity]]).flatMap(([low, high]) => [[low, high] as const, [-high, -low] as const]),
    );
  }
  if (fn.name !== 'cast') return undefined;
  if (arg.type === 'date' && type === 'timestamp') return from(rising(list, (seconds) => seconds / SECONDS_PER_DAY));
  if (!isNumber(arg.type) || !isNumber(type) || type === 'integer') return undefined;
  return from(arg.type === 'integer' ? outward(list) : list);
}

/** Roughly what it costs to compute with a domain. */
export function weightOf(domain: Domain): number {
  return 1 + (domain.kind === 'ordered' ? domain.intervals.length / 4 : (domain.values?.length ?? 0) / 16);
}

import { hull, intervals } from '@hushql/intervals';
import {
  anyValue,
  type Domain,
  domainOfValues,
  intersectDomains,
  isWhole,
  ordered,
  unionAll,
  withNull,
} from '../domain.ts';
import { bug } from '../errors.ts';
import type { Case, Expr } from '../expr.ts';
import { columnOf } from '../relation/graph.ts';
import { allows } from './compare.ts';
import { factsOf, weightOf } from './facts.ts';
import { closed } from './numbers.ts';
import { type Scope, withFacts } from './scope.ts';

export { type Scope, scopeOf } from './scope.ts';

/**
 * Each CASE branch has a scope of its own, so nested ones could take exponential time. Past this much work,
 * branches are no longer narrowed and large domains are coarsened, which loosens ranges but keeps them sound.
 */
const BUDGET = 100_000;

const FEW_INTERVALS = 8;

interface Run {
  budget: number;
  /** The scope that was asked about. What holds there holds in every scope narrowed from it. */
  readonly outer: Scope;
}

/** Every value that `expr` can take on a row of the scope. */
export function domainOf(expr: Expr, scope: Scope): Domain {
  return evaluate(expr, scope, { budget: BUDGET, outer: scope });
}

/** The scope of the rows on which `condition` is TRUE. */
export function narrow(scope: Scope, condition: Expr): Scope {
  if (!scope.narrowing) return scope;
  const once = (outer: Scope) => assuming(condition, true, outer, { budget: BUDGET, outer });
  // The second pass carries `b < 5` over to `a` in `a < b AND b < 5`.
  return once(once(scope));
}

/** The rows on which the condition is TRUE, or else those on which it is FALSE or NULL. */
function assuming(condition: Expr, holds: boolean, scope: Scope, run: Run): Scope {
  run.budget -= scope.facts.size / 8;
  if (run.budget <= 0) return scope;
  const facts = factsOf(condition, holds, !holds, {
    numberOf: scope.numberOf,
    domainOf: (expr) => evaluate(expr, scope, run),
    afford(work) {
      run.budget -= work / 2;
      return run.budget > 0;
    },
  });
  return withFacts(scope, facts);
}

const literals = new WeakMap<Expr, Domain>();

function literalDomain(expr: Expr & { kind: 'literal' }): Domain {
  // A number's domain costs less to make than to remember.
  if (typeof expr.value === 'number') return domainOfValues([expr.value], expr.type);
  const domain = literals.get(expr) ?? domainOfValues([expr.value], expr.type);
  literals.set(expr, domain);
  return domain;
}

function evaluate(expr: Expr, scope: Scope, run: Run): Domain {
  if (expr.kind === 'literal') return literalDomain(expr);
  const memo = scope.memo.get(expr);
  if (memo) return memo;
  const own = run.budget <= 0 && scope !== run.outer ? evaluate(expr, run.outer, run) : derive(expr, scope, run);
  const fact = scope.facts.size > 0 ? scope.facts.get(scope.numberOf(expr)) : undefined;
  const narrowed = fact ? intersectDomains(own, fact) : own;
  const domain = scope.narrowing ? narrowed : bySign(closed(narrowed, expr.type));
  run.budget -= weightOf(domain);
  scope.memo.set(expr, domain);
  return domain;
}

function derive(expr: Exclude<Expr, { kind: 'literal' }>, scope: Scope, run: Run): Domain {
  if (expr.kind === 'case') return scope.narrowing ? branches(expr, scope, run) : enforcedBranches(expr, scope, run);
  if (expr.kind === 'call') {
    const args = expr.args.map((arg) => evaluate(arg, scope, run));
    run.budget -= args.reduce((work, arg) => work + weightOf(arg) / 4, 0);
    return expr.fn.range(run.budget > 0 ? args : args.map(coarse), expr);
  }
  const column = columnOf(scope, expr.name);
  if (column.type !== expr.type) throw bug(`column \`${expr.name}\` is ${column.type}, but is read as ${expr.type}`);
  const { domain } = column;
  if (domain.kind === 'ordered') return expr.type === 'integer' && domain.gap < 1 ? { ...domain, gap: 1 } : domain;
  return domain.values ? domain : withNull(anyValue(expr.type), domain.nullable);
}

/** Guards ask only how large a value can be, and how near 0. So many intervals become one for each sign. */
function bySign(domain: Domain): Domain {
  if (domain.kind !== 'ordered' || domain.intervals.length <= FEW_INTERVALS) return domain;
  const list = domain.intervals;
  const sides = [
    list.filter((each) => each[1] < 0),
    list.filter((each) => each[0] <= 0 && each[1] >= 0),
    list.filter((each) => each[0] > 0),
  ];
  const hulls = sides.map(hull).filter((each) => each !== undefined);
  return ordered(hulls, domain.nullable, domain.gap, isWhole(domain));
}

function coarse(domain: Domain): Domain {
  if (weightOf(domain) <= 2) return domain;
  if (domain.kind === 'discrete') return { ...domain, values: undefined };
  return { ...domain, intervals: intervals(domain.intervals, 2) };
}

function branches(expr: Case, scope: Scope, run: Run): Domain {
  const results: Domain[] = [];
  let rest = scope;
  for (const { when, result } of expr.branches) {
    const condition = evaluate(when, rest, run);
    if (allows(condition, true)) {
      results.push(evaluate(result, result.kind === 'literal' ? rest : assuming(when, true, rest, run), run));
      if (!allows(condition, false) && !condition.nullable) return unionAll(results);
    }
    rest = assuming(when, false, rest, run);
  }
  return unionAll([...results, evaluate(expr.otherwise, rest, run)]);
}

function enforcedBranches({ branches: list, otherwise }: Case, scope: Scope, run: Run): Domain {
  const guardsOperand = list.length === 1 && otherwise.kind === 'literal' && otherwise.value === null;
  const results = list.map(({ when, result }) =>
    evaluate(result, guardsOperand && result.kind === 'column' ? assuming(when, true, scope, run) : scope, run),
  );
  return unionAll([...results, evaluate(otherwise, scope, run)]);
}

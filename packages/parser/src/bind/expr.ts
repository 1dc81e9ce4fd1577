import { type Expr, fn, type Span, x } from '@hushql/core';
import { at, refuse, unsupported } from '../errors.ts';
import { MAX_TREE_DEPTH, tooDeep } from '../limits.ts';
import type { Block, Subquery } from '../plan/block.ts';
import type * as S from '../syntax/tree.ts';
import { bindCall } from './calls.ts';
import { bindCast } from './casts.ts';
import { compare, compareRows, OPPOSITE } from './comparisons.ts';
import type { Env } from './env.ts';
import { type Operand, parseInterval, scalar } from './intervals.ts';
import { bindLiteral } from './literals.ts';
import { applyInfix, applyPrefix } from './operators.ts';
import { bindBlock } from './query.ts';
import { resolveColumn } from './scope.ts';

/** `alias` names the column that an aggregate or window call becomes, if the expression is one. */
export function bindExpr(expr: S.Expr, env: Env, alias?: string): Expr {
  return scalar(bindOperand(expr, env, alias), expr.span);
}

export function bindCondition(expr: S.Expr, env: Env): Expr {
  const bound = bindExpr(expr, env);
  if (bound.type === 'boolean') return bound;
  if (bound.kind === 'literal' && (bound.value === null || bound.type === 'text'))
    return at(expr.span, () => x.cast(bound, 'boolean'));
  return refuse(
    'type-mismatch',
    `a condition must be boolean, and this is ${bound.type}`,
    'compare it with something, as in x <> 0',
    expr.span,
  );
}

export function bindOperand(expr: S.Expr, env: Env, alias?: string): Operand {
  if (expr.kind === 'literal') return bindLiteral(expr);
  if (env.depth > MAX_TREE_DEPTH) tooDeep(expr.span);
  return at(expr.span, () => bindNode(expr, { ...env, depth: env.depth + 1 }, alias));
}

function bindNode(expr: Exclude<S.Expr, S.Literal>, env: Env, alias: string | undefined): Operand {
  switch (expr.kind) {
    case 'column': {
      const { name, value } = resolveColumn(env.scope, expr.path);
      const reference = { ...value };
      env.context.written.set(reference, { text: name, span: expr.span });
      return reference;
    }
    case 'interval':
      return parseInterval(expr.text, expr.unit);
    case 'cast':
      return bindCast(bindOperand(expr.operand, env), expr.type, expr.span);
    case 'call':
      return bindCall(expr, env, alias);
    case 'prefix':
      return expr.operator === 'not'
        ? x.not(bindCondition(expr.operand, env))
        : applyPrefix(expr.operator, bindOperand(expr.operand, env));
    case 'chain': {
      let result = bindOperand(expr.first, env);
      for (const { operator, operand } of expr.steps) {
        const [left, right] = [result, bindOperand(operand, env)];
        result = at({ start: expr.first.span.start, end: operand.span.end }, () => applyInfix(operator, left, right));
      }
      return result;
    }
    case 'logic':
      return x[expr.operator](...expr.operands.map((operand) => bindCondition(operand, env)));
    case 'compare':
      return expr.left.kind === 'list' || expr.right.kind === 'list'
        ? compareRows(expr.operator, bindRow(expr.left, env), bindRow(expr.right, env))
        : compare(expr.operator, bindOperand(expr.left, env), bindOperand(expr.right, env));
    case 'between': {
      const [operand, low, high] = [
        bindOperand(expr.operand, env),
        bindOperand(expr.low, env),
        bindOperand(expr.high, env),
      ];
      const between = (from: Operand, to: Operand) => x.and(compare('>=', operand, from), compare('<=', operand, to));
      return expr.symmetric ? x.or(between(low, high), between(high, low)) : between(low, high);
    }
    case 'is':
      if (expr.value === 'null') return x.isNull(bindExpr(expr.operand, env));
      return expr.value === 'unknown'
        ? x.isNull(bindCondition(expr.operand, env))
        : x.same(bindCondition(expr.operand, env), expr.value);
    case 'like':
      return x.call(
        fn[expr.operator],
        expr.args.map((arg) => bindExpr(arg, env)),
      );
    case 'case': {
      const operand = expr.operand && bindExpr(expr.operand, env);
      const test = (when: S.Expr) =>
        operand ? at(when.span, () => compare('=', operand, bindExpr(when, env))) : bindCondition(when, env);
      const branches = expr.branches.map(({ when, result }): [Expr, Expr] => [test(when), bindExpr(result, env)]);
      return x.cases(branches, expr.otherwise ? bindExpr(expr.otherwise, env) : null);
    }
    case 'quantified':
      return expr.among.kind === 'list' ? amongList(expr, expr.among, env) : amongRows(expr, expr.among, env);
    case 'exists': {
      // Neither what it selects nor in which order can change whether there is a row.
      const block = bindBlock(expr.query, env, env.space);
      const bare = block.distinct && block.offset > 0 ? block : withoutOutputs(block);
      return standIn({ kind: 'exists', block: bare, operands: [], span: expr.query.span }, env);
    }
    case 'scalar':
      return standIn(
        { kind: 'scalar', block: bindColumns(expr.query, 1, env), operands: [], span: expr.query.span },
        env,
      );
    case 'list':
      return unsupported(
        'a row as a value',
        'list its parts without the brackets; rows can only be compared',
        expr.span,
      );
  }
}

function withoutOutputs(block: Block): Block {
  const limit = block.limit === 0 ? 0 : undefined;
  return { ...block, outputs: [], windows: [], distinct: false, orderBy: [], limit };
}

function bindRow(expr: S.Expr, env: Env): Expr[] {
  return (expr.kind === 'list' ? expr.items : [expr]).map((item) => bindExpr(item, env));
}

function amongList({ operand, operator, all }: S.Quantified, { items }: S.List, env: Env): Expr {
  const row = bindRow(operand, env);
  if (row.length === 1 && row[0] && operator === (all ? '<>' : '=')) {
    const member = x.isIn(
      row[0],
      items.map((item) => bindExpr(item, env)),
    );
    return all ? x.not(member) : member;
  }
  const tests = items.map((item) => at(item.span, () => compareRows(operator, row, bindRow(item, env))));
  return all ? x.and(...tests) : x.or(...tests);
}

/** `a < ALL (q)` is `NOT (a >= ANY (q))`, also where there are NULLs. */
function amongRows({ operand, operator, all, span }: S.Quantified, query: S.Query, env: Env): Expr {
  const operands = bindRow(operand, env);
  const block = bindColumns(query, operands.length, env);
  const test: Extract<Subquery, { kind: 'any' }>['compare'] = (left, right) =>
    compareRows(all ? (OPPOSITE[operator] ?? operator) : operator, left, right);
  test(
    operands,
    block.outputs.map(({ value }) => value),
  );
  const any = standIn({ kind: 'any', block, operands, compare: test, span }, env);
  return all ? x.not(any) : any;
}

function bindColumns(query: S.Query, count: number, env: Env): Block {
  const block = bindBlock(query, env, env.space);
  if (block.outputs.length !== count) wrongWidth(block.outputs.length, count, query.span);
  return block;
}

function wrongWidth(found: number, wanted: number, span: Span): never {
  return refuse(
    'column-count-mismatch',
    `this subquery has ${found} columns where ${wanted} would fit`,
    `select exactly ${wanted}`,
    span,
  );
}

function standIn(subquery: Subquery, { space }: Env): Expr {
  const name = space.names.fresh('subquery');
  space.subqueries.set(name, subquery);
  return x.column(name, (subquery.kind === 'scalar' && subquery.block.outputs[0]?.value.type) || 'boolean');
}

import { type Expr, type FunctionDef, fn, x } from '@hushql/core';
import { quote, refuse, suggest } from '../errors.ts';
import type * as S from '../syntax/tree.ts';
import { bindAggregate } from './aggregates.ts';
import type { Env } from './env.ts';
import { bindExpr, bindOperand } from './expr.ts';
import { intervalPart, scalar } from './intervals.ts';
import { refuseFunction } from './refused-functions.ts';
import { bindWindowCall } from './windows.ts';

const CLOCKS = [
  'current_date',
  'current_timestamp',
  'localtimestamp',
  'now',
  'transaction_timestamp',
  'statement_timestamp',
];

export function bindCall(call: S.Call, env: Env, alias: string | undefined): Expr {
  const name = call.name.text.toLowerCase();
  const { functions, aggregates, now } = env.context;
  const aggregate = aggregates.get(name);
  if (aggregate) return (call.over ? bindWindowCall : bindAggregate)(aggregate, call, env, alias ?? name);

  const def = functions.get(name) ?? spelledBySyntax(name);
  if (!def && !CLOCKS.includes(name) && name !== 'date') {
    refuseFunction(call.name);
    const hint = suggest(name, [...aggregates.keys(), ...functions.keys(), ...CLOCKS], 'functions');
    refuse('unknown-function', `there is no function ${quote(call.name.text)}`, hint, call.name.span);
  }
  const extras = {
    '*': call.star,
    DISTINCT: call.distinct,
    'ORDER BY': call.orderBy,
    'WITHIN GROUP': call.withinGroup,
    FILTER: call.filter,
    OVER: call.over,
  };
  const [extra] = Object.entries(extras).find(([, present]) => present) ?? [];
  if (extra) invalidCall(call, `is not an aggregate, so it takes no ${extra}`, `remove the ${extra}`);

  if (def) {
    const args = call.args.map((arg) => bindOperand(arg, env));
    const [field, source] = args;
    if (def === fn.date_part && args.length === 2 && field && source?.kind === 'interval')
      return intervalPart(scalar(field, call.span), source);
    return x.call(
      def,
      args.map((arg, i) => scalar(arg, call.args[i]?.span)),
    );
  }
  const [only] = call.args;
  if (name === 'date') {
    return only && call.args.length === 1
      ? x.cast(bindExpr(only, env), 'date')
      : invalidCall(call, 'takes one argument', 'write date(t)');
  }
  if (only) invalidCall(call, 'takes no arguments', 'remove them');
  return x.cast(
    x.literal(now.toISOString().slice(0, name === 'current_date' ? 10 : -1), 'text'),
    name === 'current_date' ? 'date' : 'timestamp',
  );
}

/** What the grammar writes as a call works whichever functions can be called by name. */
function spelledBySyntax(name: string): FunctionDef | undefined {
  const { date_part: extract, substring, position, btrim, ltrim, rtrim } = fn;
  return new Map(Object.entries({ extract, substring, position, btrim, ltrim, rtrim })).get(name);
}

export function invalidCall({ name, span }: S.Call, problem: string, hint: string): never {
  return refuse('invalid-call', `${quote(name.text)} ${problem}`, hint, span);
}

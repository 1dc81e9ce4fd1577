import { type AggregateDef, agg, type Expr, exprKey, type Frame, type Named } from '@hushql/core';
import { quote, refuse, suggest, unsupported } from '../errors.ts';
import type * as S from '../syntax/tree.ts';
import { bindArguments, callKey, standIn } from './aggregates.ts';
import type { Env } from './env.ts';
import { bindExpr } from './expr.ts';
import { named } from './scope.ts';

export function bindWindowCall(def: AggregateDef, syntax: S.Call, env: Env, name: string): Expr {
  if (!env.windows) {
    const hint = 'compute it in a subquery, and use its column outside';
    refuse('misplaced-window', `a window function is not allowed in ${env.clause}`, hint, syntax.span);
  }
  if (syntax.distinct)
    unsupported('DISTINCT in a window function', 'aggregate in a subquery, and join it back', syntax.span);
  const over = syntax.over as S.Window | S.Name;
  const window = 'text' in over ? findWindow(over, env.namedWindows ?? []) : inherit(over, env.namedWindows ?? []);
  const inside = { ...env, clause: 'another window function', windows: undefined };
  const { call, finish } = bindArguments(def, syntax, inside);
  const partitionBy = window.partitionBy.map((key) => bindExpr(key, inside));
  const orderBy = window.orderBy.map((key) => ({ ...key, expr: bindExpr(key.expr, inside) }));
  const frame = window.frame && bindFrame(window.frame);
  const sorted = orderBy.map((key) => ({ ...key, expr: exprKey(key.expr) }));
  const key = JSON.stringify([
    callKey(call),
    partitionBy.map(exprKey),
    sorted,
    frame && `${frame.unit} ${frame.start} ${frame.end}`,
  ]);
  return finish(standIn(env.windows, key, agg.over(call, { partitionBy, orderBy, frame }), call, name, env));
}

/** The WINDOW clause. Each entry can build on those before it. */
export function bindNamedWindows(entries: S.Select['windows']): Named<S.Window>[] {
  const windows: Named<S.Window>[] = [];
  for (const { name, window } of entries) {
    if (windows.some((other) => other.name === name.text)) {
      refuse('duplicate-name', `two windows are named ${quote(name.text)}`, 'rename one of them', name.span);
    }
    windows.push({ name: name.text, value: inherit(window, windows) });
  }
  return windows;
}

function findWindow(name: S.Name, windows: readonly Named<S.Window>[]): S.Window {
  const [found, another] = named(windows, name.text);
  if (found && !another) return found.value;
  const hint = suggest(
    name.text,
    windows.map((window) => window.name),
    'windows',
  );
  return refuse('unknown-window', `there is no window ${quote(name.text)}`, hint, name.span);
}

function inherit(window: S.Window, windows: readonly Named<S.Window>[]): S.Window {
  if (!window.base) return window;
  const base = findWindow(window.base, windows);
  if (window.partitionBy.length > 0 || base.frame || (base.orderBy.length > 0 && window.orderBy.length > 0)) {
    const message = `a window can add only an ORDER BY and a frame to ${quote(window.base.text)}, and only where it has none`;
    refuse('invalid-window', message, 'write the window out in full, or its name without brackets', window.span);
  }
  return { ...window, partitionBy: base.partitionBy, orderBy: base.orderBy.length > 0 ? base.orderBy : window.orderBy };
}

function bindFrame({ unit, start, end, span }: S.Frame): Frame {
  const offsets = [start, end].filter(Number.isFinite);
  if (unit === 'range' && offsets.some((offset) => offset !== 0)) {
    unsupported('RANGE with an offset', 'use ROWS, or join the table to itself', span);
  }
  if (
    start > end ||
    start === Number.POSITIVE_INFINITY ||
    end === Number.NEGATIVE_INFINITY ||
    !offsets.every(Number.isSafeInteger)
  ) {
    const hint = 'write whole numbers, earliest first, as in ROWS BETWEEN 2 PRECEDING AND CURRENT ROW';
    refuse('invalid-window', 'this frame is not a run of rows', hint, span);
  }
  return { unit, start, end };
}

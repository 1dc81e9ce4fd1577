import type { Interval } from '@hushql/intervals';
import type { Domain } from './domain.ts';
import type { AggregateCall, Expr } from './expr.ts';
import { limitsOf } from './ranges/numbers.ts';
import { fromOrdinal, isTemporal, type ScalarType, type Value } from './types.ts';

const MAX_ITEMS = 6;
const MAX_PARTS = 60;
const MAX_TEXT = 40;

/** Each infix operator's symbol, and how tightly it binds. */
const INFIX = new Map<string, readonly [string, number]>([
  ['or', ['OR', 1]],
  ['and', ['AND', 2]],
  ['eq', ['=', 4]],
  ['ne', ['<>', 4]],
  ['lt', ['<', 4]],
  ['le', ['<=', 4]],
  ['gt', ['>', 4]],
  ['ge', ['>=', 4]],
  ['not_distinct', ['IS NOT DISTINCT FROM', 4]],
  ['concat_op', ['||', 5]],
  ['add', ['+', 6]],
  ['subtract', ['-', 6]],
  ['multiply', ['*', 7]],
  ['divide', ['/', 7]],
  ['modulo', ['%', 7]],
]);

/** Short text for people, not SQL for an engine: long parts are cut, and casts to doubles are left out. */
export function showExpr(expr: Expr): string {
  let parts = 0;
  const list = (items: readonly Expr[], separator = ', ', level = 0) =>
    some(items, (item) => show(item, level)).join(separator);

  function show(part: Expr, outer: number): string {
    if (part.kind === 'column') return /^[\p{L}_$][\p{L}\d_$.]*$/u.test(part.name) ? part.name : `"${part.name}"`;
    if (part.kind === 'literal') return showValue(part.value, part.type);
    if (++parts > MAX_PARTS) return '…';
    if (part.kind === 'case') {
      const branches = some(part.branches, ({ when, result }) => `WHEN ${show(when, 0)} THEN ${show(result, 0)}`);
      const isNull = part.otherwise.kind === 'literal' && part.otherwise.value === null;
      return `CASE ${branches.join(' ')}${isNull ? '' : ` ELSE ${show(part.otherwise, 0)}`} END`;
    }
    const bracket = (text: string, level: number) => (level < outer ? `(${text})` : text);
    const [first, ...rest] = part.args;
    const { name } = part.fn;
    if (!first) return `${name}()`;
    const [symbol, level = 0] = INFIX.get(name) ?? [];
    if (symbol) {
      const left = show(first, level === 4 ? 5 : level);
      return bracket(`${left} ${symbol} ${list(rest, ` ${symbol} `, level + 1)}`, level);
    }
    if (name === 'not') return bracket(`NOT ${show(first, 5)}`, 3);
    if (name === 'negate') return bracket(`-${show(first, 9)}`, 8);
    if (name === 'is_null') return bracket(`${show(first, 5)} IS NULL`, 4);
    if (name === 'in') return bracket(`${show(first, 5)} IN (${list(rest)})`, 4);
    if (name !== 'cast') return `${name}(${list(part.args)})`;
    const widens = (part.type === 'float' || part.type === 'decimal') && first.type !== 'text';
    return widens ? show(first, outer) : `${show(first, 9)}::${part.type}`;
  }
  return show(expr, 0);
}

export function showAggregate({ fn, args, distinct, filter }: AggregateCall): string {
  const inside = args.length === 0 && !fn.windowOnly ? '*' : args.map(showExpr).join(', ');
  return `${fn.name}(${distinct ? 'DISTINCT ' : ''}${inside})${filter ? ` FILTER (WHERE ${showExpr(filter)})` : ''}`;
}

/** Such as `[0, 5] ∪ [10, ∞) or NULL`, or `{'a', 'b'}`. */
export function showDomain(domain: Domain, type: ScalarType): string {
  const values = showValues(domain, type);
  if (values === '{}') return domain.nullable ? 'NULL' : 'nothing';
  return domain.nullable ? `${values} or NULL` : values;
}

function showValues(domain: Domain, type: ScalarType): string {
  if (domain.kind === 'discrete') {
    return domain.values ? `{${ends(domain.values, (value) => showValue(value, type)).join(', ')}}` : 'any text';
  }
  const [least, most] = limitsOf(type);
  const end = (x: number) => {
    if (!isTemporal(type)) return String(Number.isSafeInteger(x) ? x : Number(x.toPrecision(6)));
    return String(fromOrdinal(Math.min(Math.max(x, least), most - (type === 'date' ? 0 : 1e-3)), type));
  };
  if (domain.intervals.every(([low, high]) => low === high)) {
    return `{${ends(domain.intervals, ([x]) => end(x)).join(', ')}}`;
  }
  const interval = ([low, high]: Interval) =>
    low === high
      ? `{${end(low)}}`
      : `${low === -Infinity ? '(-∞' : `[${end(low)}`}, ${high === Infinity ? '∞)' : `${end(high)}]`}`;
  return ends(domain.intervals, interval).join(' ∪ ');
}

function showValue(value: Value, type: ScalarType): string {
  if (value === null) return 'NULL';
  if (type !== 'text' && !isTemporal(type)) return String(value);
  const text = String(value);
  const short = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
  return `'${short.replaceAll("'", "''").replace(/\p{Cc}/gu, ' ')}'`;
}

function some<T>(items: readonly T[], show: (item: T) => string): string[] {
  const shown = items.slice(0, MAX_ITEMS).map(show);
  return items.length > MAX_ITEMS ? [...shown, `… ${items.length - MAX_ITEMS} more`] : shown;
}

function ends<T>(items: readonly T[], show: (item: T) => string): string[] {
  if (items.length <= MAX_ITEMS) return items.map(show);
  return [...items.slice(0, 3).map(show), `… ${items.length - 4} more …`, ...items.slice(-1).map(show)];
}

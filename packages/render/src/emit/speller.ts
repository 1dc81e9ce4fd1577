import {
  type AggregateCall,
  type Call,
  children,
  type Expr,
  exprKey,
  HushqlError,
  type ScalarType,
  type SortKey,
  type Value,
  type WindowCall,
} from '@hushql/core';
import { sql } from 'kysely';
import type { FullDialect, Operand, Sql } from '../dialect.ts';
import { isConstant, isRowId } from '../lower/graph.ts';
import type { Target } from '../lower/index.ts';
import { Compiler } from './compiler.ts';
import { marker, type Shape, shapeOf } from './shape.ts';

/** SQL for a value, and how many parts it has once an engine has inlined the CTEs below it. */
export interface Term {
  readonly sql: Sql;
  readonly weight: number;
}

/** The columns in reach of an expression. */
export type Lookup = (column: string) => Term;

/** Beside a column, these take a bare integer as well as a typed one, and it reads better. */
const COMPARISONS = new Set(['eq', 'ne', 'lt', 'le', 'gt', 'ge', 'in']);
const FRAMELESS = new Set(['row_number', 'rank', 'dense_rank', 'percent_rank', 'cume_dist', 'ntile', 'lag', 'lead']);

/** Writes expressions in one dialect. */
export class Speller implements Target {
  readonly dialect: FullDialect;
  readonly compiler: Compiler;
  readonly #shapes = new Map<string, Shape | undefined>();

  constructor(dialect: FullDialect) {
    this.dialect = dialect;
    this.compiler = new Compiler(dialect);
  }

  /** Spells the call over markers and looks at the text, so that a dialect has nothing to declare. */
  shape(call: Call): Shape | undefined {
    let key = `${call.fn.name} ${call.type}`;
    for (const arg of call.args) key += ` ${arg.kind === 'literal' ? exprKey(arg) : arg.type}`;
    if (!this.#shapes.has(key)) {
      const markers = call.args.map((arg, i) => operand(sql.raw(marker(i)), arg));
      const spelled = this.#spell(call, markers);
      this.#shapes.set(key, spelled && shapeOf(this.compiler.text(spelled), call.args.length));
    }
    return this.#shapes.get(key);
  }

  literal(value: Value, type: ScalarType): Sql {
    return this.dialect.literal(value, type) ?? this.#refuse(`a constant of type ${type}`);
  }

  expr(expr: Expr, lookup: Lookup): Term {
    if (expr.kind === 'column') return lookup(expr.name);
    if (expr.kind === 'literal') return { sql: this.literal(expr.value, expr.type), weight: 1 };
    const compares = expr.kind === 'call' && COMPARISONS.has(expr.fn.name);
    const parts = children(expr).map((child) => {
      const bare = compares && child.kind === 'literal' && child.type === 'integer' && typeof child.value === 'number';
      const term = bare ? { sql: sql.lit(child.value), weight: 1 } : this.expr(child, lookup);
      return { ...term, sql: operand(term.sql, child) };
    });
    const args = parts.map((part) => part.sql);
    const repeats = expr.kind === 'call' ? this.shape(expr)?.repeats : undefined;
    const weight = parts.reduce((total, part, i) => total + part.weight * (repeats?.[i] ?? 1), 1);
    if (expr.kind === 'call') return { sql: this.#spell(expr, args) ?? this.#refuse(describe(expr)), weight };

    const branches = expr.branches.map((_, i) => sql`WHEN ${args[2 * i]} THEN ${args[2 * i + 1]}`);
    const last = args.at(-1) as Operand;
    if (branches.length === 0) return { sql: last, weight };
    return {
      sql: sql`CASE ${spaced(last.constant === null ? branches : [...branches, sql`ELSE ${last}`])} END`,
      weight,
    };
  }

  operand(expr: Expr, lookup: Lookup): Operand {
    return operand(this.expr(expr, lookup).sql, expr);
  }

  /** A constant sorts nothing, and an engine would take an integer for a position. */
  sortKeys(keys: readonly SortKey[], lookup: Lookup): Sql[] {
    return keys
      .filter((key) => !isConstant(key.expr))
      .map((key) => this.dialect.sortKey(this.operand(key.expr, lookup), key));
  }

  aggregate(call: AggregateCall, lookup: Lookup, over: Sql = sql``): Sql {
    const args = call.args.map((arg) => this.operand(arg, lookup));
    const distinct = sql.raw(call.distinct ? 'DISTINCT ' : '');
    const apply = (name: string, ...given: Sql[]) => sql`${sql.raw(name)}(${distinct}${sql.join(given)})${over}`;
    return own(this.dialect.aggregates, call.fn.name)?.(apply, ...args) ?? this.#refuse(describe(call));
  }

  window(window: WindowCall, lookup: Lookup): Sql {
    return isRowId(window) ? this.dialect.rowId : this.aggregate(window.call, lookup, this.over(window, lookup));
  }

  over({ call, partitionBy, orderBy, frame }: WindowCall, lookup: Lookup): Sql {
    const partition = partitionBy.filter((key) => !isConstant(key)).map((key) => this.expr(key, lookup).sql);
    const order = this.sortKeys(orderBy, lookup);
    const framed = frame && !FRAMELESS.has(call.fn.name) ? frame : undefined;
    if (order.length === 0 && (call.fn.windowOnly || framed) && this.dialect.anyOrder)
      order.push(this.dialect.anyOrder);
    const clauses: Sql[] = [];
    if (partition.length > 0) clauses.push(sql`PARTITION BY ${sql.join(partition)}`);
    if (order.length > 0) clauses.push(sql`ORDER BY ${sql.join(order)}`);
    if (framed)
      clauses.push(sql.raw(`${framed.unit.toUpperCase()} BETWEEN ${edge(framed.start)} AND ${edge(framed.end)}`));
    return sql` OVER (${spaced(clauses)})`;
  }

  #spell({ fn, type }: Call, args: Operand[]): Sql | undefined {
    if (fn.name === 'cast' && args[0]) return this.dialect.cast(args[0], type);
    return own(this.dialect.functions, fn.name)?.(...args);
  }

  #refuse(what: string): never {
    throw unsupported(what, this.dialect.name);
  }
}

export function unsupported(what: string, dialect: string): HushqlError {
  return new HushqlError({
    code: 'unsupported-on-engine',
    message: `the ${dialect} dialect cannot compute ${what}`,
    hint: 'write the query without it, or run it on another engine',
  });
}

export function describe({ fn, args, type }: Call | AggregateCall): string {
  if (fn.name === 'cast') return `a cast from ${args[0]?.type} to ${type}`;
  return `\`${fn.name}(${args
    .slice(0, 5)
    .map((arg) => arg.type)
    .join(', ')})\``;
}

function operand(piece: Sql, expr: Expr): Operand {
  const node = piece.toOperationNode();
  const constant = expr.kind === 'literal' ? expr.value : undefined;
  return { expressionType: undefined, toOperationNode: () => node, type: expr.type, constant };
}

function edge(offset: number): string {
  if (offset === 0) return 'CURRENT ROW';
  return `${Number.isFinite(offset) ? BigInt(Math.abs(offset)) : 'UNBOUNDED'} ${offset < 0 ? 'PRECEDING' : 'FOLLOWING'}`;
}

function spaced(pieces: readonly Sql[]): Sql {
  return sql.join(pieces, sql` `);
}

function own<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

import type { AggregateCall, AggregateDef, Catalog, Expr, FunctionDef, Named, WindowCall } from '@hushql/core';
import type { Space } from '../plan/block.ts';
import type { Graph } from '../plan/graph.ts';
import type { Table } from '../plan/select.ts';
import type * as S from '../syntax/tree.ts';
import type { Scope } from './scope.ts';

/** What holds for a whole statement. */
export interface Context {
  readonly catalog: Catalog;
  readonly functions: ReadonlyMap<string, FunctionDef>;
  readonly aggregates: ReadonlyMap<string, AggregateDef>;
  readonly now: Date;
  readonly graph: Graph;
  /** Where and how each column reference was written, for errors that are found later. */
  readonly written: WeakMap<Expr, S.Name>;
}

/** What a query sees of the queries around it. */
export interface Outside {
  readonly context: Context;
  readonly ctes: Ctes | undefined;
  readonly scope: Scope | undefined;
  /** How many expressions enclose it. */
  readonly depth: number;
}

/** Innermost first. */
export interface Ctes {
  readonly name: string;
  readonly table: Table;
  readonly rest: Ctes | undefined;
}

/** What an expression sees. */
export interface Env extends Outside {
  readonly scope: Scope;
  readonly space: Space;
  /** For errors, as in "aggregates are not allowed in WHERE". */
  readonly clause: string;
  /** The calls met so far, by a key that is equal for equal calls. Absent where there can be none. */
  readonly aggregates?: Map<string, Named<AggregateCall>> | undefined;
  readonly windows?: Map<string, Named<WindowCall>> | undefined;
  readonly namedWindows?: readonly Named<S.Window>[] | undefined;
}

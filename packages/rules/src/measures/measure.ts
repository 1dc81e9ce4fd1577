import type { AggregateCall, Named, Notice, Problem, Relation } from '@hushql/core';
import type { Demand, Grant, Ownership, Settings } from '@hushql/rewriter';

/** A way to answer some aggregates privately, once the groups are settled. */
export interface Measure {
  accepts(call: AggregateCall): boolean;
  /** Plans all of one GROUP BY's calls that it accepted, so that they can share sums. */
  plan(calls: readonly Named<AggregateCall>[], grouping: Grouping): readonly Measurement[] | Problem;
}

/** What is known of a GROUP BY over private rows without reading them. */
export interface Grouping {
  /** The rows as parsed, with their ranges. */
  readonly input: Relation;
  readonly keys: readonly string[];
  readonly ownership: Ownership;
  /** The most groups that a unit should be in; `Infinity` where unknown. */
  readonly groupsPerUnit: number;
  readonly settings: Settings;
}

/** Some aggregates that are answered together: the budget that they ask for, and how they use it. */
export interface Measurement {
  readonly demands: readonly Demand[];
  readonly notices?: readonly Notice[];
  /** What it needs in `GroupData.cells`: calls of `count`, `sum` or `max`. Equal names must mean equal calls. */
  readonly perUnit?: readonly Named<AggregateCall>[];
  /** One row for each group: its keys, each call's answer under the call's name, and that answer's margin. */
  answer(data: GroupData, grantFor: (demand: Demand) => Grant): Relation;
}

export interface GroupData {
  /** The unit-preserving rows of the groups to be released. */
  readonly rows: Relation;
  /** The same, with one row for each unit and group. */
  readonly cells: Relation;
  /** The published keys of those groups; `undefined` where there are no keys. */
  readonly groups: Relation | undefined;
  /** Like `cells`, with one row for each group, for published rows that a UNION ALL added. */
  readonly added: Relation | undefined;
}

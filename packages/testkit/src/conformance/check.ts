import {
  type AggregateDef,
  anyValue,
  type FunctionDef,
  HushqlError,
  type Relation,
  rel,
  type Value,
} from '@hushql/core';
import { render } from '@hushql/render';
import type { Rule } from '@hushql/rewriter';
import { type Engine, queryOf } from './engine.ts';
import type { TestTable } from './store.ts';

/** One test. It throws an error that lists the faults that it found. */
export interface Check {
  readonly name: string;
  run(): Promise<void>;
}

export interface Suite {
  readonly engine: Engine;
  readonly functions: readonly FunctionDef[];
  readonly aggregates: readonly AggregateDef[];
  readonly rules: readonly (Rule & { readonly examples?: readonly string[] })[];
  readonly queries: readonly string[];
  readonly refuses: readonly string[];
  readonly seed: number;
  readonly rounds: number;
}

const MAX_FAULTS = 40;
/** Finding the item that makes a statement fail takes more statements, so the search ends after this many. */
const MAX_ERRORS = 3;

export function check(name: string, faults: () => Promise<readonly string[]>): Check {
  return {
    name,
    async run() {
      const found = await faults().catch((error: unknown) => {
        throw new Error(`${name}: ${reasonOf(error)}`, { cause: error });
      });
      const more = found.length > MAX_FAULTS ? [`and ${found.length - MAX_FAULTS} more`] : [];
      if (found.length > 0) throw new Error([`${name}:`, ...found.slice(0, MAX_FAULTS), ...more].join('\n  '));
    },
  };
}

/** The faults of many items that are tried in one statement. If that fails, halves are tried to name the culprits. */
export async function faultsOf<T>(
  items: readonly T[],
  show: (item: T) => string,
  attempt: (some: readonly T[]) => Promise<readonly string[]>,
): Promise<string[]> {
  let errors = 0;
  async function search(some: readonly T[]): Promise<readonly string[]> {
    if (some.length === 0 || errors >= MAX_ERRORS) return [];
    try {
      return await attempt(some);
    } catch (error) {
      const [before, half] = [errors, Math.ceil(some.length / 2)];
      const found =
        some.length > 1 ? [...(await search(some.slice(0, half))), ...(await search(some.slice(half)))] : [];
      if (errors > before) return found;
      errors++;
      const others = some.length > 1 ? ` together with ${some.length - 1} more` : '';
      return [...found, `${show(some[0] as T)}${others} raised: ${reasonOf(error)}`];
    }
  }
  return [...(await search(items))];
}

/** What the dialect says that it cannot compute, such as `md5` or `cast from float to text`, if anything. */
export function refusalOf({ dialect }: Engine, relation: Relation): string | undefined {
  try {
    render(queryOf(relation), dialect);
    return undefined;
  } catch (error) {
    if (!(error instanceof HushqlError) || error.code !== 'unsupported-on-engine') throw error;
    return /`(\w+)\(/.exec(error.message)?.[1] ?? error.message.replace(/^.* cannot compute (a )?/, '');
  }
}

/** The items that the dialect does not refuse as it said it would. Any other refusal shows once they are run. */
export function supported<T>(suite: Suite, items: readonly T[], build: (some: readonly T[]) => Relation): readonly T[] {
  const refusal = (some: readonly T[]) => refusalOf(suite.engine, build(some));
  if (suite.refuses.length === 0 || items.length === 0 || refusal(items) === undefined) return items;
  return items.filter((item) => !suite.refuses.includes(refusal([item]) ?? ''));
}

/** A stored table, of which nothing is assumed. */
export function scanOf({ name, columns }: TestTable): Relation {
  return rel.table(
    name,
    columns.map(({ name, type }) => ({ name, type, domain: anyValue(type) })),
  );
}

/** Integers must be equal. Libraries round a logarithm or a sine differently in the last digits. */
export function agree(a: Value | undefined, b: Value | undefined, type: string): boolean {
  if (typeof a !== 'number' || typeof b !== 'number' || type === 'integer') return a === b;
  return Math.abs(a - b) <= 1e-12 * Math.abs(a) + 1e-320;
}

export function differences(what: string, expected: unknown, actual: unknown): string[] {
  return show(expected) === show(actual) ? [] : [`${what} gave ${cut(show(actual))}, not ${cut(show(expected))}`];
}

export function show(value: unknown): string {
  return JSON.stringify(value) ?? 'nothing';
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

function reasonOf(error: unknown): string {
  return cut(String((error instanceof HushqlError && error.cause) || error));
}

function cut(text: string): string {
  return text.length > 600 ? `${text.slice(0, 600)}…` : text;
}

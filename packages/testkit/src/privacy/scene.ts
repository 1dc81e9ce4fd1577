import { HushqlError, type Value } from '@hushql/core';
import type { Movement } from '@hushql/inspect/audit';
import type { PolicyInput } from '@hushql/policy';
import type { Rule } from '@hushql/rewriter';
import { type CompileOptions, compile } from 'hushql';
import type { Engine } from '../conformance/engine.ts';
import type { Data } from '../sandbox.ts';
import { measureSensitivity } from '../sensitivity.ts';

/** The engine and the rules under test. */
export interface Subject {
  readonly engine: Engine;
  readonly rules: readonly Rule[] | undefined;
}

/** An attempt to learn about one person. It gives what went wrong, with `false` for each thing that did not. */
export interface Attack {
  readonly name: string;
  faults(subject: Subject): Promise<readonly (string | false)[]>;
}

type Options = CompileOptions & { readonly secret?: 'bound' | 'drawn' };
type Rows = Data[string];

/** The id of the person whom every attack is after. */
export const ANN = 7;

export function several<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** One row for each of so many other people. */
export function crowd(count: number, cells: (index: number) => Rows[number] = () => ({})): Rows {
  return several(count, (index) => ({ id: 100 + index, ...cells(index) }));
}

/** Two data sets of some tables: `rest`, and the same with Ann's rows. Hers come first, so that an engine meets them first. */
export function scene({ engine, rules }: Subject, tables: PolicyInput['tables'], rest: Data, hers: Data = {}) {
  const holder = engine.holding({ version: 1, tables });
  const names = Object.keys(tables);
  const all: Data = Object.fromEntries(names.map((name) => [name, [...(hers[name] ?? []), ...(rest[name] ?? [])]]));
  const compiled = (sql: string, options?: Options) => compile(sql, holder.policy, { rules, ...options });
  const leaksOf = (sql: string, movements: readonly Movement[]) =>
    movements.flatMap(({ purpose, leak }) => (leak ? `${purpose}: ${leak}, in ${short(sql)}` : []));

  async function ask(data: Data, sql: string, options?: Options): Promise<Value[][]> {
    await holder.load(data);
    return holder.query(sql, { rules, ...options });
  }

  return {
    compiled,
    withAnn: (sql: string, options?: Options) => ask(all, sql, options),
    withoutAnn: (sql: string, options?: Options) => ask(rest, sql, options),

    /** The answer with Ann and the answer without her are both as expected. */
    async alike(sql: string, options: Options, expected?: readonly (readonly Value[])[]): Promise<string[]> {
      const [a, b] = [show(await ask(all, sql, options)), show(await ask(rest, sql, options))];
      const agree = a === b && (expected === undefined || a === show(expected));
      return agree ? [] : [`${short(sql)} gave ${short(a)} with Ann and ${short(b)} without`];
    },

    /** Adding Ann moves some mechanism's input, and none further than was charged. Bounds are found without her. */
    async bounded(sql: string, options?: Options): Promise<string[]> {
      const movements = await measureSensitivity(compiled(sql, options), holder, rest, all);
      const isIdle = movements.every(({ ratio }) => ratio === 0);
      return [
        ...leaksOf(sql, movements),
        ...(isIdle ? [`Ann moves nothing, so nothing is tested, in ${short(sql)}`] : []),
      ];
    },

    /** How many groups Ann alone brings to the query's first mechanism. */
    async ownGroups(sql: string, options?: Options): Promise<number | undefined> {
      return (await measureSensitivity(compiled(sql, options), holder, rest, all))[0]?.newGroups;
    },

    /** Storing the same rows backwards moves no mechanism's input at all. */
    async orderless(sql: string, options?: Options): Promise<string[]> {
      const backwards = Object.fromEntries(names.map((name) => [name, all[name]?.toReversed() ?? []]));
      const movements = await measureSensitivity(compiled(sql, options), holder, all, backwards);
      const moved = movements.filter(({ ratio, newGroups }) => ratio !== 0 || newGroups > 0);
      return moved.map(({ purpose }) => `${purpose} depends on the order of the rows, in ${short(sql)}`);
    },

    /** Each query is refused with its code. */
    refuses(codes: Readonly<Record<string, string>>): string[] {
      return Object.entries(codes).flatMap(([sql, code]) => {
        try {
          compiled(sql);
          return `${sql} was not refused`;
        } catch (error) {
          return error instanceof HushqlError && error.code === code ? [] : `${sql} gave ${error}, not ${code}`;
        }
      });
    },
  };
}

export function show(rows: readonly (readonly Value[])[]): string {
  return JSON.stringify(rows);
}

export function short(text: string): string {
  return text.length > 200 ? `${text.slice(0, 100)} … ${text.slice(-100)}` : text;
}

/** SQL for 60,000 characters: `piece` over and over, for as long as `seed` has 240 letters `a`. */
export function longText(piece: string, seed = `'${'a'.repeat(240)}'`): string {
  return `replace(${seed}, 'a', '${piece.repeat(250 / [...piece].length)}')`;
}

import { type AggregateDef, builtinAggregates, builtinFunctions, type FunctionDef } from '@hushql/core';
import type { Rule } from '@hushql/rewriter';
import type { CompileOptions } from 'hushql';
import type { Importer } from '../context.ts';
import { type Exports, invalidModule, loadModule } from './load.ts';

type Plugins = Pick<CompileOptions, 'rules' | 'functions' | 'aggregates'>;

/** The method that an entry of each list must have. */
const METHODS = { rules: 'offers', functions: 'range', aggregates: 'range' } as const;

/** The built-in lists with the modules' entries added. Their rules come first, and so win ties. */
export async function loadPlugins(names: readonly string[], host: Importer): Promise<Plugins> {
  if (names.length === 0) return {};
  const rules: Rule[] = [];
  const functions = [...builtinFunctions];
  const aggregates = [...builtinAggregates];
  for (const name of new Set(names)) {
    const exports = await loadModule(name, host);
    if (!exports)
      throw invalidModule(name, 'was not found', 'give an installed package, or a path such as ./plugin.js');
    if (!Object.keys(METHODS).some((list) => list in exports)) {
      throw invalidModule(name, 'is no plug-in', 'export a list named `rules`, `functions` or `aggregates`');
    }
    const added = {
      functions: listOf<FunctionDef>(exports, 'functions', name),
      aggregates: listOf<AggregateDef>(exports, 'aggregates', name),
    };
    // Dialects know a function by its name, so a second `abs` would run as the first under its own ranges.
    const taken = new Set([...functions, ...aggregates].flatMap(namesOf));
    const clash = [...added.functions, ...added.aggregates].flatMap(namesOf).find((each) => taken.has(each));
    if (clash) throw invalidModule(name, `defines \`${clash}\`, which exists already`, 'give it another name');
    rules.push(...listOf<Rule>(exports, 'rules', name));
    functions.push(...added.functions);
    aggregates.push(...added.aggregates);
  }
  const { builtinRules } = await import('hushql');
  return { rules: [...rules, ...builtinRules], functions, aggregates };
}

function listOf<T>(exports: Exports, list: keyof typeof METHODS, name: string): readonly T[] {
  const entries = list in exports ? exports[list] : [];
  const isEntry = (entry?: Exports) => typeof entry?.name === 'string' && typeof entry[METHODS[list]] === 'function';
  if (Array.isArray(entries) && entries.every(isEntry)) return entries as readonly T[];
  const hint = `export a list whose entries each have a \`name\` and the method \`${METHODS[list]}\``;
  throw invalidModule(name, `has a faulty export \`${list}\``, hint);
}

function namesOf({ name, aliases = [] }: FunctionDef | AggregateDef): string[] {
  return [name, ...aliases];
}

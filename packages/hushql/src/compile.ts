import { type Expr, findColumn, HushqlError, type Named, type Query, type Relation, rel } from '@hushql/core';
import { bind } from '@hushql/parser';
import { type Policy, type PolicyInput, parsePolicy } from '@hushql/policy';
import { type Rewriting, rewriteRelation, UNIT } from '@hushql/rewriter';
import { builtinRules, catalogOf, marginOf } from '@hushql/rules';
import { type CompileOptions, checkChoice, settingsOf, weaknesses } from './options.ts';

/** A policy as `parsePolicy` gives it, or as it takes it: YAML, JSON or an object. */
export type PolicySource = Policy | PolicyInput | string;

/** Every stage of a rewrite short of the SQL text. */
export interface Compilation extends Omit<Rewriting, 'relation'> {
  readonly parsed: Query;
  readonly rewritten: Query;
  /** The positions of the result's columns that are the margin of the column before them. */
  readonly margins: readonly number[];
}

const PROPERTIES = ['published', 'private', 'public', 'synthetic', 'unit-preserving'];

/** Parses, binds and rewrites, as `rewrite` does, but writes no SQL. */
export function compile(sql: string, source: PolicySource, options: CompileOptions = {}): Compilation {
  const settings = settingsOf(options);
  const { rules = builtinRules, target = 'published', functions, aggregates, now } = options;
  checkChoice('target', target, PROPERTIES);
  const policy = policyOf(source);
  try {
    const parsed = bind(sql, catalogOf(policy), { functions, aggregates, now });
    const { relation, ...rewriting } = rewriteRelation(parsed.relation, { policy, rules, settings, target });
    const notices = [...weaknesses(rewriting.privacy), ...rewriting.notices];
    return { ...rewriting, notices, parsed, ...resultOf(parsed, relation) };
  } catch (error) {
    throw error instanceof HushqlError ? error.at({ source: sql }) : error;
  }
}

export function policyOf(source: PolicySource): Policy {
  const isParsed = (value: PolicySource): value is Policy => typeof value === 'object' && Array.isArray(value?.tables);
  return isParsed(source) ? source : parsePolicy(source);
}

/** The analyst's columns in their order, each followed by its margin, and no other hidden column but the unit. */
function resultOf(parsed: Query, relation: Relation): Pick<Compilation, 'rewritten' | 'margins'> {
  const shown: { readonly column: string; readonly name: string }[] = [];
  const margins: number[] = [];
  parsed.relation.columns.forEach(({ name: column }, i) => {
    const name = parsed.names[i] ?? column;
    shown.push({ column, name });
    if (!findColumn(relation, marginOf(column))) return;
    margins.push(shown.length);
    shown.push({ column: marginOf(column), name: `${name}_margin` });
  });
  if (findColumn(relation, UNIT)) shown.push({ column: UNIT, name: 'privacy_unit' });
  // The root Map holds the result's order, so it is rebuilt and not wrapped.
  const root = relation.kind === 'map' ? relation : rel.map(relation, rel.keep(relation));
  const byName = new Map(root.outputs.map((output) => [output.name, output]));
  const outputs = shown.flatMap(({ column }): Named<Expr> | [] => byName.get(column) ?? []);
  return { rewritten: { relation: rel.map(root.input, outputs, root), names: shown.map(({ name }) => name) }, margins };
}

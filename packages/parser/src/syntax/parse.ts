import type { Grammar, Node, Semantics } from 'ohm-js';
import * as ohm from 'ohm-js';
import { within } from '../errors.ts';
import type { Actions } from './actions.ts';
import { letterOf } from './alphabet.ts';
import { explainFailure } from './failure.ts';
import { operandActions } from './operand-actions.ts';
import { operatorActions } from './operator-actions.ts';
import { prescan } from './prescan.ts';
import { queryActions } from './query-actions.ts';
import { RECIPE } from './recipe.generated.ts';
import type { Token } from './tokens.ts';
import type { Query } from './tree.ts';

const actions: Actions = { ...queryActions, ...operatorActions, ...operandActions };

let loaded: { readonly grammar: Grammar; readonly semantics: Semantics } | undefined;

/** The syntax tree of one SELECT statement. Names and types are not checked. */
export function parse(sql: string): Query {
  return within(sql, () => {
    const tokens = prescan(sql);
    loaded ??= load();
    const match = loaded.grammar.match(tokens.map((token) => letterOf(token.symbol)).join(''));
    if (match.failed()) explainFailure(sql, tokens, match);
    return build(loaded.semantics(match) as unknown as Node, tokens) as Query;
  });
}

function load() {
  // Ohm's declarations leave this export out.
  const grammar = (ohm as unknown as { makeRecipe(recipe: string): Grammar }).makeRecipe(RECIPE);
  return { grammar, semantics: grammar.createSemantics() };
}

/** Walks the nodes itself, since an Ohm operation takes several stack frames for each. */
function build(node: Node, tokens: readonly Token[]): unknown {
  const { startIdx, endIdx } = node.source;
  if (node.isTerminal()) return tokens[startIdx];
  const parts: unknown[] = [];
  for (const child of node.children) parts.push(build(child, tokens));
  if (node.isIteration()) return node.isOptional() ? parts[0] : parts;
  const action = actions[node.ctorName];
  if (!action) return parts[0];
  const span = { start: tokens[startIdx]?.span.start ?? 0, end: tokens[endIdx - 1]?.span.end ?? 0 };
  return action(span, ...(parts as never[]));
}

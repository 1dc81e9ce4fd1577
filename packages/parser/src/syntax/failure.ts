import { nearest } from '@hushql/core';
import type { FailedMatchResult } from 'ohm-js';
import { quote, refuse } from '../errors.ts';
import { isReserved, symbolOf } from './alphabet.ts';
import type { Token } from './tokens.ts';
import { refuseByName } from './unsupported.ts';

const CLAUSE_WORDS = 'select distinct from where group order having limit offset join union between'.split(' ');

/** Says why the tokens do not match the grammar. */
export function explainFailure(sql: string, tokens: readonly Token[], match: FailedMatchResult): never {
  if (tokens.every((token) => token.symbol === ';')) {
    refuse('syntax-error', 'the query is empty', 'write one, such as SELECT count(*) FROM a_table', undefined);
  }
  const index = match.getRightmostFailurePosition();
  refuseByName(tokens, index);
  const token = tokens[index];
  const end = tokens.at(-1)?.span.end ?? 0;
  const found = token ? quote(sql.slice(token.span.start, token.span.end)) : 'end of the query';
  const expected = expectedSymbols(match);
  const wanted = describe(expected);
  return refuse(
    'syntax-error',
    `unexpected ${found}${wanted && `; expected ${wanted}`}`,
    hintFor(tokens, index, expected),
    token?.span ?? { start: end, end },
  );
}

function expectedSymbols(match: FailedMatchResult): Set<string> {
  const failures = (match as unknown as { getRightmostFailures(): { getText(): string }[] }).getRightmostFailures();
  return new Set(failures.flatMap((failure) => symbolOf(failure.getText().replace('"', '')) ?? []));
}

function describe(expected: ReadonlySet<string>): string {
  if (expected.has('case')) return 'an expression';
  const classes: Readonly<Record<string, string>> = {
    '<name>': 'a name',
    '<number>': 'a number',
    '<string>': 'a string',
  };
  const options = [...expected]
    .filter((symbol) => symbol in classes || !symbol.startsWith('<'))
    .map((symbol) => classes[symbol] ?? (/^\w/.test(symbol) ? symbol.toUpperCase() : quote(symbol)));
  if (options.length > 6) return '';
  return [options.slice(0, -1).join(', '), options.at(-1)].filter(Boolean).join(' or ');
}

function hintFor(tokens: readonly Token[], index: number, expected: ReadonlySet<string>): string {
  const [before, token] = [tokens[index - 1], tokens[index]];
  const depth = tokens
    .slice(0, index)
    .reduce((sum, { symbol }) => sum + Number(symbol === '(') - Number(symbol === ')'), 0);
  if (before?.text === '=' && token?.text === '=') return 'compare with a single =';
  if (expected.has('using')) return 'a JOIN needs ON or USING; write CROSS JOIN to pair all rows';
  if (before?.symbol === ',' && (!token || token.symbol === ')' || CLAUSE_WORDS.includes(token.symbol))) {
    return 'remove the comma before it';
  }
  // A misspelt keyword passes for an alias, and the match fails one token later.
  for (const word of [token, before]) {
    const close = word?.symbol === '<name>' && word.text.length > 3 ? nearest(word.text, CLAUSE_WORDS) : undefined;
    if (word && close && Math.abs(close.length - word.text.length) <= 1 && close[0] === word.text[0]) {
      return `did you mean ${close.toUpperCase()} for ${quote(word.text)}?`;
    }
  }
  if (!token) return depth > 0 ? 'a bracket is still open' : 'complete the query';
  if (token.symbol === ')' && depth === 0) return 'this bracket closes nothing';
  if (isReserved(token.symbol) && expected.has('<name>')) {
    return `something is missing before it; if it is a name, write "${token.text}" in double quotes`;
  }
  return 'look for a missing comma, operator or keyword just before it';
}

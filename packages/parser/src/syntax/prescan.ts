import { tooComplex } from '@hushql/core';
import { refuse } from '../errors.ts';
import { MAX_NESTING, MAX_SQL_BYTES, MAX_TOKENS, tooDeep } from '../limits.ts';
import { type Token, tokenize } from './tokens.ts';
import type { Literal } from './tree.ts';

/** The tokens for the grammar, once it is sure that matching them takes bounded time and stack. */
export function prescan(sql: string): Token[] {
  if (sql.length > MAX_SQL_BYTES || byteLength(sql) > MAX_SQL_BYTES) {
    const hint = 'shorten it, or keep long lists of values in a public table';
    refuse('query-too-long', `this query is longer than ${MAX_SQL_BYTES / 1024} KB`, hint, undefined);
  }
  const tokens = foldConstants(tokenize(sql));
  checkNesting(tokens);
  const excess = tokens[MAX_TOKENS];
  if (excess) throw tooComplex(`it has more than ${MAX_TOKENS} words and signs`).at({ span: excess.span });
  return tokens;
}

function byteLength(text: string): number {
  let bytes = 0;
  for (const character of text) {
    bytes += character.length === 2 ? 4 : character < '\u0080' ? 1 : character < '\u0800' ? 2 : 3;
  }
  return bytes;
}

/** END closes only a CASE and a bracket only a bracket, since `t.end` is a name and would otherwise hide a level. */
function checkNesting(tokens: readonly Token[]): void {
  const open: string[] = [];
  tokens.forEach(({ symbol, span }, i) => {
    const before = tokens[i - 1]?.symbol;
    const isName = before === '.' || before === 'as';
    if (symbol === '(' || symbol === '[' || (symbol === 'case' && !isName)) open.push(symbol);
    else if (open.at(-1) === 'case' ? symbol === 'end' && !isName : symbol === ')' || symbol === ']') open.pop();
    if (open.length > MAX_NESTING) tooDeep(span);
  });
}

/** Turns each bracketed list of constants after IN or VALUES into one token, which Ohm then steps over. */
function foldConstants(tokens: readonly Token[]): Token[] {
  const folded: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i] as Token;
    const list = token.symbol === '(' && expectsList(folded) ? readConstants(tokens, i) : undefined;
    if (list) {
      const span = { start: token.span.start, end: (tokens[list.close] as Token).span.end };
      const isRow = folded.at(-1)?.symbol !== 'in';
      folded.push({ symbol: '<constants>', text: isRow ? 'row' : 'in', span, constants: list.constants });
      i = list.close;
    } else folded.push(token);
  }
  return folded;
}

function expectsList(before: readonly Token[]): boolean {
  const [previous, last] = [before.at(-2), before.at(-1)?.symbol];
  return (
    last === 'in' ||
    last === 'values' ||
    (last === ',' && previous?.symbol === '<constants>' && previous.text === 'row')
  );
}

function readConstants(tokens: readonly Token[], open: number): { constants: Literal[]; close: number } | undefined {
  const constants: Literal[] = [];
  for (let i = open + 1; ; i += 2) {
    const minus = tokens[i]?.symbol === '-' ? tokens[i++] : undefined;
    const token = tokens[i];
    const literal = token && literalOf(token);
    if (!literal || (minus && literal.type !== 'number')) return undefined;
    constants.push(
      minus
        ? { ...literal, text: `-${literal.text}`, span: { start: minus.span.start, end: literal.span.end } }
        : literal,
    );
    const next = tokens[i + 1]?.symbol;
    if (next !== ',') return next === ')' ? { constants, close: i + 1 } : undefined;
  }
}

const LITERAL_TYPES: Readonly<Record<string, Literal['type']>> = {
  '<number>': 'number',
  '<string>': 'string',
  null: 'null',
  true: 'boolean',
  false: 'boolean',
};

export function literalOf({ symbol, text, span }: Token): Literal | undefined {
  const type = LITERAL_TYPES[symbol];
  return type && { kind: 'literal', type, text, span };
}

import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import type { Expr } from '../expr.ts';
import * as fn from './all.ts';
import { type Args, alike, badArgument, constant, constantText, defined, primitive } from './entry.ts';
import { bare, only } from './guards.ts';
import { characters, isAscii, valueByValue } from './strings.ts';

/** SQLite raises an error on a long pattern, and PostgreSQL recurses on each `%`. */
const MAX_PATTERN = 1000;
const BACKSLASH = '\\';

const signatures = [...alike(['text'], 2, 'boolean'), ...alike(['text'], 3, 'boolean')];

/** `%`, `_`, or a character with a backslash before it if it needs one. `undefined` for a pattern that is not valid. */
function tokensOf(pattern: string, mark: string): string[] | undefined {
  const tokens: string[] = [];
  let escaped = false;
  for (const character of pattern) {
    if (!escaped && character === mark) escaped = true;
    else {
      tokens.push(character === BACKSLASH || (escaped && '%_'.includes(character)) ? BACKSLASH + character : character);
      escaped = false;
    }
  }
  return escaped || characters(pattern).length > MAX_PATTERN ? undefined : tokens;
}

/** Only the last `%` is ever retried, so this takes quadratic time at worst. */
function matches(text: readonly string[], tokens: readonly string[]): boolean {
  let [i, j, star, resume] = [0, 0, -1, 0];
  while (i < text.length) {
    const token = tokens[j];
    if (token === '%') [star, resume] = [j++, i];
    else if (token === '_' || token?.replace(BACKSLASH, '') === text[i]) [i, j] = [i + 1, j + 1];
    else if (star >= 0) [i, j] = [++resume, star + 1];
    else return false;
  }
  return tokens.slice(j).every((token) => token === '%');
}

function check([, pattern, mark]: Args<Expr>): void {
  const known = constant(pattern);
  if (typeof known === 'string' && characters(known).length > MAX_PATTERN / 2) {
    throw badArgument(`a LIKE pattern can have at most ${MAX_PATTERN / 2} characters`, 'shorten it, or compare with =');
  }
  const character = mark ? constantText(mark, 'the escape of LIKE', "ESCAPE '!'") : BACKSLASH;
  if (characters(character).length > 1)
    throw badArgument('the escape of LIKE must be one character', "write ESCAPE '!'");
  if (character !== BACKSLASH) constantText(pattern, 'a LIKE pattern with its own escape', "LIKE '50!%' ESCAPE '!'");
}

/** A constant pattern with backslash as its escape, or NULL if it ends in the escape. */
function standard(pattern: Expr, mark: Expr | undefined): Expr {
  const known = constant(pattern);
  if (typeof known !== 'string') return pattern;
  return x.literal(tokensOf(known, String(constant(mark) ?? BACKSLASH))?.join('') ?? null, 'text');
}

export const like: FunctionDef = primitive({
  name: 'like',
  internal: true,
  signatures,
  check,
  range(domains, call) {
    const mark = String(constant(call.args[2]) ?? BACKSLASH);
    const apply = (text: string, pattern: string) => {
      const tokens = tokensOf(pattern, mark);
      return tokens ? matches(characters(text), tokens) : null;
    };
    const mayDangle = ([, patterns]: typeof domains) =>
      patterns.kind !== 'discrete' || !patterns.values?.every((pattern) => tokensOf(String(pattern), mark));
    return valueByValue(apply, mayDangle)(domains, call);
  },
  guard({ args: [text, pattern, mark] }) {
    if (pattern.kind === 'literal') return bare(like, 'boolean', [text, standard(pattern, mark)]);
    const size = x.call(fn.length, [pattern]);
    const trailing = x.sub(size, x.call(fn.length, [x.call(fn.rtrim, [pattern, BACKSLASH])]));
    const valid = only(pattern, x.le(size, MAX_PATTERN), x.eq(x.call(fn.remainder, [trailing, 2]), 0));
    return bare(like, 'boolean', [text, valid]);
  },
});

export const ilike = defined({
  name: 'ilike',
  internal: true,
  signatures,
  check,
  define({ args: [text, given, mark] }) {
    const pattern = standard(given, mark);
    const known = constant(pattern);
    const lowered =
      typeof known === 'string' && isAscii(known) ? x.literal(known.toLowerCase()) : x.call(fn.lower, [pattern]);
    return bare(like, 'boolean', [x.call(fn.lower, [text]), lowered]);
  },
});

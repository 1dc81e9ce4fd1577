import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import { type Domain, discrete } from '../domain.ts';
import type { Expr } from '../expr.ts';
import * as fn from './all.ts';
import { type Args, alike, badArgument, constant, defined, primitive } from './entry.ts';
import { bare, only } from './guards.ts';
import { characters, isAscii, longest, MAX_LENGTH, valueByValue } from './strings.ts';

const texts = (arity: number) => alike(['text'], arity);

export const length = primitive({
  name: 'length',
  aliases: ['char_length', 'character_length'],
  signatures: alike(['text'], 1, 'integer'),
  range: valueByValue((text: string) => characters(text).length),
});

function lengthOf(text: Expr): Expr {
  const known = constant(text);
  return typeof known === 'string' ? x.literal(characters(known).length) : x.call(length, [text]);
}

const mayBeTooLong = ([a, b]: Args<Domain>) => longest(a) + longest(b) > MAX_LENGTH;

export const concat_op: FunctionDef = primitive({
  name: 'concat_op',
  internal: true,
  stringifies: true,
  signatures: texts(2),
  range: valueByValue((a: string, b: string) => a + b, mayBeTooLong),
  guard({ args: [a, b] }, domains) {
    const fits = mayBeTooLong(domains) && x.le(x.add(lengthOf(a), lengthOf(b)), MAX_LENGTH);
    return bare(concat_op, 'text', b.kind === 'literal' ? [only(a, fits), b] : [a, only(b, fits)]);
  },
});

/** Joined as a balanced tree, since each level's guard reads its operands twice. */
function joined(parts: readonly Expr[]): Expr {
  if (parts.length <= 1) return parts[0] ?? x.literal('');
  const half = Math.ceil(parts.length / 2);
  return x.call(concat_op, [joined(parts.slice(0, half)), joined(parts.slice(half))]);
}

const MAX_ARGUMENTS = 100;

function check(args: readonly Expr[]): void {
  if (args.length > MAX_ARGUMENTS) throw badArgument(`at most ${MAX_ARGUMENTS} values can be joined`, 'join fewer');
}

export const concat = defined({
  name: 'concat',
  strict: false,
  stringifies: true,
  signatures: alike(['text'], 1, 'text', true),
  check,
  define: ({ args }) => joined(args.map((arg) => (typeof constant(arg) === 'string' ? arg : x.coalesce(arg, '')))),
});

export const concat_ws = defined({
  name: 'concat_ws',
  strict: false,
  stringifies: true,
  signatures: alike(['text'], 2, 'text', true),
  check,
  define({ args: [separator, ...parts] }) {
    const all = joined(parts.map((part) => x.when(x.isNull(part), '', joined([separator, part]))));
    return x.call(fn.substring, [all, x.add(lengthOf(separator), 1)]);
  },
});

function casing(name: string, apply: (text: string) => string) {
  const range = valueByValue((text: string) => (isAscii(text) ? apply(text) : undefined));
  return primitive({ name, signatures: texts(1), range });
}

export const upper = casing('upper', (text) => text.toUpperCase());
export const lower = casing('lower', (text) => text.toLowerCase());

export const reverse = primitive({
  name: 'reverse',
  signatures: texts(1),
  // Some engines keep a combining mark with its letter.
  range: valueByValue((text: string) => (isAscii(text) ? characters(text).reverse().join('') : undefined)),
});

export const ascii = primitive({
  name: 'ascii',
  signatures: alike(['text'], 1, 'integer'),
  range: valueByValue((text: string) => text.codePointAt(0) ?? 0),
});

export const md5 = primitive({ name: 'md5', signatures: texts(1), range: ([a]) => discrete(undefined, a.nullable) });

export const position = primitive({
  name: 'position',
  signatures: alike(['text'], 2, 'integer'),
  range: valueByValue((needle: string, haystack: string) =>
    haystack.includes(needle) ? characters(haystack.slice(0, haystack.indexOf(needle))).length + 1 : 0,
  ),
});

export const strpos = defined({
  name: 'strpos',
  signatures: alike(['text'], 2, 'integer'),
  define: ({ args: [haystack, needle] }) => x.call(position, [needle, haystack]),
});

export const starts_with = defined({
  name: 'starts_with',
  signatures: alike(['text'], 2, 'boolean'),
  define: ({ args: [text, prefix] }) => x.eq(x.call(position, [prefix, text]), 1),
});

function trim(name: string, arrange: (list: string[]) => string[]) {
  const def: FunctionDef = primitive({
    name,
    signatures: [...texts(1), ...texts(2)],
    range: valueByValue((text: string, unwanted: string = ' ') => {
      const list = arrange(characters(text));
      const first = list.findIndex((character) => !unwanted.includes(character));
      return isAscii(text) ? arrange(first < 0 ? [] : list.slice(first)).join('') : undefined;
    }),
    guard: ({ args: [text, unwanted] }) => bare(def, 'text', [text, unwanted ?? x.literal(' ')]),
  });
  return def;
}

export const ltrim = trim('ltrim', (list) => list);
export const rtrim = trim('rtrim', (list) => list.toReversed());

export const btrim = defined({
  name: 'btrim',
  aliases: ['trim'],
  signatures: [...texts(1), ...texts(2)],
  define: ({ args: [text, ...unwanted] }) => x.call(ltrim, [x.call(rtrim, [text, ...unwanted]), ...unwanted]),
});

function mayGrowTooLong([text, from, to]: Args<Domain>): boolean {
  const needles = from.kind === 'discrete' ? from.values : undefined;
  const shrinks = needles?.every((needle) => characters(String(needle)).length >= longest(to)) ?? longest(to) === 0;
  return !shrinks && !(longest(text) * longest(to) <= MAX_LENGTH);
}

export const replace: FunctionDef = primitive({
  name: 'replace',
  signatures: texts(3),
  range: valueByValue(
    (text: string, from: string, to: string) =>
      text.length * to.length > 4096 ? undefined : from === '' ? text : text.split(from).join(to),
    mayGrowTooLong,
  ),
  guard({ args: [text, from, to] }, domains) {
    const [before, after] = [lengthOf(from), lengthOf(to)];
    // Counting what deleting would remove gives the exact length, so NULL means that the result is too long.
    const removed = x.sub(lengthOf(text), lengthOf(bare(replace, 'text', [text, from, x.literal('')])));
    const grown = x.add(lengthOf(text), x.mul(x.div(removed, x.greatest(before, 1)), x.sub(after, before)));
    const fits = mayGrowTooLong(domains) && x.or(x.le(after, before), x.le(grown, MAX_LENGTH));
    return bare(replace, 'text', [only(text, fits), from, to]);
  },
});

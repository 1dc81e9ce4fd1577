import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import type { Expr } from '../expr.ts';
import { extent, mayBe } from '../ranges/numbers.ts';
import * as fn from './all.ts';
import { constant, defined, primitive, takes } from './entry.ts';
import { bare, only, unlessZero } from './guards.ts';
import { characters, valueByValue } from './strings.ts';

/** No text is longer, and every engine takes two of these added together. */
const FAR = 2 ** 30 - 1;

const clampNumber = (n: number, low: number, high: number) => Math.min(Math.max(n, low), high);

function clamped(count: Expr, low: number, high: number): Expr {
  const known = constant(count);
  if (known === undefined) return x.clamp(count, low, high);
  return known === null ? count : x.literal(clampNumber(Number(known), low, high));
}

export const substring: FunctionDef = primitive({
  name: 'substring',
  aliases: ['substr'],
  signatures: [takes(['text', 'integer'], 'text'), takes(['text', 'integer', 'integer'], 'text')],
  range: valueByValue(
    (text: string, start: number, count: number = Infinity) => {
      const end = clampNumber(start, -FAR, FAR) + (count === Infinity ? count : Math.min(count, 2 * FAR));
      return count < 0
        ? null
        : characters(text)
            .slice(Math.max(start, 1) - 1, Math.max(end, 1) - 1)
            .join('');
    },
    ([, , count]) => count !== undefined && extent(count)[0] < 0,
  ),
  guard({ args: [text, start, count] }, [, starts, counts]) {
    const from = clamped(start, 1, FAR);
    if (!count) return bare(substring, 'text', [text, from, x.literal(FAR)]);
    const wanted = only(count, extent(counts)[0] < 0 && x.ge(count, 0));
    // Places before the first character use up the count.
    const rest =
      extent(starts)[0] >= 1 ? wanted : x.add(clamped(wanted, 0, 2 * FAR), x.sub(clamped(start, -FAR, 1), 1));
    return bare(substring, 'text', [text, from, clamped(rest, 0, FAR)]);
  },
});

/** One result for a count that is not negative, and another for one that is. */
function bySign(count: Expr, counted: (n: Expr) => Expr, allBut: (n: Expr) => Expr): Expr {
  const n = clamped(count, -FAR, FAR);
  const known = constant(n);
  if (known === undefined) return x.when(x.lt(n, 0), allBut(n), counted(n));
  return Number(known) < 0 ? allBut(n) : counted(n);
}

const lengthOf = (text: Expr) => x.least(x.call(fn.length, [text]), FAR);

export const left = defined({
  name: 'left',
  signatures: [takes(['text', 'integer'], 'text')],
  range: valueByValue((text: string, n: number) => characters(text).slice(0, n).join('')),
  define: ({ args: [text, count] }) =>
    x.call(substring, [
      text,
      1,
      bySign(
        count,
        (n) => n,
        (n) => x.greatest(x.add(lengthOf(text), n), 0),
      ),
    ]),
});

export const right = defined({
  name: 'right',
  signatures: [takes(['text', 'integer'], 'text')],
  range: valueByValue((text: string, n: number) => (n === 0 ? '' : characters(text).slice(-n).join(''))),
  define: ({ args: [text, count] }) =>
    x.call(substring, [
      text,
      bySign(
        count,
        (n) => x.add(x.sub(lengthOf(text), n), 1),
        (n) => x.sub(1, n),
      ),
    ]),
});

export const split_part: FunctionDef = primitive({
  name: 'split_part',
  signatures: [takes(['text', 'text', 'integer'], 'text')],
  range: valueByValue(
    (text: string, delimiter: string, n: number) =>
      n === 0 ? null : ((delimiter === '' ? [text] : text.split(delimiter)).at(n > 0 ? n - 1 : n) ?? ''),
    ([, , n]) => mayBe(n, 0),
  ),
  guard({ args: [text, delimiter, n] }, [, delimiters, places]) {
    const place = unlessZero(clamped(n, -FAR, FAR), places);
    if (delimiters.kind === 'discrete' && delimiters.values?.includes('') === false) {
      return bare(split_part, 'text', [text, delimiter, place]);
    }
    // Without a delimiter the text is its only part.
    const unsplit = x.and(x.eq(delimiter, ''), x.isNotNull(text), x.ne(n, 0));
    return x.when(
      unsplit,
      x.when(x.isIn(n, [1, -1]), text, ''),
      bare(split_part, 'text', [text, x.nullif(delimiter, ''), place]),
    );
  },
});

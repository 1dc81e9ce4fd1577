import { call, type Operand, type Spelling, type Sql, sql } from '@hushql/render';

// ClickHouse computes a function on what lies beneath a NULL as well, which is often the very value that a guard took
// away. So a function that can fail gets a harmless value in its place, and the NULL is put back afterwards.
function strict(args: readonly Operand[], body: Sql): Sql {
  const tests = args.filter(({ constant }) => (constant ?? null) === null).map((arg) => sql`${arg} IS NULL`);
  return tests.length > 0 ? sql`if(${sql.join(tests, sql` OR `)}, NULL, ${body})` : body;
}
const orEmpty = (text: Sql) => sql`ifNull(${text}, '')`;
const charactersOf = (text: Sql) => sql`ngrams(${orEmpty(text)}, 1)`;

/** `trimLeft` takes only constant bytes. The first character that is not trimmed cannot occur any earlier. */
function trimmed(text: Sql, characters: Sql): Sql {
  const first = sql`arrayExcept(${charactersOf(text)}, ${charactersOf(characters)})[1]`;
  return sql`if(${first} = '', '', substring(${text}, greatest(position(${text}, ${first}), 1)))`;
}

const regex = (pattern: Operand, flags: Operand, group = '?:') =>
  sql.lit(`(${group}(?s${String(flags.constant).includes('i') ? 'i' : ''}:${pattern.constant}))`);

export const text: Readonly<Record<string, Spelling>> = {
  // PostgreSQL maps each character to one character, where ClickHouse turns ß into SS, and a final Σ into ς.
  upper(value) {
    const each = sql`arrayMap(c -> if(lengthUTF8(upperUTF8(c)) = 1, upperUTF8(c), c), ${charactersOf(value)})`;
    return sql`if(length(${value}) = lengthUTF8(${value}) OR ${value} IS NULL, upper(${value}), arrayStringConcat(${each}))`;
  },
  lower: (value) => sql`lowerUTF8(replaceAll(replaceAll(${value}, 'Σ', 'σ'), 'İ', 'i'))`,
  length: (value) => sql`toInt64(lengthUTF8(${value}))`,
  reverse: call('reverseUTF8'),
  md5: (value) => sql`lower(hex(MD5(${value})))`,
  ascii: (value) => sql`toInt64(reinterpretAsUInt32(convertCharset(leftUTF8(${value}, 1), 'UTF-8', 'UTF-32LE')))`,
  position: (needle, haystack) => sql`toInt64(positionUTF8(${haystack}, ${needle}))`,
  substring: (value, start, count) =>
    strict([start, count], sql`substringUTF8(${value}, ifNull(${start}, 1), ifNull(${count}, 0))`),
  ltrim: (value, characters) => strict([value, characters], trimmed(value, characters)),
  rtrim: (value, characters) =>
    strict([value, characters], sql`reverseUTF8(${trimmed(sql`reverseUTF8(${value})`, characters)})`),
  replace: call('replaceAll'),
  // The separator has to be a constant, and no UTF-8 text holds the byte FF.
  split_part(value, delimiter, n) {
    const parts = sql`splitByString(unhex('FF'), ${orEmpty(sql`replaceAll(${value}, ${delimiter}, unhex('FF'))`)})`;
    return strict([value, delimiter, n], sql`${parts}[ifNull(${n}, 1)]`);
  },

  // ClickHouse keeps a backslash that comes before anything but %, _ and a backslash.
  like(value, pattern) {
    const needless = String.raw`(\\[%_\\])|\\`;
    if (typeof pattern.constant === 'string') {
      return sql`(${value} LIKE ${sql.lit(pattern.constant.replace(new RegExp(needless, 'g'), '$1'))})`;
    }
    return strict(
      [pattern],
      sql`(${value} LIKE replaceRegexpAll(${orEmpty(pattern)}, ${sql.lit(needless)}, ${sql.lit('\\1')}))`,
    );
  },
  regexp_like: (value, pattern, flags) => sql`match(${value}, ${regex(pattern, flags)})`,
  // `extract` gives the first group, and '' where there is no match.
  regexp_substr: (value, pattern, flags) =>
    sql`if(match(${value}, ${regex(pattern, flags)}), extract(${value}, ${regex(pattern, flags, '')}), NULL)`,
  regexp_replace(value, pattern, replacement, flags) {
    if (!String(flags.constant).includes('g'))
      return call('replaceRegexpOne')(value, regex(pattern, flags), replacement);
    // After an empty match the engine moves on by one byte, and so would match again inside a character. Such a
    // replacement is found by the bytes FE and FF around it, which no UTF-8 text holds, and taken out.
    const marked = sql`replaceRegexpAll(${value}, ${regex(pattern, flags)}, concat(unhex('FE'), ${replacement}, unhex('FF')))`;
    const pieces = sql`splitByString(unhex('FE'), ${orEmpty(marked)})`;
    const halves = sql`arrayMap(p -> splitByString(unhex('FF'), p), ${pieces})`;
    const kept = sql`if(bitAnd(reinterpretAsUInt8(h[-1]), 192) = 128, h[-1], arrayStringConcat(h))`;
    return strict([value], sql`arrayStringConcat(arrayMap(h -> ${kept}, ${halves}))`);
  },
};

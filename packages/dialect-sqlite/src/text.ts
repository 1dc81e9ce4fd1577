import { type Operand, type Spelling, type Sql, sql } from '@hushql/render';
import { done, rest, step, walk } from './walk.ts';

const first = sql`substr(${rest}, 1, 1)`;

/** The accented Latin, Greek, Cyrillic and Armenian letters. SQLite itself changes the case of ASCII only. */
const ALPHABETS = [
  [0xb5, 0x17f],
  [0x1a0, 0x1b0],
  [0x218, 0x21b],
  [0x386, 0x3ce],
  [0x400, 0x4ff],
  [0x531, 0x586],
  [0x1ea0, 0x1ef9],
] as const;

function casing(name: 'upper' | 'lower', change: (letter: string) => string): Spelling {
  let table: readonly [string, string] | undefined;
  function letters(): readonly [string, string] {
    const changed = ALPHABETS.flatMap(([low, high]) =>
      Array.from({ length: high - low + 1 }, (_, i) => String.fromCodePoint(low + i)),
    )
      // ß has no capital of one letter, and İ loses its dot.
      .filter((letter) => change(letter) !== letter && (change(letter).length === 1 || letter === 'İ'));
    return [changed.join(''), changed.map((letter) => change(letter)[0]).join('')];
  }
  return (text) => {
    table ??= letters();
    const ascii = sql`${sql.raw(name)}(${text})`;
    const letter = sql`substr(${first} || ${sql.lit(table[1])}, 1 + instr(${sql.lit(table[0])}, ${first}), 1)`;
    return sql`CASE WHEN ${text} GLOB '*[^ -~]*' THEN ${walk(ascii, sql`${done} || ${letter}`)} ELSE ${ascii} END`;
  };
}

/** LIKE ignores case in SQLite, and GLOB does not. */
function glob(pattern: Operand): Sql {
  if (typeof pattern.constant === 'string') {
    const translated = pattern.constant.replace(/\\?(.)/gsu, (token, character: string) => {
      if (token === '%' || token === '_') return token === '%' ? '*' : '?';
      return '*?['.includes(character) ? `[${character}]` : character;
    });
    return sql.lit(translated);
  }
  const length = sql`(1 + (${first} = '\\'))`;
  const character = sql`substr(${rest}, ${length}, 1)`;
  const token = sql`CASE WHEN ${first} = '%' THEN '*' WHEN ${first} = '_' THEN '?' WHEN instr('*?[', ${character}) THEN '[' || ${character} || ']' ELSE ${character} END`;
  return walk(pattern, sql`${done} || ${token}`, length);
}

function splitPart(text: Sql, delimiter: Sql, n: Sql): Sql {
  const count = sql`(length(${text}) - length(replace(${text}, ${delimiter}, ''))) / length(${delimiter}) + 1`;
  const wanted = sql`${step} = CASE WHEN ${n} < 0 THEN ${count} + 1 + ${n} ELSE ${n} END`;
  // The last part has no delimiter after it.
  const size = sql`coalesce(nullif(instr(${rest}, ${delimiter}), 0) - 1, length(${rest}))`;
  const whole = sql`CASE WHEN ${delimiter} <> '' AND ${n} <> 0 THEN ${text} END`;
  return walk(
    whole,
    sql`CASE WHEN ${wanted} THEN substr(${rest}, 1, ${size}) ELSE ${done} END`,
    sql`${size} + length(${delimiter})`,
  );
}

export const textFunctions: Readonly<Record<string, Spelling | null>> = {
  upper: casing('upper', (letter) => letter.toUpperCase()),
  lower: casing('lower', (letter) => letter.toLowerCase()),
  reverse: (text) => walk(text, sql`${first} || ${done}`),
  length: (text) => sql`length(${text})`,
  ascii: (text) => sql`CASE ${text} WHEN '' THEN 0 ELSE unicode(${text}) END`,
  position: (needle, haystack) => sql`instr(${haystack}, ${needle})`,
  substring: (text, start, count) => sql`substr(${text}, ${start}, ${count})`,
  // With nothing to replace, SQLite does not look at the replacement.
  replace: (text, from, to) => sql`CASE WHEN ${to} IS NOT NULL THEN replace(${text}, ${from}, ${to}) END`,
  split_part: splitPart,
  like: (text, pattern) => sql`(${text} GLOB ${glob(pattern)})`,
  md5: null,
  regexp_like: null,
  regexp_substr: null,
  regexp_replace: null,
};

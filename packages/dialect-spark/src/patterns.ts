import { HushqlError } from '@hushql/core';
import { infix, type Operand, type Spelling, type Sql, sql } from '@hushql/render';

/** An escape, a bracketed class, the opening of a group, or any other character. */
const TOKEN = /\\.|\[(?:\\.|[^\]])*\]|\(\?:|./gsu;

/** The pattern in Java's syntax, whose $ would also match before a final newline. */
function translate(pattern: Operand, flags: Operand): string {
  const tokens = String(pattern.constant).match(TOKEN) ?? [];
  refuseRecursion(tokens);
  const body = tokens.map((token) => (token === '$' ? String.raw`\z` : token)).join('');
  return `(?s${String(flags.constant).includes('i') ? 'iu' : ''}:${body})`;
}

/**
 * Java recurses whenever one repeat of a group is longer than the last, as it is when `(a.)*` meets letters and emoji
 * in turn. One long value would overflow the stack, and the error would tell.
 */
function refuseRecursion(tokens: readonly string[]): void {
  const opened: number[] = [];
  for (const [i, token] of tokens.entries()) {
    if (token.startsWith('(')) opened.push(i);
    if (token !== ')') continue;
    const anyWidth = tokens.slice(opened.pop(), i).some((inner) => /^(\.|\\[DWS]|\[\^|\[.*[^\0-\uffff])/su.test(inner));
    if (!anyWidth || !/^([*+]|\{\d+,\})/.test(tokens.slice(i + 1).join(''))) continue;
    throw new HushqlError({
      code: 'unsupported-on-engine',
      message: 'the spark dialect cannot repeat without limit a group that holds `.` or a negated class',
      hint: 'give the repeat a limit, as in (a.){0,100}',
    });
  }
}

/** From a LIKE pattern to a regular expression that never goes back past a `%`. */
const LIKE_EDITS = [
  [String.raw`(?s)\\(.)|([^%_])`, String.raw`\\Q$1$2\\E`],
  [String.raw`(?<!\\Q)_`, '.'],
  [String.raw`(?<!\\Q)%`, ')(?>.*?'],
] as const;

export const matching: Readonly<Record<string, Spelling>> = {
  // Spark's LIKE takes exponential time in the number of %, and fails on a backslash before an ordinary character.
  like(text, pattern) {
    if (typeof pattern.constant === 'string' && !/\\|%.*%.*%/s.test(pattern.constant))
      return infix('LIKE')(text, pattern);
    const body = LIKE_EDITS.reduce<Sql>(
      (before, [from, to]) => sql`regexp_replace(${before}, ${sql.lit(from)}, ${sql.lit(to)})`,
      pattern,
    );
    return sql`(${text} RLIKE concat(${sql.lit(String.raw`(?s)\A(?>`)}, ${body}, ${sql.lit(String.raw`\z)`)}))`;
  },

  regexp_like: (text, pattern, flags) => sql`(${text} RLIKE ${sql.lit(translate(pattern, flags))})`,

  // Spark's regexp_substr gives NULL for a match that is empty.
  regexp_substr(text, pattern, flags) {
    const java = sql.lit(translate(pattern, flags));
    return sql`CASE WHEN ${text} RLIKE ${java} THEN regexp_extract(${text}, ${java}, 0) END`;
  },

  regexp_replace(text, pattern, replacement, flags) {
    const java = translate(pattern, flags);
    // Spark replaces every match. Anchored, with what comes before it as group 1, there is only the first.
    const shift = String(flags.constant).includes('g') ? 0 : 1;
    // A digit is escaped, or Java would read it as part of the number of a group before it.
    const written = String(replacement.constant).replace(/\\([1-9])|\\\\|[$0-9]/g, (all, group?: string) =>
      group === undefined ? `\\${all.at(-1)}` : `$${Number(group) + shift}`,
    );
    const [from, to] = shift ? [String.raw`\A((?s:.*?))${java}`, `$1${written}`] : [java, written];
    return sql`regexp_replace(${text}, ${sql.lit(from)}, ${sql.lit(to)})`;
  },
};

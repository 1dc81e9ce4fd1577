import { type Operand, type Spelling, type Sql, sql } from '@hushql/render';
import { REGEX_GUARD } from './settings.ts';

const CLASSES: Readonly<Record<string, string>> = { d: '0-9', w: 'A-Za-z0-9_', s: ' \\t-\\r' };
const TOKEN = /\[\^?(?:\\.|[^\]\\])+\]|\\.|[$^]/gsu;

/** The pattern as PostgreSQL reads it: a dot takes a newline, `$` is the very end, and `\w` is ASCII. */
function translated(pattern: Operand, start = '\\A'): string {
  return String(pattern.constant).replace(TOKEN, (token) => {
    if (token === '^' || token === '$') return token === '^' ? start : '\\z';
    if (token.startsWith('['))
      return token.replace(/\\(.)/gsu, (escaped, letter: string) => CLASSES[letter] ?? escaped);
    const members = CLASSES[token.slice(1).toLowerCase()];
    return members ? `[${/[A-Z]/.test(token) ? '^' : ''}${members}]` : token;
  });
}

function flagged(pattern: string, flags: Operand): Sql {
  const text = sql.lit(`(?s${String(flags.constant).includes('i') ? 'i' : ''})${pattern}`);
  return sql`/*!80017 if(TRUE, */ ${text} /*!80017 , ${sql.raw(REGEX_GUARD)}) */`;
}

function mayBeEmpty(pattern: Operand): boolean {
  const skeleton = String(pattern.constant).replace(TOKEN, (token) => (token === '^' || token === '$' ? '' : 'x'));
  return new RegExp(`^(?:${skeleton})$`).test('');
}

/** MariaDB names a group `\1` and MySQL `$1`. Groups are numbered `shift` higher. */
function replacement(text: string, shift: number): Sql {
  const written = (mark: string) =>
    text.replace(/\\(.)|[$]/gs, (token, next = '') => {
      if (token === '$') return mark === '$' ? '\\$' : token;
      return next === '\\' ? token : `${mark}${Number(next) + shift}`;
    });
  const hex = (plain: string) =>
    Array.from(new TextEncoder().encode(plain), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const [maria, mysql] = ['\\', '$'].map((mark) => hex(shift > 0 ? `${mark}1${written(mark)}` : written(mark)));
  return sql.raw(`CAST(/*M! _utf8mb4 x'${maria}' */ /*!80017 _utf8mb4 x'${mysql}' */ AS CHAR)`);
}

export const regexFunctions: Readonly<Record<string, Spelling>> = {
  regexp_like: (text, pattern, flags) => sql`(${text} REGEXP ${flagged(translated(pattern), flags)})`,
  regexp_substr(text, pattern, flags) {
    const regex = flagged(translated(pattern), flags);
    return sql`CASE WHEN ${text} REGEXP ${regex} THEN regexp_substr(${text}, ${regex}) END`;
  },
  // The engine replaces every match, and MariaDB stops at one that is empty.
  regexp_replace(text, pattern, given, flags) {
    const wanted = String(given.constant);
    if (String(flags.constant).includes('g')) {
      if (mayBeEmpty(pattern)) return undefined;
      return sql`regexp_replace(${text}, ${flagged(translated(pattern), flags)}, ${replacement(wanted, 0)})`;
    }
    if (/\\9/.test(wanted)) return undefined;
    // A match from a character put in front happens once, and is never empty.
    const once = flagged(`\\A(~.*?)(?:${translated(pattern, '(?<=\\A~)')})`, flags);
    return sql`substring(regexp_replace(concat('~', ${text}), ${once}, ${replacement(wanted, 1)}), 2)`;
  },
};

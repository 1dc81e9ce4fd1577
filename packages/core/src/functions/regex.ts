import * as x from '../build/x.ts';
import type { FunctionDef } from '../catalogue.ts';
import { anyValue, withNull } from '../domain.ts';
import type { Expr } from '../expr.ts';
import * as fn from './all.ts';
import { alike, badArgument, constant, constantText, primitive } from './entry.ts';
import { bare, only } from './guards.ts';
import { checkPattern } from './pattern.ts';
import { longest, MAX_LENGTH } from './strings.ts';

const groupsIn = (pattern: Expr) => checkPattern(constantText(pattern, 'a regular expression', "name ~ '^A'"));

/** The flags in one spelling. Of `i` and `c` the last one counts. */
function flagsOf(flags: Expr | undefined, allowed: string): Expr {
  const text = flags ? constantText(flags, 'the flags of a regular expression', "'i'") : '';
  const unknown = [...text].find((flag) => !allowed.includes(flag));
  if (unknown) throw badArgument(`the flag \`${unknown}\` is not supported here`, `use ${[...allowed].join(' or ')}`);
  return x.literal(`${text.includes('g') ? 'g' : ''}${text.lastIndexOf('i') > text.lastIndexOf('c') ? 'i' : ''}`);
}

function search(name: string, type: 'boolean' | 'text') {
  const def: FunctionDef = primitive({
    name,
    signatures: [...alike(['text'], 2, type), ...alike(['text'], 3, type)],
    check([, pattern, flags]) {
      groupsIn(pattern);
      flagsOf(flags, 'ic');
    },
    range: ([text]) => withNull(anyValue(type), text.nullable || type === 'text'),
    guard: ({ args: [text, pattern, flags] }) => bare(def, type, [text, pattern, flagsOf(flags, 'ic')]),
  });
  return def;
}

export const regexp_like = search('regexp_like', 'boolean');
export const regexp_substr = search('regexp_substr', 'text');

/** The longest text whose result is sure to fit. At worst there is a match at every place, the end included. */
function room(replacement: Expr, flags: Expr | undefined): number {
  const text = String(constant(replacement));
  if (text === '') return Infinity;
  const references = text.match(/\\[1-9]/g)?.length ?? 0;
  const perCharacter = String(constant(flags)).includes('g') ? text.length : references;
  return Math.floor((MAX_LENGTH - text.length) / (perCharacter + 1));
}

export const regexp_replace: FunctionDef = primitive({
  name: 'regexp_replace',
  signatures: [...alike(['text'], 3), ...alike(['text'], 4)],
  check([, pattern, replacement, flags]) {
    const groups = groupsIn(pattern);
    flagsOf(flags, 'gic');
    for (const [text, next = ''] of constantText(replacement, 'a replacement', "'\\1'").matchAll(/\\(.?)/gsu)) {
      if (next !== '\\' && !(/^[1-9]$/.test(next) && Number(next) <= groups)) {
        throw badArgument(
          `\`${text}\` in the replacement names no group`,
          'write \\1 to \\9 for a (group), and \\\\ for a backslash',
        );
      }
    }
  },
  range: ([text], { args }) => withNull(anyValue('text'), text.nullable || longest(text) > room(args[2], args[3])),
  guard({ args: [text, pattern, replacement, flags] }, [texts]) {
    const most = room(replacement, flags);
    const held = only(text, longest(texts) > most && x.le(x.call(fn.length, [text]), most));
    return bare(regexp_replace, 'text', [held, pattern, replacement, flagsOf(flags, 'gic')]);
  },
});

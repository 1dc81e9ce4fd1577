import { badArgument } from './entry.ts';

const MAX_LENGTH = 1000;
const MAX_REPEAT = 255;
/** A backtracking engine can take the text's length to the power of the loops, times two for each choice. */
const MAX_LOOPS = 6;
const MAX_CHOICES = 12;

const ESCAPE = /\\[dDwWsSnrt!-/:-@[-`{-~ ]/y;
const CLASS = /\[\^?((?:[^\\[\]]|\\[dwsnrt!-/:-@[-`{-~ ])+)\]/uy;
const QUANTIFIER = /[*+?]|\{(\d+)(,(\d*))?\}/y;
const CONTROL: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

const SUBSET = 'patterns may use . [a-z] [^a-z] \\d \\w \\s ^ $ | (…) (?:…) * + ? {m,n}, and \\ before punctuation';

interface Part {
  /** How many characters it has once counted repeats are written out. */
  size: number;
  /** It can match in more than one way. */
  varies: boolean;
  branches?: boolean;
}

/** Refuses a pattern that engines read differently, or may take exponential time on. Returns how many groups it captures. */
export function checkPattern(pattern: string): number {
  const refuse = (what: string, hint = SUBSET) => badArgument(`this regular expression ${what}`, hint);
  if (pattern.length > MAX_LENGTH) throw refuse(`is longer than ${MAX_LENGTH} characters`, 'shorten it');
  let [at, groups, loops, choices] = [0, 0, 0, 0];
  const take = (token: RegExp) => {
    token.lastIndex = at;
    const match = token.exec(pattern);
    if (match) at = token.lastIndex;
    return match;
  };

  const outer: Part[] = [];
  let group: Part = { size: 0, varies: false };
  while (at < pattern.length) {
    let atom: Part = { size: 1, varies: false };
    if (take(/[$^]/y)) continue;
    if (take(/\|/y)) {
      if (!group.branches) choices++;
      group = { ...group, varies: true, branches: true };
      continue;
    }
    const opened = take(/\(\?:|\((?![?*])/y);
    if (opened) {
      if (opened[0] === '(') groups++;
      outer.push(group);
      group = { size: 0, varies: false };
      continue;
    }
    if (take(/\)/y)) {
      const parent = outer.pop();
      if (!parent) throw refuse('has a `)` without a `(`', 'write \\) for the character itself');
      [atom, group] = [group, parent];
    } else {
      const members = take(CLASS)?.[1];
      if (members !== undefined && !isPlainClass(members))
        throw refuse(`has a class that engines read differently: [${members}]`);
      if (members === undefined && !take(ESCAPE) && !take(/[^\\()[{*+?]/uy)) {
        throw refuse(`uses \`${pattern.slice(at, at + 3)}\`, which is not valid or not the same on every engine`);
      }
    }

    const quantifier = take(QUANTIFIER);
    if (quantifier) {
      const [least, most] = repeats(quantifier);
      const count = most === Infinity ? least : most;
      if (least > most || count > MAX_REPEAT)
        throw refuse(`has a bad count, ${quantifier[0]}`, `count upward, to at most ${MAX_REPEAT}`);
      if (most > 1 && (atom.varies || atom.size === 0)) {
        throw refuse(
          'repeats a group that can match in several ways, which can take exponential time',
          'repeat a class instead, as in [ab]+ for (a|b)+',
        );
      }
      if (most - least > 1) loops++;
      else if (most > least) choices++;
      atom = { size: atom.size * Math.max(count, 1), varies: atom.varies || most > least };
    }
    group = { ...group, size: group.size + atom.size, varies: group.varies || atom.varies };
  }
  if (outer.length > 0) throw refuse('has a `(` without a `)`', 'write \\( for the character itself');
  if (loops > MAX_LOOPS || choices > MAX_CHOICES || group.size > MAX_LENGTH) {
    throw refuse(
      'could take too long to match',
      `use at most ${MAX_LOOPS} repeats and ${MAX_CHOICES} optional or alternative parts`,
    );
  }
  return groups;
}

function repeats([text, least, comma, most]: RegExpExecArray): readonly [number, number] {
  if (least === undefined) return [text === '+' ? 1 : 0, text === '?' ? 1 : Infinity];
  return [Number(least), comma === undefined ? Number(least) : most ? Number(most) : Infinity];
}

/** Ranges run upward between two characters, a `-` of its own comes first or last, and nothing reads as set syntax. */
function isPlainClass(members: string): boolean {
  if (/&&|--|^\^|^([:.=]).*\1$/su.test(members)) return false;
  const items = members.match(/\\.|./gsu) ?? [];
  const code = (item = '') =>
    /^\\[dws]$/.test(item)
      ? Number.NaN
      : ((item[0] === '\\' ? (CONTROL[item.slice(1)] ?? item.slice(1)) : item).codePointAt(0) ?? 0);
  return items.every((item, i) => {
    if (item !== '-' || i === 0 || i === items.length - 1) return true;
    return code(items[i - 1]) <= code(items[i + 1]) && (i < 3 || items[i - 2] !== '-');
  });
}

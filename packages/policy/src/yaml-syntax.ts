import { Composer, type CST, Lexer, type ParsedNode, Parser } from 'yaml';
import { MAX_DEPTH, MAX_LENGTH, TOO_DEEP } from './limits.ts';
import { invalid, printable } from './place.ts';

const SYNTAX_HINT = 'check the indentation and brackets here, and quote text that holds `:`, `#`, `,` or `*`';

/** What comes along when a policy is pasted from a page. YAML's own message for these points elsewhere. */
const PASTED: readonly (readonly [RegExp, string, string])[] = [
  [/^```/m, 'a Markdown fence', 'remove the lines of backticks'],
  [/\/\/(?<=^ {0,80}..)/m, 'a `//` comment', 'start a comment with `#`'],
  [/\u00a0(?<=(?:^ {0,80}|\w:).)/m, 'a no-break space', 'replace it with an ordinary space'],
];

/** The syntax tree of one YAML document, of which JSON is a special case. */
export function parseYaml(source: string): ParsedNode | null {
  if (source.length > MAX_LENGTH) {
    const hint = 'share repeated columns through anchors, or keep long lists of values in public tables';
    throw invalid(`the policy is longer than ${MAX_LENGTH} characters`, hint, source, { start: 0, end: 0 });
  }
  // The core schema keeps `NO` and dates as text, even under a `%YAML 1.1` directive. The library's check for
  // duplicate keys is quadratic, and takes `1` and `01` for the same name.
  const composer = new Composer({ schema: 'core', resolveKnownTags: false, merge: false, uniqueKeys: false });
  keepFirstProblemOnly(composer);
  const [document, second] = composer.compose(tokens(source), true, source.length);
  const problem = document?.errors[0] ?? document?.warnings[0];
  if (problem) {
    for (const [pattern, what, hint] of PASTED) {
      const start = source.search(pattern);
      if (start >= 0) throw invalid(`not valid YAML or JSON: ${what}`, hint, source, { start, end: start + 1 });
    }
    const [start, end] = problem.pos;
    throw invalid(`not valid YAML or JSON: ${printable(problem.message, 200)}`, SYNTAX_HINT, source, { start, end });
  }
  if (second) {
    const [start] = second.range;
    throw invalid('a second document starts here', 'put all tables in one document', source, { start, end: start });
  }
  return document?.contents ?? null;
}

/** Stops at deep nesting while the parser is still a loop: the composer recurses. */
function* tokens(source: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source)) {
    const start = parser.offset;
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    if (parser.stack.length > MAX_DEPTH) throw invalid(...TOO_DEEP, source, { start, end: parser.offset });
  }
  yield* parser.end();
}

/**
 * The composer builds an Error for every fault, which takes seconds for a long run of stray commas, and has no option
 * against it. Should its private handler be renamed, this only stops saving time.
 */
function keepFirstProblemOnly(composer: Composer): void {
  const report: (...problem: unknown[]) => void = Reflect.get(composer, 'onError');
  let reported = false;
  Reflect.set(composer, 'onError', (...problem: unknown[]) => {
    if (!reported) report(...problem);
    reported = true;
  });
}

import { writeFileSync } from 'node:fs';
import { compileGrammar } from './compile-grammar.ts';

writeFileSync(
  new URL('../src/syntax/recipe.generated.ts', import.meta.url),
  `// Generated from sql.ohm by \`pnpm --filter @hushql/parser generate\`. Do not edit.
export const RECIPE: string =
  '${compileGrammar()}';
`,
);

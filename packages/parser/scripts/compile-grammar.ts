import { readFileSync } from 'node:fs';
import { grammar } from 'ohm-js';
import { letterOf } from '../src/syntax/alphabet.ts';

/** sql.ohm as an Ohm recipe over the token alphabet. A recipe loads without parsing the grammar again. */
export function compileGrammar(): string {
  const source = readFileSync(new URL('../src/syntax/sql.ohm', import.meta.url), 'utf8');
  const lettered = source.replace(/"([^"\n]+)"/g, (_, symbol: string) => {
    const letter = letterOf(symbol);
    if (!letter) throw new Error(`"${symbol}" is not in alphabet.ts`);
    return `"${letter}"`;
  });
  const recipe: unknown = JSON.parse((grammar(lettered) as unknown as { toRecipe(): string }).toRecipe());
  return JSON.stringify(recipe, (key, value) =>
    (key === 'source' && typeof value === 'string') || key === 'sourceInterval' ? undefined : value,
  );
}

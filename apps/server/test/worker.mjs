// A rewriter on the sources, with a rule that fills the memory for `clip: 14` and throws for `clip: 15`.
import { register } from 'tsx/esm/api';

register();
const { answerJobs } = await import('../src/rewriting/worker.ts');
const { builtinRules } = await import('hushql');
const { default: dialect } = await import('@hushql/dialect-duckdb');

const costly = {
  name: 'cost-much',
  offers(_node, { settings }) {
    const kept = [];
    while (settings.clip === 14) kept.push(Array(10_000).fill(0.5));
    if (settings.clip === 15) throw new Error('a detail for the operator');
    return [];
  },
};

await answerJobs(() => ({ dialect, rules: [costly, ...builtinRules] }));

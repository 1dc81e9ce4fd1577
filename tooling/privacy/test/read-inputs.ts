import { readFileSync } from 'node:fs';
import { HushqlError, parsePolicy, rewrite } from 'hushql';

// Run by bounds.test.ts in a process with little memory. It prints what became of each input, and the CPU time it took.

const { policy, inputs } = JSON.parse(readFileSync(0, 'utf8'));

function outcomeOf(kind, text) {
  try {
    if (kind === 'sql') rewrite(text, policy, { synthetic: 'never' });
    else parsePolicy(text);
    return 'accepted';
  } catch (error) {
    return error instanceof HushqlError && error.fault === 'input' ? error.code : `crashed: ${error}`;
  }
}

for (const [kind, text] of inputs) {
  const start = process.cpuUsage();
  const outcome = outcomeOf(kind, text);
  console.log(JSON.stringify({ outcome, seconds: process.cpuUsage(start).user / 1e6 }));
}

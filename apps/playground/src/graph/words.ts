import type { RewrittenNode } from 'hushql';
import type { Step } from './cards.ts';

export const CAPTIONS: Readonly<Record<Step, string>> = {
  Ranges:
    'The query as a graph of Relations, from its tables down to its result, with the values each column can take.',
  Set: 'Each node is set every rule that applies to it. A rule needs a property of each input, and gives one.',
  Eliminate: 'A rule is eliminated where no rule of an input gives what it needs.',
  Select: 'One rule is selected for each node, so that the result can be published. Real data is preferred to a twin.',
  Rewritten: 'The selected rules, applied: rows get their owner, each person’s sums are clipped, and noise is added.',
};

export const MEANINGS: Readonly<Record<RewrittenNode['property'], string>> = {
  'unit-preserving': 'each row is one person’s',
  unprotected: 'not yet released',
  private: 'released with noise',
  published: 'made of safe parts',
  public: 'no one’s data',
  synthetic: 'made up',
};

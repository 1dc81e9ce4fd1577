import type { Notice } from '@hushql/core';
import { draftPolicy } from '@hushql/inspect/draft';
import { type Policy, parsePolicy, rewrite } from 'hushql';
import { attempt, type Outcome } from '../problem.ts';
import { analyse } from './analyse.ts';
import { DIALECTS } from './dialects.ts';
import { layOut } from './layout.ts';
import type { Request } from './messages.ts';
import { peopleOf } from './people.ts';

export interface Rendering {
  readonly sql: string;
  readonly notices: readonly Notice[];
}

/** What the worker does for the page. */
export const api = {
  readPolicy: (text: string) => attempt(() => parsePolicy(text), 'policy'),
  analyse: underPolicy(analyse),
  people: underPolicy(peopleOf),
  dialects: () => Object.keys(DIALECTS),
  render: underPolicy(({ sql, epsilon, delta }, policy, dialect: string): Rendering => {
    const { statements, script } = rewrite(sql, policy, { epsilon, delta, dialect: DIALECTS[dialect] });
    return { sql: statements.map((statement) => `${statement};\n`).join('\n'), notices: script.notices };
  }),
  draft: (...args: Parameters<typeof draftPolicy>) => attempt(() => draftPolicy(...args)),
  layOut,
};

function underPolicy<Rest extends unknown[], T>(work: (request: Request, policy: Policy, ...rest: Rest) => T) {
  return (request: Request, ...rest: Rest): Outcome<T> => {
    const policy = attempt(() => parsePolicy(request.policy), 'policy');
    return policy.failure ? policy : attempt(() => work(request, policy.value, ...rest), 'sql');
  };
}

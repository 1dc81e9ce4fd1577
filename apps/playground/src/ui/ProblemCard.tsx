import type { ComponentChildren } from 'preact';
import type { Failure } from '../problem.ts';
import { Prose } from './Prose.tsx';

export function ProblemCard({
  failure,
  children,
}: {
  readonly failure: Failure;
  readonly children?: ComponentChildren;
}) {
  return (
    <div class="problem" role="alert">
      <p>
        <b>
          <Prose text={failure.message} />
        </b>
      </p>
      <p>
        <Prose text={failure.hint} />
      </p>
      <p class="problem-code">
        <span>{failure.code}</span>
        {children}
      </p>
    </div>
  );
}

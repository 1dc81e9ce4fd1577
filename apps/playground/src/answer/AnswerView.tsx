import type { Analysis } from '../compiler/messages.ts';
import { JobStatus } from '../ui/JobStatus.tsx';
import { Notices } from '../ui/Notices.tsx';
import { ProblemCard } from '../ui/ProblemCard.tsx';
import { Spending } from '../ui/Spending.tsx';
import { answerJob, runQuery } from './job.ts';
import { Results } from './Results.tsx';

export function AnswerView({ analysis }: { readonly analysis: Analysis }) {
  const { status, value, failure } = answerJob.state.value;
  const running = status === 'running';
  return (
    <div class="view" aria-busy={running}>
      <div class="toolbar">
        <Spending explanation={analysis.explanation} />
        <JobStatus job={answerJob} />
        <button type="button" class="primary" onClick={runQuery} aria-keyshortcuts="Control+Enter Meta+Enter">
          Run again
        </button>
      </div>
      {failure && <ProblemCard failure={failure} />}
      {value ? (
        <div class={value.analysis === analysis ? 'stack' : 'stack outdated'}>
          <Results answer={value} />
        </div>
      ) : (
        running && <p class="empty">The answer is on its way. The graph, the SQL and the budget are ready now.</p>
      )}
      <Notices notices={analysis.explanation.notices} />
    </div>
  );
}

import { useState } from 'preact/hooks';
import { isNumeric, measuresOf } from '../answer/cells.ts';
import type { Analysis } from '../compiler/messages.ts';
import { significant } from '../format.ts';
import { JobStatus } from '../ui/JobStatus.tsx';
import { ProblemCard } from '../ui/ProblemCard.tsx';
import { everyoneJob, RUNS, runWithEveryone, runWithout, withoutJob } from './job.ts';
import { Spread } from './Spread.tsx';

export function GuaranteeView({ analysis }: { readonly analysis: Analysis }) {
  const [person, setPerson] = useState('');
  const { epsilon, delta } = analysis.explanation.privacy;
  if (epsilon === 0) return <p class="empty">This query reads nobody’s rows, so every run gives the same answer.</p>;
  if (!measuresOf(analysis.columns).some(isNumeric)) {
    return <p class="empty">This answer has no number to follow from run to run. Add one, such as count(*).</p>;
  }

  const factor = Math.exp(epsilon);
  const states = [everyoneJob.state.value, withoutJob.state.value];
  const [first, ...others] = states.flatMap(({ value }) => value ?? []);
  const stop = () => {
    everyoneJob.stop();
    withoutJob.stop();
  };

  function compare(event: Event) {
    event.preventDefault();
    const status = states[0]?.status;
    if (status !== 'running' && status !== 'done') runWithEveryone(analysis);
    runWithout(analysis, person.trim());
  }

  return (
    <div class="view" aria-busy={states.some(({ status }) => status === 'running')}>
      <p class="lead">
        Remove all of any one person’s rows, and no answer becomes more than{' '}
        <b>
          e<sup>ε</sup>
          {Number.isFinite(factor) && ` = ${significant(factor)}`} times
        </b>{' '}
        as likely or as unlikely{delta > 0 && `, but for a chance of δ = ${significant(delta)}`}. The closer that factor
        is to 1, the less an answer tells of whether that person is in the data.
      </p>
      <form class="toolbar" onSubmit={compare}>
        <button type="button" class="primary" onClick={() => runWithEveryone(analysis)}>
          Run {RUNS} times
        </button>
        <button type="submit">Run without one person</button>
        <input
          type="text"
          class="person"
          aria-label="Id of the person to remove"
          placeholder="Their id (optional)"
          title="Left empty, it is whoever has most rows in the query"
          value={person}
          onInput={(event) => setPerson(event.currentTarget.value)}
        />
        <JobStatus job={{ state: (states[1]?.status === 'running' ? withoutJob : everyoneJob).state, stop }} />
      </form>
      {states.map(({ failure }) => failure && <ProblemCard failure={failure} />).find(Boolean)}
      {first ? (
        <>
          <Spread analysis={analysis} samples={[first, ...others]} />
          <p class="muted">
            The more the two shapes overlap, the less one answer reveals. Many answers together do reveal more, which is
            why every real run is charged to a budget.
          </p>
        </>
      ) : (
        <p class="empty">Run the query {RUNS} times to see how its answers spread. Then take one person out.</p>
      )}
    </div>
  );
}

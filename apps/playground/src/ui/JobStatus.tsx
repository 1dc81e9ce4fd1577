import { engineReady } from '../database/queue.ts';
import type { Job } from '../state/job.ts';

/** Says what a job is doing, and offers to stop it. */
export function JobStatus({ job }: { readonly job: Pick<Job<unknown>, 'state' | 'stop'> }) {
  const { status } = job.state.value;
  return (
    <span class="job" role="status">
      {status === 'stopped' && 'Stopped'}
      {status === 'running' && (
        <span class="job-running">
          {engineReady.value ? 'Running…' : 'Loading DuckDB…'}
          <button type="button" onClick={job.stop}>
            Stop
          </button>
        </span>
      )}
    </span>
  );
}

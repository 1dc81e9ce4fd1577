import { MAX_ROWS } from '../compiler/messages.ts';
import { isNumeric, measuresOf } from './cells.ts';
import type { Answer } from './job.ts';
import { PairedTable } from './PairedTable.tsx';
import { Plots } from './Plots.tsx';
import { pairRows } from './pair.ts';
import { RowsTable } from './RowsTable.tsx';

const MAX_PLOTS = 6;

export function Results({ answer }: { readonly answer: Answer }) {
  const { analysis } = answer;
  const { columns } = analysis;
  const { provenance } = analysis.explanation;
  const [released, truth] = [answer.released.slice(0, MAX_ROWS), answer.truth.slice(0, MAX_ROWS)];
  const measures = measuresOf(columns);
  const isCut = Math.max(answer.released.length, answer.truth.length) > MAX_ROWS;
  const note = isCut && <p class="muted">Only the first {MAX_ROWS} rows of each answer are shown.</p>;

  if (provenance === 'public' || measures.length === 0) {
    return (
      <>
        <div class="side-by-side">
          <RowsTable columns={columns} rows={released} caption={`The ${provenance} answer`} />
          {provenance !== 'public' && (
            <RowsTable columns={columns} rows={truth} caption="The true answer, not private" isTruth />
          )}
        </div>
        {note}
      </>
    );
  }

  const pairs = pairRows(analysis, released, truth);
  if (pairs.length === 0) return <p class="empty">Neither the {provenance} answer nor the true one has any rows.</p>;
  const plotted = measures.filter(isNumeric).slice(0, MAX_PLOTS);
  return (
    <>
      <div class={columns.length <= 2 && plotted.length === 1 ? 'side-by-side' : 'stack'}>
        <PairedTable columns={columns} pairs={pairs} heading={provenance} />
        {plotted.length > 0 && <Plots pairs={pairs} measures={plotted} heading={provenance} />}
      </div>
      {note}
    </>
  );
}

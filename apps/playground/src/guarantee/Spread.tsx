import { useState } from 'preact/hooks';
import { isNumeric, labelOf, measuresOf } from '../answer/cells.ts';
import { pairRows } from '../answer/pair.ts';
import type { Analysis } from '../compiler/messages.ts';
import type { Removal } from '../database/remove.ts';
import { counted } from '../format.ts';
import { Histogram, type World } from './Histogram.tsx';
import type { Sample } from './job.ts';
import { Summary } from './Summary.tsx';
import { seriesOf } from './series.ts';

interface Props {
  readonly analysis: Analysis;
  readonly samples: readonly [Sample, ...Sample[]];
}

/** The runs of one cell of the answer, which the visitor picks. */
export function Spread({ analysis, samples }: Props) {
  const [chosen, setChosen] = useState({ index: -1, key: '' });
  const measures = measuresOf(analysis.columns).filter(isNumeric);
  const groups = pairRows(analysis, [], samples[0].truth);
  const measure = measures.find(({ index }) => index === chosen.index) ?? measures[0];
  const group = groups.find(({ key }) => key === chosen.key) ?? groups[0];
  if (!measure || !group) return <p class="empty">The true answer has no rows.</p>;

  const worlds = samples.map((sample): World => {
    const { removal } = sample;
    return {
      id: removal ? 'without' : 'everyone',
      label: removal ? `Without ${whoIs(removal)}` : 'Everyone',
      ...seriesOf(analysis, sample, group.key, measure.index),
    };
  });
  return (
    <>
      <div class="toolbar">
        <div class="row">
          <select
            aria-label="Column"
            value={measure.index}
            onChange={(event) => setChosen({ ...chosen, index: Number(event.currentTarget.value) })}
          >
            {measures.map(({ name, index }) => (
              <option value={index}>{name}</option>
            ))}
          </select>
          {group.names.length > 0 && (
            <select
              aria-label="Group"
              value={group.key}
              onChange={(event) => setChosen({ ...chosen, key: event.currentTarget.value })}
            >
              {groups.map((each) => (
                <option value={each.key}>{labelOf(each)}</option>
              ))}
            </select>
          )}
        </div>
        <p class="legend">
          {worlds.map(({ id }) => (
            <span class={`key-${id}`}>{id === 'everyone' ? 'everyone' : 'without one person'}</span>
          ))}
          <span class="key-truth-line">true, not private</span>
        </p>
      </div>
      <Histogram worlds={worlds} whole={measure.type === 'integer'} />
      <Summary worlds={worlds} column={measure} />
    </>
  );
}

function whoIs({ idName, id, rows }: Removal): string {
  return idName === 'row' ? `row ${id}` : `${idName} ${id} (${counted(rows, 'row')})`;
}

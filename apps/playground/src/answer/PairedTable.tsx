import type { AnswerColumn } from '../compiler/messages.ts';
import { showValue } from '../format.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { type Measure, measuresOf, showMeasured } from './cells.ts';
import type { Pair } from './pair.ts';

interface Props {
  readonly columns: readonly AnswerColumn[];
  readonly pairs: readonly Pair[];
  /** What to call the answer: private, or synthetic. */
  readonly heading: string;
}

/** Each measured value beside its true one. */
export function PairedTable({ columns, pairs, heading }: Props) {
  const measures = measuresOf(columns);
  return (
    <Scroller label="Answer">
      <table class="data">
        <thead>
          <tr>
            {columns.map(({ name, measured }) => measured || <th rowSpan={2}>{name}</th>)}
            {measures.map(({ name }) => (
              <th colSpan={2} class="group" scope="colgroup">
                {name}
              </th>
            ))}
          </tr>
          <tr class="sub">
            {measures.map(() => (
              <>
                <th class="number released">{heading}</th>
                <th class="number truth">true, not private</th>
              </>
            ))}
          </tr>
        </thead>
        <tbody>
          {pairs.map((pair) => (
            <tr key={pair.key}>
              {pair.names.map((name) => (
                <th scope="row" class={name === null ? 'null' : undefined}>
                  {showValue(name)}
                </th>
              ))}
              {measures.map((measure) => (
                <Cells pair={pair} measure={measure} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Cells({ pair, measure }: { readonly pair: Pair; readonly measure: Measure }) {
  const cell = pair.released?.[measure.index];
  const truth = pair.truth?.[measure.index];
  const margin = cell?.margin;
  const shownMargin = margin && (measure.type === 'integer' ? Math.ceil(margin) : margin);
  return (
    <>
      <td class="number released">
        {cell ? <b>{showMeasured(cell.value, margin, measure)}</b> : <i>not shown</i>}
        {shownMargin ? <span class="margin"> ± {showMeasured(shownMargin, margin, measure)}</span> : null}
      </td>
      <td class="number truth">{truth === undefined ? <i>no such row</i> : showMeasured(truth, margin, measure)}</td>
    </>
  );
}

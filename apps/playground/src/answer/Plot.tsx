import { Axis, Gridlines, type Scale, scaleOver } from '../ui/Axis.tsx';
import { labelOf, type Measure, numberIn } from './cells.ts';
import type { Pair } from './pair.ts';

interface Marks {
  readonly value: number | undefined;
  readonly margin: number;
  readonly truth: number | undefined;
}

/** One measure for each group: the released value with its error bar, and the true value. */
export function Plot({ pairs, measure }: { readonly pairs: readonly Pair[]; readonly measure: Measure }) {
  const rows = pairs.map((pair) => ({
    label: labelOf(pair),
    value: numberIn(pair.released?.[measure.index]?.value),
    margin: pair.released?.[measure.index]?.margin ?? 0,
    truth: numberIn(pair.truth?.[measure.index]),
  }));
  const ends = rows.flatMap(({ value, margin, truth }) => [
    ...(value === undefined ? [] : [value - margin, value + margin]),
    ...(truth === undefined ? [] : [truth]),
  ]);
  const scale = scaleOver(ends, measure.type === 'integer');
  return (
    <figure class="plot">
      <figcaption>{measure.name}</figcaption>
      <div class="plot-rows" role="img" aria-label={`Plot of ${measure.name}. The table has its values.`}>
        {rows.map((row) => (
          <>
            <span title={row.label}>{row.label}</span>
            <Row marks={row} scale={scale} />
          </>
        ))}
        <span />
        <Axis scale={scale} />
      </div>
    </figure>
  );
}

function Row({ marks: { value, margin, truth }, scale }: { readonly marks: Marks; readonly scale: Scale }) {
  return (
    <svg class="plot-row" aria-hidden="true">
      <Gridlines scale={scale} />
      {truth !== undefined && <circle class="mark-truth" cx={scale.at(truth)} cy="50%" r="6.5" />}
      {value !== undefined && margin > 0 && (
        <g class="error-bar">
          <line x1={scale.at(value - margin)} x2={scale.at(value + margin)} y1="50%" y2="50%" />
          {[value - margin, value + margin].map((end) => (
            <line x1={scale.at(end)} x2={scale.at(end)} y1="35%" y2="65%" />
          ))}
        </g>
      )}
      {value !== undefined && <circle class="mark-released" cx={scale.at(value)} cy="50%" r="3.5" />}
    </svg>
  );
}

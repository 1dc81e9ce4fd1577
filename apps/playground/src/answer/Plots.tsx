import type { Measure } from './cells.ts';
import { Plot } from './Plot.tsx';
import type { Pair } from './pair.ts';

const MAX_ROWS = 30;

interface Props {
  readonly pairs: readonly Pair[];
  readonly measures: readonly Measure[];
  /** What to call the answer: private, or synthetic. */
  readonly heading: string;
}

export function Plots({ pairs, measures, heading }: Props) {
  const hasMargins = pairs.some(({ released }) => released?.some(({ margin }) => margin));
  return (
    <div class="stack tight">
      <div class="plots">
        {measures.map((measure) => (
          <Plot pairs={pairs.slice(0, MAX_ROWS)} measure={measure} />
        ))}
      </div>
      <p class="legend">
        <span class="key-released">{hasMargins ? `${heading}, with its 95% interval` : heading}</span>
        <span class="key-truth">true, not private</span>
        {pairs.length > MAX_ROWS && <span>the first {MAX_ROWS} rows</span>}
      </p>
    </div>
  );
}

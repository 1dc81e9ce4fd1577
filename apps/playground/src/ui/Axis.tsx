import { scaleLinear } from 'd3-scale';

export interface Scale {
  /** A CSS or SVG percentage of the plot's width, so that a plot needs no measuring. */
  at(value: number): string;
  readonly ticks: readonly number[];
  label(tick: number): string;
}

const TICKS = 4;

/** A scale over all the values, with a little room at each end. */
export function scaleOver(values: readonly number[], whole = false): Scale {
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const room = (high - low || Math.abs(high) || 1) * 0.06;
  const scale = scaleLinear([low - room, high + room], [0, 100]);

  // `200k` is short, but `200.0001k` is no help.
  const format = scale.tickFormat(TICKS, high - low >= 1e5 ? '~s' : ',~f');
  return {
    at: (value) => `${scale(value)}%`,
    ticks: scale.ticks(TICKS).filter((tick) => !whole || Number.isInteger(tick)),
    label: (tick) => (tick === 0 ? '0' : format(tick)),
  };
}

export function Gridlines({ scale }: { readonly scale: Scale }) {
  return scale.ticks.map((tick) => <line class="grid" x1={scale.at(tick)} x2={scale.at(tick)} y1="0" y2="100%" />);
}

export function Axis({ scale }: { readonly scale: Scale }) {
  return (
    <svg class="axis" aria-hidden="true">
      {scale.ticks.map((tick) => (
        <text x={scale.at(tick)} y="15">
          {scale.label(tick)}
        </text>
      ))}
    </svg>
  );
}

import { Axis, Gridlines, type Scale, scaleOver } from '../ui/Axis.tsx';
import { type Bins, binsOver, countsIn, type Series } from './series.ts';

export interface World extends Series {
  readonly id: 'everyone' | 'without';
  readonly label: string;
}

/** The bars of the first world rise from the middle and those of the second hang from it, on the same scales. */
export function Histogram({ worlds, whole }: { readonly worlds: readonly World[]; readonly whole: boolean }) {
  const values = worlds.flatMap((world) => [...world.values, ...(world.truth === undefined ? [] : [world.truth])]);
  if (values.length === 0) return <p class="empty">No run gave a number for this group.</p>;
  const bins = binsOver(values, whole);
  const scale = scaleOver([bins.start, bins.start + bins.count * bins.width], whole);
  const tallest = Math.max(10, ...worlds.flatMap((world) => countsIn(bins, world.values)));
  return (
    <div class="histogram" role="img" aria-label="Histogram of the runs. The table below sums it up.">
      {worlds.map((world, i) => (
        <Bars key={world.id} world={world} bins={bins} scale={scale} tallest={tallest} hanging={i > 0} />
      ))}
      <Axis scale={scale} />
    </div>
  );
}

interface BarsProps {
  readonly world: World;
  readonly bins: Bins;
  readonly scale: Scale;
  readonly tallest: number;
  readonly hanging: boolean;
}

function Bars({ world, bins, scale, tallest, hanging }: BarsProps) {
  const width = `${Number.parseFloat(scale.at(bins.start + bins.width)) - Number.parseFloat(scale.at(bins.start))}%`;
  return (
    <svg class={`bars ${world.id}`} aria-hidden="true">
      <Gridlines scale={scale} />
      {countsIn(bins, world.values).map((count, bin) => {
        const height = (82 * count) / tallest;
        const x = scale.at(bins.start + bin * bins.width);
        return count > 0 && <rect x={x} width={width} y={`${hanging ? 0 : 100 - height}%`} height={`${height}%`} />;
      })}
      {world.truth !== undefined && (
        <line class="truth-line" x1={scale.at(world.truth)} x2={scale.at(world.truth)} y1="0" y2="100%" />
      )}
    </svg>
  );
}

import type { Layout, Point } from '../compiler/layout.ts';

const ARROW = 7;

export function Edges({ layout: { width, height, edges } }: { readonly layout: Layout }) {
  return (
    <svg class="edges" width={width} height={height} aria-hidden="true">
      {edges.map((points) => {
        const { x, y } = points.at(-1) ?? { x: 0, y: 0 };
        return (
          <>
            <path d={curveThrough([...points.slice(0, -1), { x, y: y - ARROW }])} />
            <polygon points={`${x - 4},${y - ARROW} ${x + 4},${y - ARROW} ${x},${y}`} />
          </>
        );
      })}
    </svg>
  );
}

/** A curve that passes each point heading straight down. */
function curveThrough(points: readonly Point[]): string {
  const steps = points.map(({ x, y }, i) => {
    const from = points[i - 1];
    if (!from) return `M${x},${y}`;
    const middle = (from.y + y) / 2;
    return `C${from.x},${middle} ${x},${middle} ${x},${y}`;
  });
  return steps.join(' ');
}

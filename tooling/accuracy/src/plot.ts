import { intervalOf, type Ratio } from './ratio.ts';

export interface Point {
  readonly name: string;
  readonly epsilon: number;
  readonly ratio: Ratio;
}

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [760, 210, 30, 70, 22];
const COLOURS = ['#c2571a', '#1f66b3', '#2f7d4f'];

/** An SVG picture with a line for each query: its ratios and their intervals, on a logarithmic scale. */
export function plot(points: readonly Point[]): string {
  const epsilons = [...new Set(points.map(({ epsilon }) => epsilon))];
  const names = [...new Set([...points].sort((a, b) => b.ratio.value - a.ratio.value).map(({ name }) => name))];
  const ends = points.flatMap(({ ratio }) => intervalOf(ratio)).filter((end) => end > 0 && end < Infinity);
  const low = Math.floor(Math.log10(Math.min(0.5, ...ends)));
  const high = Math.ceil(Math.log10(Math.max(2, ...ends)));
  const x = (ratio: number) => {
    const place = (Math.min(Math.max(Math.log10(ratio), low), high) - low) / (high - low);
    return (LEFT + place * (WIDTH - LEFT - RIGHT)).toFixed(1);
  };
  const bottom = TOP + names.length * ROW;
  const colourOf = (epsilon: number) => COLOURS[epsilons.indexOf(epsilon) % COLOURS.length];

  const grid = Array.from({ length: high - low + 1 }, (_, i) => Number(`1e${low + i}`)).flatMap((tick) => [
    `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? '#222' : '#ddd'}"/>`,
    `<text x="${x(tick)}" y="${bottom + 16}" text-anchor="middle">${tick}</text>`,
  ]);
  const labels = names.map(
    (name, i) => `<text x="${LEFT - 10}" y="${TOP + i * ROW + 15}" text-anchor="end">${name}</text>`,
  );
  const marks = points.flatMap(({ name, epsilon, ratio }) => {
    const y = TOP + (names.indexOf(name) + (epsilons.indexOf(epsilon) + 1) / (epsilons.length + 1)) * ROW;
    const [from, to] = intervalOf(ratio);
    return [
      `<path d="M${x(from)} ${y.toFixed(1)}H${x(to)}" stroke="${colourOf(epsilon)}"/>`,
      `<circle cx="${x(ratio.value)}" cy="${y.toFixed(1)}" r="3" fill="${colourOf(epsilon)}"/>`,
    ];
  });
  const legend = epsilons.map(
    (epsilon, i) => `<text x="${LEFT + i * 90}" y="${TOP - 14}" fill="${colourOf(epsilon)}">● ε = ${epsilon}</text>`,
  );
  const title = 'Median error of hushql over that of the best peer';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 50}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="28" font-size="15">${title}</text>`,
    ...[legend, grid, labels, marks].flat(),
    `<text x="${x(1)}" y="${bottom + 38}" text-anchor="end">← hushql is more accurate</text>`,
    '</svg>\n',
  ].join('\n');
}

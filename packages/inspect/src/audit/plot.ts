import type { Profile } from './profile.ts';

const [WIDTH, HEIGHT] = [720, 460];
const AREA = { left: 70, right: 690, top: 104, bottom: 390 };
const COLOURS = { ink: '#1f2933', faint: '#616e7c', grid: '#e4e7eb', measured: '#1864ab', forbidden: '#c92a2a' };

type Point = readonly [epsilon: number, delta: number];

/** A privacy profile as a self-contained SVG picture. It holds no text from the query or the data. */
export function plotProfile({ epsilon, delta, confidence, points, refuted }: Profile): string {
  // Below its own ε, a claim allows what randomised response gives.
  const allowedAt = (at: number) =>
    at >= epsilon
      ? delta
      : 1 - ((1 - delta) * (Math.exp(-epsilon) + Math.exp(at - epsilon))) / (1 + Math.exp(-epsilon));
  const most = 2 * epsilon;
  const deltas = ticksTo(Math.min(1, 1.1 * Math.max(allowedAt(0), ...points.map(({ high }) => high))));
  const top = deltas.at(-1) ?? 1;
  const across = (at: number) => (AREA.left + ((AREA.right - AREA.left) * at) / most).toFixed(1);
  const up = (at: number) => (AREA.bottom - ((AREA.bottom - AREA.top) * Math.min(at, top)) / top).toFixed(1);
  const path = (list: readonly Point[]) => list.map(([e, d]) => `${across(e)},${up(d)}`).join(' ');
  const curve = (side: 'low' | 'delta' | 'high') => points.map((point): Point => [point.epsilon, point[side]]);
  const limit = Array.from({ length: 129 }, (_, i): Point => [(most * i) / 128, allowedAt((most * i) / 128)]);

  const verdict = `The runs ${refuted ? 'refute' : 'do not refute'} ε = ${short(epsilon)}, δ = ${short(delta)}`;
  const dashed = `fill="none" stroke="${COLOURS.forbidden}" stroke-width="1.5" stroke-dasharray="6 4"`;
  const solid = `fill="none" stroke="${COLOURS.measured}" stroke-width="2"`;
  const band = `fill="${COLOURS.measured}" fill-opacity="0.18"`;
  const [middle, legend] = [(AREA.left + AREA.right) / 2, AREA.top - 22];
  const parts = [
    `<title>Privacy profile. ${verdict}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(AREA.left, 30, verdict, `font-size="18" font-weight="bold"${refuted ? ` fill="${COLOURS.forbidden}"` : ''}`),
    text(
      AREA.left,
      52,
      'A band wholly above the dashed line shows a fault. This plot is not private.',
      `fill="${COLOURS.faint}"`,
    ),
    `<path d="M${AREA.left} ${legend - 4}h24" ${solid}/>`,
    text(AREA.left + 30, legend, 'measured δ'),
    `<rect x="${AREA.left + 135}" y="${legend - 10}" width="24" height="12" ${band}/>`,
    text(AREA.left + 165, legend, `${confidence * 100}% bounds`),
    `<path d="M${AREA.left + 275} ${legend - 4}h24" ${dashed}/>`,
    text(AREA.left + 305, legend, 'the most that the claim allows'),
    ...deltas.flatMap((at) => [
      `<path d="M${AREA.left} ${up(at)}H${AREA.right}" stroke="${COLOURS.grid}"/>`,
      text(AREA.left - 8, Number(up(at)) + 4, short(at), 'text-anchor="end"'),
    ]),
    ...[0, 0.5, 1, 1.5, 2].flatMap((part) => [
      `<path d="M${across(part * epsilon)} ${AREA.top}V${AREA.bottom + 5}" stroke="${COLOURS.grid}"/>`,
      text(Number(across(part * epsilon)), AREA.bottom + 22, short(part * epsilon), 'text-anchor="middle"'),
    ]),
    text(middle, HEIGHT - 22, 'ε', 'text-anchor="middle" font-size="16"'),
    text(14, (AREA.top + AREA.bottom) / 2, 'δ', 'font-size="16"'),
    `<polygon points="${path([...curve('high'), ...curve('low').toReversed()])}" ${band}/>`,
    `<polyline points="${path(curve('delta'))}" ${solid}/>`,
    `<polyline points="${path(limit)}" ${dashed}/>`,
    `<circle cx="${across(epsilon)}" cy="${up(delta)}" r="4.5" fill="${COLOURS.forbidden}"/>`,
  ];
  const size = `width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`;
  const style = `font-family="sans-serif" font-size="13" fill="${COLOURS.ink}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" ${size} ${style}>\n${parts.join('\n')}\n</svg>\n`;
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y.toFixed(1)}" ${attributes}>${content}</text>`;
}

function short(value: number): string {
  const rounded = Number(value.toPrecision(4));
  return rounded !== 0 && rounded < 1e-3 ? rounded.toExponential() : String(rounded);
}

/** Round numbers from 0 to at least `most`. */
function ticksTo(most: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(most / 6));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade * 6 >= most) ?? 10);
  return Array.from({ length: Math.ceil(most / step - 1e-9) + 1 }, (_, i) => i * step);
}

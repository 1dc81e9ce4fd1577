import { figure } from '@hushql/bench';
import { intervalOf, type Ratio } from './ratio.ts';

export function percent(share: number): string {
  return `${figure(share * 100, 2)}%`;
}

export function withInterval(ratio: Ratio): string {
  const ends = intervalOf(ratio).map((end) => figure(end, 2));
  return `${figure(ratio.value, ratio.value < 1 ? 2 : 3)} (${ends.join('–')})`;
}

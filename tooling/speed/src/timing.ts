import { figure } from '@hushql/bench';

/** In milliseconds. `cpu` counts every thread of this process, and so an embedded engine but no server. */
export interface Time {
  readonly wall: number;
  readonly cpu: number;
}

/** What the command line asks to be measured. */
export interface Selection {
  readonly only: RegExp;
  readonly rounds: number;
  /** 1, or less for a quick look at smaller data. */
  readonly size: number;
}

export async function timed(work: () => unknown): Promise<Time> {
  const [start, before] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(before);
  return { wall: performance.now() - start, cpu: (user + system) / 1000 };
}

/** The best time of each side. The sides take turns, so that other load on the machine falls on all alike. */
export async function race<Side extends string>(
  sides: Readonly<Record<Side, () => unknown>>,
  rounds: number,
  measure: (work: () => unknown) => Promise<Time> = timed,
): Promise<Record<Side, Time>> {
  const best = new Map<string, Time>();
  for (let round = 0; round < rounds; round++) {
    for (const [name, work] of Object.entries<() => unknown>(sides)) {
      const time = await measure(work);
      const before = best.get(name) ?? time;
      best.set(name, { wall: Math.min(time.wall, before.wall), cpu: Math.min(time.cpu, before.cpu) });
    }
  }
  return Object.fromEntries(best) as Record<Side, Time>;
}

export function over(a: Time, b: Time): Time {
  return { wall: a.wall / b.wall, cpu: a.cpu / b.cpu };
}

/** Combines the times on each clock apart. */
export function combined(times: readonly Time[], by: (values: number[]) => number): Time {
  return { wall: by(times.map(({ wall }) => wall)), cpu: by(times.map(({ cpu }) => cpu)) };
}

export const greatest = (values: readonly number[]) => Math.max(...values);
export const ms = ({ wall }: Pick<Time, 'wall'>) => `${figure(wall)} ms`;
export const times = ({ wall, cpu }: Time) => `${figure(wall)}× (CPU ${figure(cpu)}×)`;

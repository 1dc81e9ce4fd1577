import { type AggregateCall, bug, type Expr, type Named, x } from '@hushql/core';
import { atLeast, float, hypot, minus, over, plus, type Term, times, within } from '../../formula.ts';
import { marginOf } from '../../margins.ts';
import type { Axis, Corner } from './corners.ts';
import type { Factor } from './statistics.ts';

/** A statistic as released. */
export interface Reading {
  readonly factors: readonly Factor[];
  /** `undefined` for a sum that was released on its own, as the only weight. */
  readonly axes: readonly Axis[] | undefined;
  readonly corners: readonly (Corner & { readonly weight: Term })[];
  /** The half-width of each weight's 95% interval. */
  readonly margin: Term;
  /** No weight stems from a value outside the axes. */
  readonly confined: boolean;
}

interface Estimate {
  readonly value: Term;
  readonly margin: Term;
}

/** A call's answer, brought within what is possible, and its margin. */
export function answerColumns(
  { name, value: call }: Named<AggregateCall>,
  readings: readonly Reading[],
): Named<Expr>[] {
  const { value, margin } = estimate(call.fn.name, readings);
  // Rounding moves an answer by up to a half, so the margin is rounded to cover at least as much as before.
  const shown = call.type === 'integer' ? x.ceil(float(minus(margin, 0.5))) : float(margin);
  return [
    { name, value: x.cast(call.type === 'integer' ? x.floor(float(plus(value, 0.5))) : float(value), call.type) },
    { name: marginOf(name), value: x.cast(shown, call.type) },
  ];
}

function estimate(name: string, [reading, ...others]: readonly Reading[]): Estimate {
  if (!reading) throw bug(`${name} has no sums`);
  const isSample = name.endsWith('_samp');
  if (name === 'count')
    return {
      value: atLeast(
        total(reading, () => 1),
        0,
      ),
      margin: marginBy(reading, () => 1),
    };
  if (name === 'sum') return sum(reading);
  if (name === 'avg') return unlessFewer(1, reading, mean(reading));
  if (name === 'corr')
    return unlessFewer(
      2,
      reading,
      correlation(
        covariance(reading, false),
        others.map((each) => covariance(each, false)),
      ),
    );
  const spread = covariance(reading, isSample);
  return unlessFewer(isSample ? 2 : 1, reading, name.startsWith('stddev') ? root(spread) : spread);
}

function sum(reading: Reading): Estimate {
  const [axis] = reading.axes ?? [];
  const at = ({ t }: Corner) => (axis ? plus(axis.low, times(t, axis.width)) : 1);
  const { low = -1, high = 1 } = reading.factors[0] ?? {};
  const value = within(total(reading, at), low >= 0 ? 0 : -Infinity, high <= 0 ? 0 : Infinity);
  return { value, margin: marginBy(reading, at) };
}

function mean(reading: Reading): Estimate {
  const [{ low, width } = UNIT_AXIS] = reading.axes ?? [];
  const { low: least = -Infinity, high: most = Infinity } = reading.factors[0] ?? {};
  const t = meanOf(reading, 't');
  const value = within(plus(low, times(width, t)), least, most);
  const margin = x.least(
    float(
      over(
        marginBy(reading, (corner) => minus(corner.t, t)),
        countOf(reading),
      ),
    ),
    x.float(1),
  );
  return { value, margin: least === most ? 0 : times(width, margin) };
}

function covariance(reading: Reading, isSample: boolean): Estimate {
  const [a = UNIT_AXIS, b = UNIT_AXIS] = reading.axes ?? [];
  const isVariance = reading.corners.length === 3;
  const n = countOf(reading);
  const t = meanOf(reading, 't');
  const u = isVariance ? t : meanOf(reading, 'u');
  const product = over(
    total(reading, (corner) => corner.product),
    n,
  );
  const most = reading.factors.some(({ low, high }) => low === high) ? 0 : reading.confined ? 0.25 : Infinity;
  const centred = within(minus(product, times(t, u)), isVariance ? 0 : -most, most);
  const slope = (corner: Corner) =>
    minus(minus(corner.product, product), plus(times(u, minus(corner.t, t)), times(t, minus(corner.u, u))));
  const unit = times(a.width, b.width, isSample ? over(atLeast(n, 2), minus(atLeast(n, 2), 1)) : 1);
  return { value: times(centred, unit), margin: times(within(over(marginBy(reading, slope), n), 0, 2 * most), unit) };
}

function root({ value, margin }: Estimate): Estimate {
  const at = (variance: Term) => x.sqrt(atLeast(variance, 0));
  return {
    value: at(value),
    margin: x.greatest(x.sub(at(plus(value, margin)), at(value)), x.sub(at(value), at(minus(value, margin)))),
  };
}

function correlation(both: Estimate, variances: readonly Estimate[]): Estimate {
  const scale = times(...variances.map(({ value }) => x.sqrt(atLeast(value, 0))));
  const value = within(over(both.value, scale), -1, 1);
  const effects = variances.map((variance) => times(0.5, value, over(variance.margin, variance.value)));
  return { value, margin: within(hypot([over(both.margin, scale), ...effects]), 0, 2) };
}

/** NULL, as in SQL, only where the noise is so small that there are surely too few rows. */
function unlessFewer(rows: number, reading: Reading, { value, margin }: Estimate): Estimate {
  const atMost = plus(
    total(reading, () => 1),
    times(10, reading.margin),
  );
  const mayBeEnough = x.gt(float(atMost), x.float(rows - 0.5));
  return { value: x.when(mayBeEnough, float(value)), margin: x.when(mayBeEnough, float(margin)) };
}

const UNIT_AXIS: Axis = { low: 0, width: 1 };

function countOf(reading: Reading): Expr {
  return atLeast(
    total(reading, () => 1),
    1,
  );
}

/** On the scale of 0 to 1. With next to no rows it tends to the middle. */
function meanOf(reading: Reading, value: 't' | 'u'): Term {
  const centred = plus(
    0.5,
    over(
      total(reading, (corner) => corner[value] - 0.5),
      countOf(reading),
    ),
  );
  return reading.confined ? within(centred, 0, 1) : centred;
}

function total({ corners }: Reading, factor: (corner: Corner) => Term): Term {
  return plus(...corners.map((corner) => times(factor(corner), corner.weight)));
}

/** The margin of a value that moves by `slope` for each 1 added to a corner's weight. */
function marginBy({ corners, margin }: Reading, slope: (corner: Corner) => Term): Term {
  return times(margin, hypot(corners.map(slope)));
}

/** A number to `digits` significant digits, without trailing zeros. */
export function significant(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/**
 * A value and its margin, without the digits that noise has made meaningless: the margin is rounded up to two digits,
 * and the value to the same place. `whole` values, such as counts, get no decimals.
 */
export function roundToMargin(value: number, margin: number, whole: boolean): readonly [string, string] {
  if (margin === 0 || (whole && margin < 0.5)) return [String(value), '0'];
  const place = Math.max(Math.floor(Math.log10(margin)) - 1, whole ? 0 : -Infinity);
  if (!(place >= -15 && place <= 18)) return [significant(value, 15), significant(margin, 2)];
  const step = 10 ** place;
  // Without `toPrecision`, 0.07 / 0.001 is a hair above 70 and would round up to 71.
  const steps = Math.ceil(Number((margin / step).toPrecision(12)));
  const show = (count: number) => (count * step + 0).toFixed(Math.max(0, -place));
  return [show(Math.round(value / step)), show(steps)];
}

/** Pads numbers on the right, so that their decimal points line up when they are aligned right. */
export function alignPoints(numbers: readonly (string | null)[]): (string | null)[] {
  const tailOf = (text: string | null) => /[.e].*/.exec(text ?? '')?.[0].length ?? 0;
  const longest = numbers.reduce((most, text) => Math.max(most, tailOf(text)), 0);
  return numbers.map((text) => text && text + ' '.repeat(longest - tailOf(text)));
}

// Each test is written so that NaN fails it: a NaN that got through would compare as within any budget.

export function check(valid: boolean, name: string, value: unknown, expected: string): void {
  if (!valid) throw new RangeError(`${name} must be ${expected}, not ${String(value)}`);
}

export function checkNonNegative(name: string, value: number): void {
  check(Number.isFinite(value) && value >= 0, name, value, 'finite and at least 0');
}

export function checkPositive(name: string, value: number): void {
  check(Number.isFinite(value) && value > 0, name, value, 'finite and above 0');
}

export function checkDelta(delta: number): void {
  check(Number.isFinite(delta) && delta >= 0 && delta < 1, 'delta', delta, 'at least 0 and below 1');
}

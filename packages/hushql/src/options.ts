import { type AggregateDef, type FunctionDef, HushqlError, type Notice } from '@hushql/core';
import type { Dialect } from '@hushql/render';
import type { Property, Rule, Settings } from '@hushql/rewriter';

export interface PrivacyOptions {
  /** Above 0 and at most 10⁶. 1 by default. */
  readonly epsilon?: number | undefined;
  /** From 0, which asks for pure ε, to below 1. 10⁻⁶ by default. */
  readonly delta?: number | undefined;
  readonly noise?: Settings['noise'] | undefined;
  readonly synthetic?: Settings['synthetic'] | undefined;
  /** Clips each unit at this many rows' worth, in place of declared and found bounds. */
  readonly clip?: number | undefined;
  /** Adds `x_margin`, the half-width of a 95% interval, after each noisy column `x`. */
  readonly margins?: boolean | undefined;
}

export interface CompileOptions extends PrivacyOptions {
  /** The property that the result must have. `published` by default. */
  readonly target?: Property | undefined;
  /** Each of these replaces the built-in list; spread that list to add to it. */
  readonly rules?: readonly Rule[] | undefined;
  readonly functions?: readonly FunctionDef[] | undefined;
  readonly aggregates?: readonly AggregateDef[] | undefined;
  /** The moment that `CURRENT_DATE` stands for. */
  readonly now?: Date | undefined;
}

export interface RewriteOptions extends CompileOptions {
  /** DuckDB by default. */
  readonly dialect?: Dialect | undefined;
  /** `drawn`, the default, gives standalone SQL. With `bound`, a hushql driver supplies the noise's secret. */
  readonly secret?: 'drawn' | 'bound' | undefined;
  /** Cuts the result after this many rows, in the database. Ask for one more than you can take, to see that it was cut. */
  readonly maxRows?: number | undefined;
}

const MAX_EPSILON = 1e6;
const WEAK_EPSILON = 10;
const WEAK_DELTA = 1e-3;
/** Below these, the noise no longer fits in a double. */
const LEAST = { epsilon: 1e-100, delta: 1e-290 };

export function settingsOf(options: PrivacyOptions): Settings {
  const { epsilon = 1, delta = 1e-6, noise = 'auto', synthetic = 'fallback', clip, margins = false } = options;
  if (!(typeof epsilon === 'number' && epsilon >= LEAST.epsilon && epsilon <= MAX_EPSILON)) {
    throw invalid(`epsilon must be above 0 and at most 1000000, not ${epsilon}`, 'use 1, or less for more privacy');
  }
  if (!(typeof delta === 'number' && (delta === 0 || (delta >= LEAST.delta && delta < 1)))) {
    throw invalid(
      `delta must be 0, or above 0 and below 1, not ${delta}`,
      'use 1e-6, or far less than 1 over the number of people',
    );
  }
  if (clip !== undefined && !(typeof clip === 'number' && clip >= 1e-9 && clip <= 1e12)) {
    throw invalid(
      `clip must be from 1e-9 to 1e12, not ${clip}`,
      'give the number of rows that a person may count for, or leave it out',
    );
  }
  checkChoice('noise', noise, ['auto', 'gaussian', 'laplace']);
  checkChoice('synthetic', synthetic, ['fallback', 'never', 'prefer']);
  if (noise === 'gaussian' && delta === 0) {
    throw invalid('Gaussian noise cannot give delta 0', 'use Laplace noise, or a delta above 0');
  }
  return { epsilon, delta, noise, synthetic, clip, margins };
}

/** Warnings for a query that spends with these settings. */
export function weaknesses({ epsilon, delta }: { readonly epsilon: number; readonly delta: number }): Notice[] {
  const notices: Notice[] = [];
  if (epsilon > WEAK_EPSILON) {
    notices.push({ code: 'large-epsilon', message: `ε = ${epsilon} gives little privacy; values near 1 are usual.` });
  }
  if (delta > WEAK_DELTA) {
    notices.push({
      code: 'large-delta',
      message: `δ = ${delta} is the chance that the guarantee fails; 1e-6 is usual.`,
    });
  }
  return notices;
}

export function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw invalid(`\`${value}\` is no choice for ${name}`, `use one of ${choices.join(', ')}`);
}

export function checkMaxRows(maxRows: number): void {
  if (Number.isSafeInteger(maxRows) && maxRows >= 0) return;
  throw invalid(`maxRows must be a whole number from 0, not ${maxRows}`, 'leave it out to get every row');
}

function invalid(message: string, hint: string): HushqlError {
  return new HushqlError({ code: 'invalid-option', message, hint });
}

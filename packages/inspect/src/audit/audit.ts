import { HushqlError, type Notice, type Query, type Relation } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import type { Policy } from '@hushql/policy';
import { type Connection, type Dialect, render } from '@hushql/render';
import { type CompileOptions, compile } from 'hushql';
import { answerColumns } from './columns.ts';
import { baseline, type Evaluate, type Movement } from './movement.ts';
import { type Profile, privacyProfile } from './profile.ts';
import type { Answer } from './readings.ts';
import { type Unit, without } from './removal.ts';
import { suspects } from './suspects.ts';

export interface AuditOptions extends Omit<CompileOptions, 'target' | 'margins'> {
  /** DuckDB by default. */
  readonly dialect?: Dialect | undefined;
  /** How often the query runs on each data set. 1,000 by default. */
  readonly runs?: number | undefined;
  /** How many units are removed, one at a time. 2 by default. */
  readonly units?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Called after each run. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface Removal {
  readonly unit: Unit;
  readonly movements: readonly Movement[];
}

/** None of this is private: it names people, and comes from runs whose noise averages out. */
export interface Audit {
  /** No mechanism moved further than it was charged for, and the profile does not refute the claim. */
  readonly passed: boolean;
  readonly runs: number;
  /** The most influential first. */
  readonly removals: readonly Removal[];
  readonly profile: Profile;
  readonly notices: readonly Notice[];
}

const LIMITS = { runs: [20, 1_000_000], units: [1, 100] } as const;
/** Units whose influence is measured exactly, for each one that is then removed. */
const SUSPECTS_PER_UNIT = 4;
/** All answers are held in memory. */
const MAX_VALUES = 10_000_000;

/**
 * Tests a query's guarantee on the owner's data. It removes the most influential units one at a time, measures exactly
 * how far each mechanism's input moves, and compares the answers of many runs with and without each unit.
 */
export async function audit(
  sql: string,
  policy: Policy,
  connection: Pick<Connection, 'run'>,
  options: AuditOptions = {},
): Promise<Audit> {
  const { dialect = duckdb, runs = 1000, units = 2, signal, onProgress } = options;
  checkCount('runs', runs);
  checkCount('units', units);
  const { parsed, rewritten, releases, privacy } = compile(sql, policy, {
    ...options,
    target: 'published',
    margins: false,
  });
  if (releases.length === 0) {
    throw nothingToAudit('this query reads no private table', 'audit a query that spends budget');
  }
  const scriptOf = (query: Query) => render(query, dialect, { secret: 'bound' });
  const evaluate: Evaluate = (relation) =>
    connection.run(scriptOf({ relation, names: relation.columns.map((_, i) => `c${i}`) }), { signal });

  const measure = await baseline(releases, policy, evaluate);
  const measured: Removal[] = [];
  for (const unit of await suspects(releases, policy, evaluate, units * SUSPECTS_PER_UNIT)) {
    measured.push({ unit, movements: await measure((relation) => evaluate(without(relation, unit, policy))) });
  }
  const removals = measured.toSorted((a, b) => influenceOf(b) - influenceOf(a)).slice(0, units);
  if (removals.length === 0) {
    throw nothingToAudit("nobody's rows reach this query's aggregates", 'widen its filters, or audit it on more data');
  }

  const total = runs * (removals.length + 1);
  let [done, held] = [0, 0];
  async function sample(relation: Relation): Promise<Answer[]> {
    const script = scriptOf({ ...rewritten, relation });
    const answers: Answer[] = [];
    while (answers.length < runs) {
      const answer = await connection.run(script, { signal });
      answers.push(answer);
      held += answer.length * script.columns.length;
      if ((held / ++done) * total > MAX_VALUES) throw tooLarge(answer.length);
      onProgress?.(done, total);
    }
    return answers;
  }
  const full = await sample(rewritten.relation);
  const adjacent: Answer[][] = [];
  for (const { unit } of removals) adjacent.push(await sample(without(rewritten.relation, unit, policy)));

  const profile = privacyProfile({ columns: answerColumns(parsed), full, adjacent }, privacy);
  const passed = !profile.refuted && !removals.some(leaks);
  return {
    passed,
    runs,
    removals,
    profile,
    notices: profile.epsilon < profile.reach ? [] : [outOfReach(profile, runs)],
  };
}

function leaks({ movements }: Removal): boolean {
  return movements.some(({ leak }) => leak !== undefined);
}

/** A group of its own counts as much as a full move: a threshold is all that hides it. */
function influenceOf(removal: Removal): number {
  if (leaks(removal)) return Number.MAX_VALUE;
  return removal.movements.reduce((sum, { ratio, newGroups }) => sum + ratio + Math.min(newGroups, 1), 0);
}

function checkCount(name: keyof typeof LIMITS, count: number): void {
  const [least, most] = LIMITS[name];
  if (Number.isInteger(count) && count >= least && count <= most) return;
  throw new HushqlError({
    code: 'invalid-option',
    message: `${name} must be a whole number from ${least} to ${most}, not ${count}`,
    hint: 'leave it out to get the default',
  });
}

function nothingToAudit(reason: string, hint: string): HushqlError {
  return new HushqlError({ code: 'nothing-to-audit', message: `there is nothing to audit: ${reason}`, hint });
}

function tooLarge(rows: number): HushqlError {
  return new HushqlError({
    code: 'audit-too-large',
    message: `so many answers of ${rows} rows do not fit in memory`,
    hint: 'filter the query to fewer groups, or ask for fewer runs or units',
  });
}

function outOfReach({ epsilon, reach }: Profile, runs: number): Notice {
  const limit = `${runs} runs can show a fault only below ε = ${reach.toFixed(1)}`;
  const message = `${limit}, so at ε = ${epsilon} only the exact check counts. Audit at a smaller ε, or with more runs.`;
  return { code: 'too-few-runs', message };
}

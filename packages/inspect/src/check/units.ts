import { agg, type Relation, ref, rel, type ScalarType, x } from '@hushql/core';
import type { PathStep } from '@hushql/policy';
import { scalarTypeOf } from '../draft/types.ts';
import { type Ask, stored } from './ask.ts';
import { about, counted, type Finding, type Subject } from './finding.ts';

/** A column that holds an id or a step's key. */
interface Key {
  readonly subject: Subject;
  readonly column: string;
  readonly type: ScalarType;
}

/** Holds the keys, the paths and the row bounds of the private tables against the data. */
export async function checkUnits(subjects: readonly Subject[], ask: Ask): Promise<Finding[]> {
  const keyOf = (table: string, column: string): Key | undefined => {
    const subject = subjects.find((each) => each.table.name === table && each.source === each.table.source);
    const type = subject?.table.columns.find(({ name }) => name === column)?.type;
    return subject?.stored.has(column) && type ? { subject, column, type } : undefined;
  };
  // What is missing has been reported, and the paths through it cannot be followed.
  const chains = subjects.flatMap(({ table: { name, unit, source }, source: read }) => {
    const keys =
      unit?.kind === 'column' && read === source
        ? keysAlong(name, unit.path, unit.column).map(([t, c]) => keyOf(t, c))
        : [];
    return keys.length > 0 && keys.every((key) => key !== undefined) ? [keys] : [];
  });

  const findings = compareTypes(chains);
  const referred = new Map(
    chains.flatMap((keys) => keys.filter((_, i) => i % 2 === 1)).map((key) => [nameOf(key), key]),
  );
  const repeated = new Set<string>();
  for (const [name, key] of referred) {
    const finding = await checkUnique(key, ask);
    if (!finding) continue;
    findings.push(finding);
    repeated.add(name);
  }
  for (const keys of chains) {
    if (!keys.some((key, i) => i % 2 === 1 && repeated.has(nameOf(key))))
      findings.push(...(await checkRows(keys, ask)));
  }
  return findings;
}

/** The referring and the referred column of each step, and then the id. */
function keysAlong(start: string, path: readonly PathStep[], id: string): [table: string, column: string][] {
  const [step, ...rest] = path;
  return step ? [[start, step.from], [step.table, step.to], ...keysAlong(step.table, rest, id)] : [[start, id]];
}

function nameOf({ subject, column }: Key): string {
  return `\`${subject.table.name}.${column}\``;
}

function compareTypes(chains: readonly (readonly Key[])[]): Finding[] {
  const typeOf = ({ subject, column }: Key) => subject.stored.get(column);
  const kindOf = (key: Key) => scalarTypeOf(typeOf(key) ?? '');
  const findings = new Map<string, Finding>();
  const refuse = (key: Key, message: string, hint: string) =>
    findings.set(nameOf(key), about(key.subject, key.column).error('incomparable-ids', message, hint));

  const ids = chains.map((keys) => keys.at(-1) as Key).filter(kindOf);
  const steps = chains.flatMap((keys) =>
    keys.flatMap((key, i) => (i % 2 === 1 ? [[keys[i - 1] as Key, key] as const] : [])),
  );
  for (const [key, other] of [...steps, ...ids.map((id) => [id, ids[0] as Key] as const)]) {
    // As integers, 7 and '007' are one person. As text they are two, and each is protected only as half.
    if (key.type !== 'text' || !kindOf(key) || !kindOf(other) || kindOf(key) === kindOf(other)) continue;
    const message = `it is stored as ${typeOf(key)}, but is compared with ${nameOf(other)}, which is ${typeOf(other)}`;
    refuse(
      key,
      message,
      'declare both `integer` if they are numbers; otherwise give them one type, through a view if need be',
    );
  }
  for (const key of chains.flat()) {
    if (kindOf(key) !== 'float' && kindOf(key) !== 'boolean') continue;
    if (/^tinyint/i.test(typeOf(key) ?? '')) continue;
    refuse(key, `a key stored as ${typeOf(key)} can give two people one id`, 'store it as an integer or as text');
  }
  return [...findings.values()];
}

function read(keys: Readonly<Record<string, Key>>): Relation {
  const wanted = Object.entries(keys).map(([name, { column, type }]) => [name, [column, type]] as const);
  return stored((Object.values(keys)[0] as Key).subject.source, Object.fromEntries(wanted));
}

async function checkUnique(key: Key, ask: Ask): Promise<Finding | undefined> {
  const groups = rel.reduce(read({ key }), ['key'], { rows: agg.count() });
  const isRepeated = x.and(x.isNotNull(ref(groups, 'key')), x.gt(ref(groups, 'rows'), 1));
  const { repeated } = await ask.totals(groups, { repeated: agg.count(x.when(isRepeated, 1)) });
  if (repeated === 0) return undefined;
  return about(key.subject, key.column).error(
    'key-not-unique',
    `a path refers to it, but it is not unique: more than one row has the same value, for ${counted(repeated, 'value')}`,
    'a row that refers to one could have two owners; remove the repeats, or end the path at the referring column',
  );
}

async function checkRows(chain: readonly Key[], ask: Ask): Promise<Finding[]> {
  const [start] = chain as [Key];
  const { warning } = about(start.subject);
  // A query does not read a last table whose id is the very key that refers to it.
  const [referred, id] = chain.slice(-2) as [Key, Key | undefined];
  const lastTable = referred.column === id?.column ? referred : undefined;
  const keys = lastTable ? chain.slice(0, -2) : chain;
  let rows = read({ unit: start });
  for (let i = 1; i < keys.length; i += 2) {
    const next = read({ key: keys[i] as Key, onward: keys[i + 1] as Key });
    const joined = rel.join('left', rows, next, x.eq(ref(rows, 'unit'), ref(next, 'key')));
    rows = rel.map(joined, { unit: ref(joined, 'onward') });
  }
  let units: Relation = rel.reduce(rows, ['unit'], { rows: agg.count() });
  const [unit, size] = [ref(units, 'unit'), ref(units, 'rows')];
  if (lastTable) {
    const known = read({ key: lastTable });
    units = rel.join('left', units, known, x.eq(unit, ref(known, 'key')));
  }
  const bound = start.subject.table.maxRowsPerUnit;
  const totals = await ask.totals(units, {
    ownerless: agg.max(x.when(x.isNull(unit), size)),
    over: agg.count(x.when(x.gt(size, bound ?? Number.MAX_SAFE_INTEGER), unit)),
    unknown: agg.count(x.when(x.isNull(lastTable ? ref(units, 'key') : unit), unit)),
  });

  const findings: Finding[] = [];
  if (totals.ownerless > 0) {
    const hint = `no answer counts them; look for a NULL in \`${start.column}\`${keys.length > 1 ? ', or a key that leads to no row' : ''}`;
    findings.push(warning('rows-without-unit', `there is no unit for ${counted(totals.ownerless, 'row')}`, hint));
  }
  if (lastTable && totals.unknown > 0) {
    const hint =
      'each counts as a person of its own; if it is another spelling of a known id, that person is protected less';
    findings.push(
      warning(
        'unknown-units',
        `${nameOf(lastTable)} lacks ${counted(totals.unknown, 'unit')} to which rows refer`,
        hint,
      ),
    );
  }
  if (totals.over > 0) {
    const message = `\`max_rows_per_unit: ${bound}\` is exceeded by ${counted(totals.over, 'unit')}`;
    findings.push(
      warning(
        'over-row-bound',
        message,
        'their rows are scaled down; raise the bound, or remove it and each query finds one',
      ),
    );
  }
  return findings;
}

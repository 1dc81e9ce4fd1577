import type { Audit, Unit } from '@hushql/inspect/audit';
import type { Policy } from 'hushql';
import { printable } from '../terminal/printable.ts';
import type { Style } from '../terminal/style.ts';
import { significant } from './numbers.ts';
import { formatTable, type TableColumn } from './table.ts';

/** Of the profile's points, the table shows one in this many. */
const EVERY = 4;

/** The exact check, the profile and the verdict. */
export async function formatAudit(audit: Audit, policy: Policy, style: Style): Promise<string> {
  const { passed, runs, removals, profile } = audit;
  const moves = removals.flatMap(({ unit, movements }) =>
    movements.map((movement) => ({ ...movement, unit: describeUnit(unit, policy) })),
  );
  const exact = [
    column('removed', 'left', moves, ({ unit }) => unit),
    column('mechanism', 'left', moves, ({ purpose }) => purpose),
    column('moved', 'right', moves, ({ ratio }) => `${(100 * ratio).toFixed(1)}%`),
    column('groups lost', 'right', moves, ({ newGroups }) => String(newGroups)),
  ];
  const points = profile.points.filter((_, i) => i % EVERY === 0);
  const measured = [
    column('ε', 'right', points, ({ epsilon }) => significant(epsilon, 4)),
    column('δ', 'right', points, ({ delta }) => delta.toFixed(3)),
    column(
      `${100 * profile.confidence}% bounds`,
      'right',
      points,
      (p) => `${p.low.toFixed(3)} to ${p.high.toFixed(3)}`,
    ),
  ];

  const claim = `ε = ${significant(profile.epsilon, 15)}, δ = ${significant(profile.delta, 15)}`;
  const { low, event, adjacent } = profile.atClaim;
  const removed = removals[adjacent]?.unit;
  const faults = [
    ...moves.flatMap(({ unit, purpose, leak }) => (leak ? `${purpose}, without ${unit}: ${leak}` : [])),
    ...(profile.refuted && removed
      ? [`δ is at least ${significant(low, 2)} for ${describeUnit(removed, policy)}. Too often, ${event}`]
      : []),
  ];
  return [
    `${style.bold('Before noise')}, as a part of the most that one person was allowed for:\n`,
    await formatTable(exact, style),
    `${style.bold('After noise')}, from ${runs} runs on each of ${removals.length + 1} data sets:\n`,
    await formatTable(measured, style),
    passed
      ? `${style.green('passed')}: nothing here refutes ${claim}`
      : `${style.red('failed')}: ${claim} does not hold`,
    ...faults.map((fault) => `  ${printable(fault)}`),
    '',
  ].join('\n');
}

function column<T>(header: string, align: TableColumn['align'], rows: readonly T[], cell: (row: T) => string) {
  return { header, align, cells: rows.map(cell) };
}

function describeUnit(unit: Unit, policy: Policy): string {
  if (unit.kind === 'id') return `unit ${JSON.stringify(unit.id)}`;
  const columns = policy.tables.find(({ name }) => name === unit.table)?.columns ?? [];
  return `${unit.table} (${columns.map(({ name }, i) => `${name} = ${JSON.stringify(unit.row[i])}`).join(', ')})`;
}

import { type Budget, OVERALL, type PastCharge, showAmount } from '@hushql/ledger';
import type { Style } from '../terminal/style.ts';
import { significant } from './numbers.ts';
import { formatTable, type TableColumn } from './table.ts';

export function describeLeft({ name, remaining }: Budget): string {
  const whose = name === OVERALL ? 'the overall budget' : name;
  return `${whose} has ε = ${showAmount(remaining.epsilon)}, δ = ${showAmount(remaining.delta)} left`;
}

export function formatBudgets(budgets: readonly Budget[], style: Style): Promise<string> {
  const { text, number } = columnsOf(budgets);
  return formatTable(
    [
      text('budget', ({ name }) => (name === OVERALL ? `${name} (overall)` : name)),
      number('ε', ({ epsilon }) => significant(epsilon, 15)),
      number('δ', ({ delta }) => significant(delta, 15)),
      number('queries', ({ queries }) => String(queries)),
      number('ε spent', ({ spent }) => significant(spent.epsilon, 4)),
      number('ε left', ({ remaining }) => showAmount(remaining.epsilon)),
      number('δ left', ({ remaining }) => showAmount(remaining.delta)),
    ],
    style,
  );
}

export function formatHistory(history: readonly PastCharge[], style: Style): Promise<string> {
  const { text, number } = columnsOf(history);
  return formatTable(
    [
      text('when', ({ at }) => at.replace(/\.\d+Z$/, 'Z')),
      text('analyst', ({ analyst }) => analyst),
      number('ε', ({ privacy }) => significant(privacy.epsilon, 15)),
      number('δ', ({ privacy }) => significant(privacy.delta, 15)),
      text('mechanisms', ({ privacy }) => counted(privacy.mechanisms.map(({ kind }) => kind))),
      text('sql', ({ sql }) => sql.trim().replace(/\s+/g, ' ')),
    ],
    style,
  );
}

function columnsOf<Row>(rows: readonly Row[]) {
  const aligned =
    (align: TableColumn['align']) =>
    (header: string, cell: (row: Row) => string): TableColumn => ({ header, align, cells: rows.map(cell) });
  return { text: aligned('left'), number: aligned('right') };
}

/** As in `2 laplace, threshold`. */
function counted(kinds: readonly string[]): string {
  const count = (kind: string) => kinds.filter((each) => each === kind).length;
  return [...new Set(kinds)].map((kind) => (count(kind) > 1 ? `${count(kind)} ${kind}` : kind)).join(', ');
}

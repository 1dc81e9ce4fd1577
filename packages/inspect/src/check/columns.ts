import { type AggregateCall, agg, boundsOf, type Expr, fromOrdinal, type ScalarType, x } from '@hushql/core';
import type { PolicyColumn } from '@hushql/policy';
import { scalarTypeOf } from '../draft/types.ts';
import { type Ask, stored } from './ask.ts';
import { about, counted, type Finding, type Subject } from './finding.ts';

/** Each takes up to six aggregates, and engines limit how many a query may have. */
const COLUMNS_AT_ONCE = 50;

/** Holds each column's values against its type, range, values, `nullable` and `unique`. */
export async function checkColumns(subject: Subject, ask: Ask): Promise<Finding[]> {
  const columns = subject.table.columns.filter(({ name }) => subject.stored.has(name));
  const findings: Finding[] = [];
  for (let from = 0; from < columns.length; from += COLUMNS_AT_ONCE) {
    const some = columns.slice(from, from + COLUMNS_AT_ONCE);
    const wanted: Record<string, [string, ScalarType]> = {};
    const calls: Record<string, AggregateCall> = { rows: agg.count() };
    for (const [i, column] of some.entries()) {
      const read = (type: ScalarType) => {
        wanted[`${type}${i}`] = [column.name, type];
        return x.column(`${type}${i}`, type);
      };
      for (const [name, counted] of Object.entries(measures(column, subject, read))) {
        if (counted) calls[`${name}${i}`] = agg.count(counted);
      }
      if (column.unique) calls[`distinct${i}`] = { ...agg.count(read(column.type)), distinct: true };
    }
    const totals = await ask.totals(stored(subject.source, wanted), calls);
    if (totals.rows === 0)
      return [about(subject).warning('no-rows', 'there are no rows', 'check that it is the right data')];
    findings.push(
      ...some.flatMap((column, i) => judge(column, subject, totals.rows ?? 0, (name) => totals[`${name}${i}`] ?? 0)),
    );
  }
  return findings;
}

type Measure = 'read' | 'written' | 'fractions' | 'outside';

/** Expressions that are not NULL on the rows to count. */
function measures(
  column: PolicyColumn,
  subject: Subject,
  read: (type: ScalarType) => Expr,
): Record<Measure, Expr | undefined> {
  const { name, type, domain, values } = column;
  const value = read(type);
  const kind = subject.unreadable ? undefined : scalarTypeOf(subject.stored.get(name) ?? '');
  const mayRound = !subject.unreadable && type === 'integer' && kind !== 'integer' && kind !== 'boolean';
  const [low, high] = boundsOf(domain) ?? [-Infinity, Infinity];
  const bound = (ordinal: number) => x.literal(fromOrdinal(ordinal, type), type);
  const outside = values
    ? [
        x.not(
          x.isIn(
            value,
            values.map((each) => x.literal(each, type)),
          ),
        ),
      ]
    : [
        ...(Number.isFinite(low) ? [x.lt(value, bound(low))] : []),
        ...(Number.isFinite(high) ? [x.gt(value, bound(high))] : []),
      ];
  return {
    read: value,
    written: subject.unreadable || type === 'text' ? undefined : x.nullif(read('text'), ''),
    fractions: mayRound ? x.when(x.ne(read('float'), x.floor(read('float'))), 1) : undefined,
    outside: outside.length > 0 ? x.when(x.or(...outside), 1) : undefined,
  };
}

function judge(
  column: PolicyColumn,
  subject: Subject,
  rows: number,
  count: (measure: Measure | 'distinct') => number,
): Finding[] {
  const { name, type, domain, values } = column;
  const { error, warning } = about(subject, name);
  const file = subject.unreadable?.get(name);
  const unreadable = file?.count ?? Math.max(0, count('written') - count('read'));
  const lost = `${counted(unreadable, 'value')} cannot be read as ${type}${file ? ` (${file.detail})` : ''}`;
  const hint = `correct the data, or the column's type${file ? " or the table's `format`" : ''}`;
  if (unreadable > count('read')) return [error('wrong-type', lost, hint)];
  if (count('fractions') > 0) {
    return [
      error(
        'wrong-type',
        `it is declared integer, but has fractions in ${counted(count('fractions'), 'row')}`,
        'declare it `float` or `decimal`',
      ),
    ];
  }

  const findings = unreadable > 0 ? [warning('unreadable-values', lost, `they count as NULL; ${hint}`)] : [];
  const share = `${count('outside').toLocaleString('en-US')} of ${counted(rows, 'row')}`;
  if (count('outside') > 0) {
    const caution = 'but only by what you know without looking at the data';
    findings.push(
      values
        ? warning(
            'outside-values',
            `a value that is not among its \`values\` is in ${share}`,
            `these read as NULL; add to the list, ${caution}`,
          )
        : warning(
            'outside-range',
            `a value outside its \`range\` is in ${share}`,
            `these read as the nearest bound; widen the range, ${caution}`,
          ),
    );
  }
  if (!domain.nullable && count('read') < rows) {
    findings.push(
      warning('null-values', `it is NULL in ${counted(rows - count('read'), 'row')}`, 'remove `nullable: false`'),
    );
  }
  if (column.unique && count('distinct') < count('read')) {
    const repeats = `another row's value is repeated in ${counted(count('read') - count('distinct'), 'row')}`;
    findings.push(
      warning('repeated-values', repeats, 'rows that a join repeats are scaled down; remove `unique: true`'),
    );
  }
  if (domain.nullable && count('read') === 0) {
    findings.push(warning('no-values', 'it is NULL in every row', "check its name against the data's"));
  }
  return findings;
}

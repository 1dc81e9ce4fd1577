import { bind } from '@hushql/parser';
import { agree, type Check, check, chunks, faultsOf, type Suite, show, supported } from './check.ts';
import { plainRows } from './oracle.ts';

const ROWS = `(VALUES
  (1, 3, 1.005, 2.5::float, 'Hello, wörld', DATE '2024-01-31', TIMESTAMP '2021-01-03 00:05:06.789'),
  (2, -2, -12.345, -0.75::float, 'a,b,,c', DATE '1969-12-29', TIMESTAMP '1969-12-31 23:59:59.5'),
  (3, 1, 0.29, 1000::float, '', DATE '2000-02-29', TIMESTAMP '2024-12-30 12:00:00'),
  (4, NULL, NULL, NULL, NULL, NULL, NULL)
) AS v(id, n, m, f, s, d, t)`;

const FIELDS = 'year quarter month week day dow isodow doy isoyear decade century millennium epoch'.split(' ');
const PERIODS = 'second minute hour day week month quarter year decade century millennium'.split(' ');

const EXPRESSIONS = [
  ...`7 / n; least(n, 2); log(abs(f)); round(m); round(f); round(m, 2); round(m, n); round(m, -1); trunc(m); trunc(m, 2)
    f::bigint; m % 0.1; id % n; div(m, 0.01); sign(m); width_bucket(f, 0, 10, 4); width_bucket(f, 10, 0, 4)
    log(10, abs(m)); cbrt(f); cot(f); degrees(f); radians(f); sinh(m); cosh(m); tanh(f); power(f, n)
    id # n; ~n; n << id; n >> id; left(s, n); right(s, n); substring(s, n, 4); substring(s, n)
    split_part(s, ',', n); split_part(s, '', n); strpos(s, ','); starts_with(s, 'He'); btrim(s, 'acH')
    concat(s, n, 'x'); concat_ws('--', s, n, id); replace(s, ',', '/'); s ILIKE 'hE%'; s LIKE '%e%l%'; s LIKE '%E%l%'; s LIKE 'a!,%' ESCAPE '!'
    regexp_replace(s, '([a-c]),', '\\1\\1', 'g'); d + n; d - DATE '2000-01-01'; t + INTERVAL '13 months'
    (d + INTERVAL '1 month')::date; t - INTERVAL '90 minutes'; make_date(2024, id, 28)
    to_char(t, 'FMDay, DD Mon YYYY HH12:MI:SS.MS am'); to_char(d, 'IYYY-"W"IW Q DDD D WW MONTH')`.split(/; |\n +/),
  ...FIELDS.map((field) => `extract(${field} FROM d)`),
  ...[...FIELDS, 'hour', 'minute', 'second', 'milliseconds', 'microseconds'].map((field) => `extract(${field} FROM t)`),
  ...PERIODS.map((period) => `date_trunc('${period}', t)`),
];

const AGGREGATES = `sum(m); sum(f); avg(n); avg(m); variance(f); var_pop(n); stddev(m); stddev_pop(f + 1e9)
  covar_samp(f, n); covar_pop(m, id); corr(f, m); bool_and(n > 0); bool_or(n > 0)
  percentile_cont(0.3) WITHIN GROUP (ORDER BY f); percentile_disc(0.5) WITHIN GROUP (ORDER BY d)`.split(/; |\n +/);

/** Edge values are compared with hushql's SQL for PostgreSQL. These hold its definitions against PostgreSQL's own. */
export function meaningChecks(suite: Suite): Check[] {
  const compare = (all: readonly string[], order: string) => {
    const select = (items: readonly string[]) => `SELECT ${items.join(', ')} FROM ${ROWS} ${order}`;
    const build = (items: readonly string[]) => bind(select(items), []).relation;
    return faultsOf(supported(suite, all, build), String, async (items) => {
      const relation = build(items);
      const types = relation.columns.map(({ type }) => type);
      const [expected, actual] = await Promise.all([
        plainRows([], select(items), types),
        suite.engine.evaluate(relation),
      ]);
      return items.flatMap((item, i) => {
        const [wanted, got] = [expected.map((row) => row[i]), actual.map((row) => row[i])];
        const same = wanted.length === got.length && wanted.every((value, r) => agree(value, got[r], types[i] ?? ''));
        return same ? [] : [`${item} gave ${show(got)}, not ${show(wanted)}`];
      });
    });
  };
  return [
    ...chunks(EXPRESSIONS, 50).map((batch) =>
      check(`meaning: ${batch[0]} and ${batch.length - 1} more`, () => compare(batch, 'ORDER BY id')),
    ),
    check('meaning: aggregates', () => compare(AGGREGATES, '')),
  ];
}

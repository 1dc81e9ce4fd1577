import { type AggregateSpelling, extreme, infix, type Spelling, type Sql, sql } from '@hushql/render';

/** From 2⁵² on a double is whole. Some builds' `floor` and `ceil` go through an integer. */
const whole = (rounded: (a: Sql) => Sql) => (a: Sql) =>
  sql`CASE WHEN abs(${a}) < 4503599627370496 THEN CAST(${rounded(a)} AS REAL) ELSE ${a} END`;

export const numberFunctions: Readonly<Record<string, Spelling>> = {
  floor: whole((a) => sql`floor(${a})`),
  ceil: whole((a) => sql`ceil(${a})`),
  whole_part: whole((a) => sql`CAST(${a} AS INTEGER)`),
  // Some builds raise an error where the result underflows.
  atan2: (y, x) => sql`CASE WHEN ${x} > 0 THEN atan(${y} / ${x}) ELSE atan2(${y}, ${x}) END`,
  least: extreme('min'),
  greatest: extreme('max'),
  coalesce: function coalesce(...args: Sql[]): Sql {
    if (args.length === 1) return args[0] as Sql;
    return sql`coalesce(${sql.join(args.length > 100 ? [...args.slice(0, 99), coalesce(...args.slice(99))] : args)})`;
  },
  not_distinct: infix('IS'),
};

/** `sum` raises an error on overflow, so the two halves of each integer are summed apart. That holds for 2³¹ rows. */
function halves(call: (name: string, ...args: Sql[]) => Sql, value: Sql): readonly [Sql, Sql] {
  const low = call('sum', sql`${value} & 4294967295`);
  return [sql`(${call('sum', sql`${value} >> 32`)} + (${low} >> 32))`, sql`(${low} & 4294967295)`];
}

export const aggregates: Readonly<Record<string, AggregateSpelling>> = {
  sum(call, value) {
    const [high, low] = halves(call, value);
    return sql`CASE WHEN ${high} BETWEEN -2147483648 AND 2147483647 THEN ${high} * 4294967296 + ${low} END`;
  },
  wide_sum(call, value) {
    const [high, low] = halves(call, value);
    return sql`(${high} * 4294967296.0 + ${low})`;
  },
};

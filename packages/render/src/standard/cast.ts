import type { ScalarType } from '@hushql/core';
import { sql } from 'kysely';
import type { Operand, Sql } from '../dialect.ts';

const LEAP_YEAR = '([0-9]{2}(0[48]|[2468][048]|[13579][26])|(0[48]|[2468][048]|[13579][26])00)';
const YEAR = '([1-9][0-9]{3}|0[1-9][0-9]{2}|00[1-9][0-9]|000[1-9])';
const MONTH_AND_DAY = '((0?[1-9]|1[0-2])-(0?[1-9]|1[0-9]|2[0-8])|(0?[13-9]|1[0-2])-(29|30)|(0?[13578]|1[02])-31)';
const TIME = '([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]{1,9})?)?';

/** The text that a cast accepts. The patterns use only what every regular expression engine has. */
export const patterns = {
  integer: '^ *[-+]?[0-9]{1,40} *$',
  float: '^ *[-+]?([0-9]{1,255}([.][0-9]{0,255})?|[.][0-9]{1,255})([eE][-+]?[0-9]{1,3})? *$',
  /** A day that exists, in the years 1 to 9999, and perhaps a time. */
  timestamp: `^ *(${YEAR}-${MONTH_AND_DAY}|${LEAP_YEAR}-0?2-29)([ T]${TIME})? *$`,
} as const;

const words = (list: string) => sql.join(list.split(' ').map((word) => sql.lit(word)));

/** The casts that standard SQL keeps total. Any other from text can fail, so a dialect has to spell it. */
export function cast(value: Operand, to: ScalarType, typeName: (type: ScalarType) => Sql): Sql | undefined {
  const from = value.type;
  if (from === 'text') {
    if (to !== 'boolean') return undefined;
    const word = sql`lower(trim(${value}))`;
    return sql`CASE WHEN ${word} IN (${words('t tr tru true y ye yes on 1')}) THEN TRUE WHEN ${word} IN (${words('f fa fal fals false n no of off 0')}) THEN FALSE END`;
  }
  if (from === 'boolean') {
    if (to === 'text') return sql`CASE ${value} WHEN TRUE THEN 'true' WHEN FALSE THEN 'false' END`;
    return sql`CAST(CASE ${value} WHEN TRUE THEN 1 WHEN FALSE THEN 0 END AS ${typeName(to)})`;
  }
  if (to === 'boolean') return sql`(${value} <> 0)`;
  if ([from, to].every((type) => type === 'float' || type === 'decimal')) return value;
  return sql`CAST(${value} AS ${typeName(to)})`;
}

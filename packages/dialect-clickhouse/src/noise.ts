import { type HashedNoise, sql } from '@hushql/render';

export const SECRET_PARAMETER = 'hushql_secret';

export const noise: HashedNoise = {
  kind: 'hashed',
  bound: { value: sql.raw(`{${SECRET_PARAMETER}:String}`), cryptographic: true },
  // A scalar subquery is run once, before the query, and every copy of it gets the same value.
  drawn: { value: sql`(SELECT hex(randomString(32)))`, cryptographic: false },
  uniform({ secret, stream, cell }) {
    const digest = sql`SHA256(concat(${secret}, ${sql.lit(stream)}, toString(${cell})))`;
    return sql`((bitShiftRight(reinterpretAsUInt64(${digest}), 12) + 0.5) / 4503599627370496)`;
  },
};

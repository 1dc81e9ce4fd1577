import { type HashedNoise, sql } from '@hushql/render';
import { identifier, string } from './quoting.ts';

/** A column would hide a variable of the same name, and no column of a step has a colon in its name. */
const VARIABLE = 'hushql:secret';

/** `rand()` and `uuid()` have 64 bits of seed. The first 16 bytes of a CBC ciphertext come from Java's SecureRandom. */
const secureBytes = (plain: string) => `hex(substr(aes_encrypt('${plain}', '0000000000000000', 'CBC'), 1, 16))`;

const declare = (value: string) => `DECLARE OR REPLACE VARIABLE ${identifier(VARIABLE)} string DEFAULT ${value}`;

// The two texts differ, or Spark would compute the call once.
export const DRAW_SECRET = declare(`${secureBytes('a')} || ${secureBytes('b')}`);

/** The Thrift protocol has no parameters, so the driver sets the variable itself. */
export const bindSecret = (secret: string) => declare(string(secret));

/** A variable is a constant by the time a query is planned, so a task that is run again computes the same noise. */
export const noise: HashedNoise = {
  kind: 'hashed',
  bound: { value: sql.id(VARIABLE), cryptographic: true },
  drawn: { value: sql.id(VARIABLE), setup: [DRAW_SECRET], cryptographic: true },
  // Numbering the rows would pull them into one partition. No key's hexadecimal digits hold a comma or a dash.
  cell(keys) {
    const parts = keys.map((key) => sql`coalesce(hex(CAST(${key} AS string)), '-')`);
    return parts.length > 0 ? sql`concat_ws(',', ${sql.join(parts)})` : sql`''`;
  },
  uniform({ secret, stream, cell }) {
    const digits = sql`substr(sha2(concat(${secret}, ${sql.lit(stream)}, ${cell}), 256), 1, 13)`;
    return sql`((CAST(conv(${digits}, 16, 10) AS bigint) + 0.5D) / 4503599627370496D)`;
  },
};

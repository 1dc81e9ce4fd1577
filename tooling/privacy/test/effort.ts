/** `HUSHQL_EFFORT=10` makes every search ten times as long, and `HUSHQL_SEED` starts it somewhere else. */
export const effort = Number(process.env.HUSHQL_EFFORT ?? 1);
export const seed = Number(process.env.HUSHQL_SEED ?? 1);

if (!(Number.isInteger(effort) && effort >= 1 && Number.isInteger(seed))) {
  throw new Error('HUSHQL_EFFORT must be a whole number from 1 up, and HUSHQL_SEED a whole number');
}

export const patience = { timeout: 300_000 * effort };

/** A connection whose noise is the same on every run of the tests. */
export function seeded(connection) {
  let runs = 0;
  const secret = () => new Uint8Array(new Uint32Array([seed, ++runs, 0, 0, 0, 0, 0, 0]).buffer);
  return { ...connection, run: (script, options) => connection.run(script, { ...options, secret: secret() }) };
}

import { normalUpperQuantile } from '@hushql/accountant';

/** The `index`th term of the van der Corput sequence in a base. One base for each column makes a Halton sequence. */
function radicalInverse(index, base) {
  return index === 0 ? 0 : ((index % base) + radicalInverse(Math.floor(index / base), base)) / base;
}

/** Rows of `[user, a, b, digit, name]`. With `many`, a user's number of rows is normal around half the number of users. */
export function haltonRows(users, many) {
  const rowsOf = (user) => {
    const normal = users / 2 + (users / 6) * normalUpperQuantile(radicalInverse(user + 1, 11));
    return many ? Math.max(1, Math.round(normal)) : 1;
  };
  const owners = Array.from({ length: users }, (_, user) => Array(rowsOf(user)).fill(user)).flat();
  return owners.map((user, i) => {
    const [a, b, c, d] = [2, 3, 5, 7].map((base) => radicalInverse(i + 1, base));
    return [user, 2 * a - 1, b, Math.floor(10 * c), `name ${Math.floor(30 * d)}`];
  });
}

export function haltonPolicy(many, copies) {
  const ranged = (type, low, high) => ({ type, range: [low, high], nullable: false });
  const columns = {
    id: 'integer',
    copy: ranged('integer', 0, copies - 1),
    a: ranged('float', -1, 1),
    b: ranged('float', 0, 1),
    digit: ranged('integer', 0, 9),
    name: 'text',
  };
  return { version: 1, tables: { halton: { privacy_unit: 'id', columns, ...(many ? {} : { max_rows_per_unit: 1 }) } } };
}

/** SQL that makes the table `halton` of so many copies of the rows, each copy with users of its own. */
export function haltonTable(rows, copies) {
  const values = rows.map(([user, a, b, digit, name]) => `(${user}, ${a}, ${b}, ${digit}, '${name}')`);
  return `CREATE OR REPLACE TABLE halton AS
    SELECT copy * 1000 + person AS id, copy, a::double AS a, b::double AS b, digit, name
    FROM (VALUES ${values}) t (person, a, b, digit, name), range(${copies}) c (copy)`;
}

import { HushqlError, nodesOf } from '@hushql/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bind } from '../src/index.ts';
import { shop } from './shop.ts';

/** Whether the SQL binds. Anything but a sound graph or a coded error of the input fails the test. */
function binds(sql) {
  try {
    const { relation, names } = bind(sql, shop);
    expect(relation.columns).toHaveLength(names.length);
    expect(nodesOf(relation).flatMap((node) => node.columns.filter(({ name }) => name.startsWith('$')))).toEqual([]);
    return true;
  } catch (error) {
    if (!(error instanceof HushqlError) || error.fault !== 'input') throw error;
    expect(error.hint).not.toBe('');
    if (error.span)
      expect(0 <= error.span.start && error.span.start <= error.span.end && error.span.end <= sql.length).toBe(true);
    return false;
  }
}

const form = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
const maybe = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(''), weight: 4 }, { arbitrary, weight: 1 });
const one = fc.constantFrom;

/** `columns` are those of the enclosing queries. Each level has its own aliases, so that inner ones can read them. */
function query(depth, columns) {
  const [u, o] = [`u${depth}`, `o${depth}`];
  const own = [`${u}.id`, `${u}.age`, `${o}.user_id`, `${o}.total`];
  const leaf = one(...own, ...own, ...columns, '1', '2.5', 'NULL');
  const inner = depth > 0 ? query(depth - 1, [...columns, ...own]) : fc.constant('SELECT 1');
  const number = fc.oneof(leaf, leaf, form`${leaf} + ${leaf}`, form`( ${inner} )`);
  const atom = fc.oneof(
    form`${leaf} = ${leaf}`,
    form`${leaf} < ${number}`,
    form`${number} ${one('IN', 'NOT IN', '> ALL')} ( ${inner} )`,
    form`${one('', 'NOT')} EXISTS ( ${inner} )`,
  );
  const condition = fc.oneof(atom, form`${atom} ${one('AND', 'OR')} ${atom}`);
  const aggregate = form`${one('count', 'sum', 'max')} ( ${leaf} )`;
  const join = one('JOIN', 'JOIN', 'LEFT JOIN', 'FULL JOIN');
  const from = form`FROM users ${one(u)} ${join} orders ${one(o)} ON ${one(`${u}.id = ${o}.user_id`)} ${rarely(form`AND ${atom}`)} ${maybe(form`WHERE ${condition}`)}`;
  const end = rarely(form`ORDER BY 1 ${maybe(one('LIMIT 1', 'LIMIT 2 OFFSET 1'))}`);
  const plain = fc.oneof(
    number,
    form`CASE WHEN ${condition} THEN 1 END`,
    form`sum ( ${number} ) OVER ( ORDER BY ${leaf} )`,
  );
  return fc.oneof(
    form`SELECT ${rarely(one('DISTINCT', `DISTINCT ON ( ${u}.id )`))} ${plain} ${from} ${end}`,
    form`SELECT ${aggregate} ${from} ${maybe(form`GROUP BY ${leaf}`)} ${rarely(form`HAVING ${aggregate} > ${number}`)} ${end}`,
  );
}

const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

test('nested, correlated queries bind or are refused with a code', () => {
  const outcomes = fc.sample(query(2, []), runs).map(binds);
  expect(outcomes.filter(Boolean).length).toBeGreaterThan(outcomes.length / 3);
});

const WORDS =
  `( ) , . * - :: ; ' " /* || ~ = 1 1e999 '1' '' NULL true id name day at "$a" users ( ) AS IN IS NOT AND OR BETWEEN
  LIKE ESCAPE CASE END UNION VALUES ALL OVER FILTER DISTINCT USING NATURAL INTERVAL date text count abs trim row`.split(
    /\s+/,
  );

const SAMPLES = [
  "SELECT extract ( year FROM day + INTERVAL '1' month * id ) , at - day > '1 day' , CAST ( total AS numeric ( 5 , 2 ) ) FROM orders",
  "WITH c ( a , b ) AS ( VALUES ( 1 , 'a' ) , ( - 2 , NULL ) ) SELECT c . * FROM c NATURAL JOIN users u ( a ) UNION SELECT 1 , 'b' ORDER BY 1 LIMIT 2",
  "SELECT trim ( BOTH 'a' FROM name ) || substring ( name FROM 1 FOR 2 ) LIKE 'a' ESCAPE '!' , ( id , age ) IN ( ( 1 , 2 ) ) FROM users",
  'SELECT percentile_disc ( 0.5 ) WITHIN GROUP ( ORDER BY id DESC ) , sum ( max ( age ) ) OVER ( w ROWS 1 PRECEDING ) FROM users WINDOW w AS ( )',
];

test('so do queries with words put in, changed or taken out', () => {
  expect(SAMPLES.filter((sql) => !binds(sql))).toEqual([]);
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), one('', ...WORDS)), { minLength: 1, maxLength: 2 });
  const mutated = fc.tuple(fc.oneof(query(1, []), one(...SAMPLES), one(...SAMPLES)), edits).map(([sql, changes]) => {
    const words = sql.split(/ +/);
    for (const [place, removed, word] of changes) words.splice(place % words.length, removed, word);
    return words.join(' ');
  });
  fc.assert(
    fc.property(mutated, (sql) => void binds(sql)),
    { ...runs, numRuns: runs.numRuns * 5 },
  );
});

test('so does any text', () => {
  fc.assert(
    fc.property(one('', 'SELECT '), fc.string({ unit: 'binary' }), (start, text) => void binds(start + text)),
    runs,
  );
});

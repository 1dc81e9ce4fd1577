import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../scripts/compile-grammar.ts';
import { parse } from '../src/index.ts';
import { RECIPE } from '../src/syntax/recipe.generated.ts';

const first = (expr) => parse(`SELECT ${expr}`).body.items[0].expr;

function bracketed(e) {
  const list = (...parts) => `(${parts.map((part) => (typeof part === 'object' ? bracketed(part) : part)).join(' ')})`;
  switch (e.kind) {
    case 'column':
      return e.path.map((name) => name.text).join('.');
    case 'literal':
      return e.text;
    case 'chain':
      return list(e.first, ...e.steps.flatMap((step) => [step.operator, step.operand]));
    case 'logic':
    case 'like':
      return list(e.operator, ...(e.operands ?? e.args));
    case 'compare':
      return list(e.left, e.operator, e.right);
    case 'prefix':
      return list(e.operator, e.operand);
    case 'between':
      return list('between', e.operand, e.low, e.high);
    case 'is':
      return list(e.operand, 'is', e.value);
    case 'cast':
      return list(e.operand, '::', e.type.name);
    case 'quantified':
      return list(e.operand, e.operator, e.all ? 'all' : 'any', ...e.among.items);
    default:
      return list(e.name.text, ...e.args);
  }
}

test('the committed recipe is that of sql.ohm', () => {
  expect(RECIPE).toBe(compileGrammar());
});

describe('expressions', () => {
  test.each([
    ['a + b * c - d', '(a + (b * c) - d)'],
    ['-a ^ 2', '((- a) ^ 2)'],
    ['-a::int', '(- (a :: int))'],
    ['a || b + c', '(a || (b + c))'],
    ['a OR b AND NOT c = d OR e', '(or a (and b (not (c = d))) e)'],
    ['a BETWEEN b AND c + 1 AND d', '(and (between a b (c + 1)) d)'],
    ['a NOT LIKE b || c ESCAPE d', '(not (like a (b || c) d))'],
    ['a = b IS NOT NULL', '(not ((a = b) is null))'],
    ['a IS DISTINCT FROM b + 1', '(not (a is not distinct from (b + 1)))'],
    ['a + 1 NOT IN (1, -2) = b', '((not ((a + 1) = any 1 -2)) = b)'],
    ['a IN (1, b)', '(a = any 1 b)'],
    ['a != ALL (ARRAY[1, 2])', '(a <> all 1 2)'],
    ['a<-1', '(a < (- 1))'],
    ["DOUBLE PRECISION '1'", '(1 :: double precision)'],
    ['extract(YEAR FROM t.day)', '(extract year t.day)'],
    ['substring(s FOR 2)', '(substring s 1 2)'],
    ["trim(LEADING 'x' FROM s)", '(ltrim s x)'],
    ["trim(s, 'x')", '(btrim s x)'],
    ['position(a IN (b))', '(position a b)'],
    ['year + t.end + "Sel""ect" + GRÖSSE', '(year + t.end + Sel"ect + grÖsse)'],
    ["/* a /* b */ c */ 'it''s -- text' -- d", "it's -- text"],
  ])('%s', (sql, tree) => {
    expect(bracketed(first(sql))).toBe(tree);
  });
});

test('spans point into the SQL', () => {
  const sql = "SELECT '😀',\n  sum( a ) AS s FROM t WHERE b IN (1, -2) ;";
  const { items, where } = parse(sql).body;
  const text = ({ span }) => sql.slice(span.start, span.end);
  expect([items[1], items[1].expr, where, where.among.items[1]].map(text)).toEqual([
    'sum( a ) AS s',
    'sum( a )',
    'b IN (1, -2)',
    '-2',
  ]);
});

test('INTERSECT binds more tightly than UNION, and ORDER BY belongs to the whole', () => {
  const { body, orderBy, limit } = parse(
    'SELECT 1 UNION ALL SELECT 2 INTERSECT SELECT 3 ORDER BY 1 DESC FETCH FIRST ROW ONLY',
  );
  expect(body.steps).toMatchObject([{ operator: 'union', all: true, operand: { steps: [{ operator: 'intersect' }] } }]);
  expect(orderBy).toMatchObject([{ descending: true, nullsFirst: true }]);
  expect(limit.text).toBe('1');
});

test('a window has its base, keys and frame', () => {
  expect(first('sum(a) FILTER (WHERE b) OVER (w ORDER BY c NULLS FIRST ROWS 2 PRECEDING)').over).toMatchObject({
    base: { text: 'w' },
    orderBy: [{ descending: false, nullsFirst: true }],
    frame: { unit: 'rows', start: -2, end: 0 },
  });
});

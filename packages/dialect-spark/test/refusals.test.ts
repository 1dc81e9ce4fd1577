import { shopPolicy } from '@hushql/testkit';
import { rewrite } from 'hushql';
import { expect, it } from 'vitest';
import { spark as dialect } from '../src/index.ts';

const rewriting = (sql) => () => rewrite(sql, shopPolicy, { dialect });

it('refuses CTEs whose copies double at each step', () => {
  const steps = Array.from(
    { length: 20 },
    (_, i) => `c${i + 1} AS (SELECT id FROM c${i} UNION SELECT id + 1 FROM c${i})`,
  );
  const sql = `WITH c0 AS (SELECT id FROM products), ${steps} SELECT count(*) FROM c20`;
  expect(rewriting(sql)).toThrow(expect.objectContaining({ code: 'too-large-for-engine' }));
});

it('refuses a repeat on which Java would recurse once for each character', () => {
  const matching = (pattern) => rewriting(`SELECT count(*) FROM users WHERE city ~ '${pattern}'`);
  for (const pattern of ['(a.)*', '(?:a[^b])+', '(a\\S){2,}'])
    expect(matching(pattern)).toThrow(expect.objectContaining({ code: 'unsupported-on-engine' }));
  for (const pattern of ['(a.){0,100}', '(ab)*', '(a)(.*)', '(a\\.)*']) expect(matching(pattern)).not.toThrow();
});

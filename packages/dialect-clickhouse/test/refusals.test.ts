import { shopPolicy } from '@hushql/testkit';
import { rewrite } from 'hushql';
import { expect, it } from 'vitest';
import { clickhouse as dialect } from '../src/index.ts';

const rewriting = (sql) => () => rewrite(sql, shopPolicy, { dialect });

it('refuses CTEs whose copies double at each step', () => {
  const steps = Array.from(
    { length: 20 },
    (_, i) => `c${i + 1} AS (SELECT id FROM c${i} UNION SELECT id + 1 FROM c${i})`,
  );
  const sql = `WITH c0 AS (SELECT id FROM products), ${steps} SELECT count(*) FROM c20`;
  expect(rewriting(sql)).toThrow(expect.objectContaining({ code: 'too-large-for-engine' }));
});

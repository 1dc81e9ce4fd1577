// V8 compiles a function when it first runs, so the build runs a typical rewrite before it saves the bytecode.
import { fileURLToPath } from 'node:url';
import { saveBytecode } from '../bin/bundle.js';

const policy = fileURLToPath(new URL('policy.yaml', import.meta.url));
const sql = `
  WITH recent AS (SELECT * FROM sales WHERE day >= DATE '2024-06-01' AND price BETWEEN 1 AND 100)
  SELECT town, count(*) AS n, avg(age), sum(CASE WHEN kind IN ('a') THEN price * 2 ELSE 0 END)
  FROM people p JOIN recent r ON r.person = p.id GROUP BY town ORDER BY n DESC LIMIT 5`;

await saveBytecode(async ({ main }) => {
  await main(['rewrite', sql, '--policy', policy, '--dialect', 'postgres', '--margins']);
  await main(['rewrite', 'SELECT kind, age, avg(age) FROM people GROUP BY 1, 2', '--policy', policy, '--format=json']);
});

// Makes a Kysely query private, and runs it on the application's own connection.
import assert from 'node:assert/strict';
import { sqlite } from '@hushql/dialect-sqlite';
import { type PolicyInput, rewrite } from 'hushql';
import {
  CompiledQuery,
  createQueryId,
  Kysely,
  PostgresQueryCompiler,
  type SelectQueryBuilder,
  SqliteDialect,
} from 'kysely';
import Database from 'libsql';

interface Tables {
  users: { id: number; age: number; country: string };
}

const policy: PolicyInput = {
  version: 1,
  tables: {
    users: {
      privacy_unit: 'id',
      max_rows_per_unit: 1,
      columns: { id: 'integer', age: 'integer', country: { type: 'text', values: ['DE', 'FR'], nullable: false } },
    },
  },
};

/** hushql reads PostgreSQL's SQL whatever the engine, and needs the values in it, since they narrow the ranges. */
class WithValues extends PostgresQueryCompiler {
  protected override appendValue(value: unknown): void {
    this.appendImmediateValue(value);
  }
}

/** Each call spends `epsilon`. */
function privately<Row>(db: Kysely<Tables>, query: SelectQueryBuilder<Tables, keyof Tables, Row>, epsilon: number) {
  const { sql } = new WithValues().compileQuery(query.toOperationNode(), createQueryId());
  const { statements } = rewrite(sql, policy, { dialect: sqlite, epsilon });
  return db.connection().execute(async (connection) => {
    let rows: Row[] = [];
    for (const statement of statements) ({ rows } = await connection.executeQuery<Row>(CompiledQuery.raw(statement)));
    return rows;
  });
}

const database = new Database(':memory:');
database.exec(`
  CREATE TABLE users AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 4000)
  SELECT i AS id, 20 + i % 50 AS age, iif(i % 4, 'DE', 'FR') AS country FROM n`);
const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database }) });

const query = db
  .selectFrom('users')
  .select(({ fn }) => ['country', fn.countAll<number>().as('people')])
  .where('age', '>=', 30)
  .groupBy('country')
  .orderBy('country');

const [plain, noisy] = [await query.execute(), await privately(db, query, 0.1)];
console.log({ plain, noisy });

assert.deepEqual(
  noisy.map(({ country }) => country),
  ['DE', 'FR'],
);
for (const [i, { people }] of plain.entries()) assert.ok(Math.abs(Number(noisy[i]?.people) - people) < 250);
assert.notDeepEqual(await privately(db, query, 1e-6), plain);
assert.throws(() => privately(db, db.selectFrom('users').select('age'), 1), { code: 'rows-not-aggregated' });
await db.destroy();

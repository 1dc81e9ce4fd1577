import type { ColumnDefinitionBuilder } from 'kysely';
import type { Backend, Db } from './tables.ts';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const key = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();

/** A ledger of version n has had the first n. Add to the end, and never edit one: ledgers in use have run it. */
export const MIGRATIONS: readonly ((db: Db, kind: Backend['kind']) => Promise<void>)[] = [
  async (db, kind) => {
    const table = (name: string) => db.schema.createTable(`hushql_${name}`);
    const steps = [
      table('ledger').addColumn('version', 'integer', required),
      table('budgets')
        .addColumn('name', 'text', key)
        .addColumn('state', 'text', required)
        .addColumn('checksum', 'text', required),
      table('charges')
        .addColumn('id', kind === 'postgres' ? 'bigserial' : 'integer', key)
        .addColumn('analyst', 'text', required)
        .addColumn('at', 'text', required)
        .addColumn('sql', 'text', required)
        .addColumn('privacy', 'text', required)
        .addColumn('ticket', 'text'),
      db.schema.createIndex('hushql_charges_by_analyst').on('hushql_charges').columns(['analyst', 'id']),
      table('tokens')
        .addColumn('id', 'text', key)
        .addColumn('hash', 'text', (column) => column.notNull().unique())
        .addColumn('analyst', 'text', required)
        .addColumn('created', 'text', required)
        .addColumn('revoked', 'text'),
      table('replies')
        .addColumn('analyst', 'text', required)
        .addColumn('key', 'text', required)
        .addColumn('request', 'text', required)
        .addColumn('at', 'text', required)
        .addColumn('reply', 'text')
        .addPrimaryKeyConstraint('hushql_replies_key', ['analyst', 'key']),
      db.schema.createIndex('hushql_replies_by_age').on('hushql_replies').column('at'),
      table('runs')
        .addColumn('ticket', 'text', key)
        .addColumn('analyst', 'text', required)
        .addColumn('at', 'text', required)
        .addColumn('sql', 'text', required)
        .addColumn('privacy', 'text', required),
      db.insertInto('hushql_ledger').values({ version: 0 }),
    ];
    for (const step of steps) await step.execute();
  },
];

import { anyValue, rel } from '@hushql/core';
import { render } from '@hushql/render';
import { afterAll } from 'vitest';
import { driver } from '../src/driver.ts';
import { duckdb } from '../src/index.ts';

export const db = await driver.open('duckdb::memory:', { readOnly: false });
afterAll(() => db.close());

export const header = (types) => Object.entries(types).map(([name, type]) => ({ name, type, domain: anyValue(type) }));
export const table = (name, types) => rel.table(name, header(types));
export const values = (types, rows) => rel.values(header(types), rows);
export const query = (relation) => ({ relation, names: relation.columns.map((column) => column.name) });
export const script = (relation, dialect = duckdb) => render(query(relation), dialect, { secret: 'bound' });
export const run = (relation, dialect = duckdb) => db.run(script(relation, dialect));

import { openEngine } from '@hushql/testkit';
import { driver } from '../src/driver.ts';

export const open = (prefix) => openEngine({ driver, url: 'duckdb::memory:', prefix });

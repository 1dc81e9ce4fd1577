import { driver } from '@hushql/dialect-duckdb/driver';
import { testSoundness } from './soundness.ts';

testSoundness(driver, 'duckdb::memory:');

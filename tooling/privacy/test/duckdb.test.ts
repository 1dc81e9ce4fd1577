import { open } from '../../../packages/dialect-duckdb/test/engine.ts';
import { attack } from './attacks.ts';

// Its random queries are in sensitivity.test.ts.
await attack(open, 0);

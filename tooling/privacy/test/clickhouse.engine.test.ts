import { open } from '../../../packages/dialect-clickhouse/test/engine.ts';
import { attack } from './attacks.ts';

await attack(open, 4);

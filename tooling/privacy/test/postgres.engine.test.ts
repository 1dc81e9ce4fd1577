import { open } from '../../../packages/dialect-postgres/test/engine.ts';
import { attack } from './attacks.ts';

await attack(open, 4);

import { open } from '../../../packages/dialect-sqlite/test/engine.ts';
import { attack } from './attacks.ts';

await attack(open, 4);

import { open } from '../../../packages/dialect-mysql/test/engine.ts';
import { attack } from './attacks.ts';

await attack(open, 4);

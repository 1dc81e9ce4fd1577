export { scalarTypeOf } from './draft/types.ts';

export { type BindOptions, bind } from './bind/bind.ts';
export { parse } from './syntax/parse.ts';
export type * as Syntax from './syntax/tree.ts';

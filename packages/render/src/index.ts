export { sql } from 'kysely';
export { checksIn, type StoredTable, storedTables } from './catalogue.ts';
export { decodeRows } from './decode.ts';
export type {
  AggregateSpelling,
  Dialect,
  Draw,
  Feature,
  GeneratedNoise,
  HashedNoise,
  Operand,
  Secret,
  Spelling,
  Sql,
  Step,
} from './dialect.ts';
export type { Connection, Driver, OpenOptions, RunOptions, Session } from './driver.ts';
export { connect, loadEngine, unreachable } from './driver.ts';
export { type RenderOptions, render, toText } from './render.ts';
export type { Script } from './script.ts';
export { patterns } from './standard/cast.ts';
export { call, extreme, infix } from './standard/forms.ts';
export { standard } from './standard/index.ts';

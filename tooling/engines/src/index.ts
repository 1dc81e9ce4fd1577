export { type EngineName, type Role, urlOf } from './addresses.ts';
export { chdb } from './clickhouse.ts';
export { pythonWith } from './python.ts';
export { beeline } from './spark.ts';
export { cachePath, installDebian, installOnce, run } from './system.ts';
export { tlsFront } from './tls.ts';

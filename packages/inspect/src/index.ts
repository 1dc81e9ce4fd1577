export { checkDatabase } from './check/database.ts';
export { checkFiles } from './check/files.ts';
export type { Finding } from './check/finding.ts';
export * from './draft/index.ts';
export * from './format/index.ts';
export { outlineTables } from './outline/database.ts';
export { type FileOutline, outlineFile } from './outline/files.ts';
export { tableNameOf, uniqueNamer } from './outline/names.ts';

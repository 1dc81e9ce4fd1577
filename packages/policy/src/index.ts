export { type CellFormat, type FileFormat, STANDARD_FORMAT } from './format.ts';
export { parsePolicy } from './parse.ts';
export type { PathStep, Policy, PolicyColumn, PolicyTable, PrivacyUnit, TableSource } from './policy.ts';
export { type PolicyInput, policyJsonSchema } from './schema.ts';

export { HushqlError, type Notice } from '@hushql/core';
export { type Policy, type PolicyInput, parsePolicy } from '@hushql/policy';
export type { MechanismReport, Privacy, Property, Provenance } from '@hushql/rewriter';
export { builtinRules } from '@hushql/rules';
export { type Compilation, compile, type PolicySource } from './compile.ts';
export * from './explain/index.ts';
export type { CompileOptions, PrivacyOptions, RewriteOptions } from './options.ts';
export { type Rewritten, rewrite } from './rewrite.ts';

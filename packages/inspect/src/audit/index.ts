export { type Audit, type AuditOptions, audit, type Removal } from './audit.ts';
export { baseline, type Evaluate, type Movement } from './movement.ts';
export { plotProfile } from './plot.ts';
export { type Profile, type ProfilePoint, privacyProfile, type Samples } from './profile.ts';
export type { Answer, AnswerColumn } from './readings.ts';
export type { Unit } from './removal.ts';

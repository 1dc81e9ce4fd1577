export { type Draft, type DraftOptions, draftPolicy } from './draft.ts';
export type { ColumnOutline, TableOutline } from './outline.ts';

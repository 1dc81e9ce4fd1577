// Entries and the builder `x` import each other, so an entry may use `x` only inside its methods.
export * from './arithmetic.ts';
export * from './bits.ts';
export * from './calendar.ts';
export * from './cast.ts';
export * from './conditionals.ts';
export * from './dates.ts';
export * from './fields.ts';
export * from './format.ts';
export * from './like.ts';
export * from './logic.ts';
export * from './math.ts';
export * from './regex.ts';
export * from './rounding.ts';
export * from './slices.ts';
export * from './text.ts';

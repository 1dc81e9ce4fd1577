export * from './basic.ts';
export * from './moments.ts';
export * from './percentiles.ts';
export * from './sums.ts';
export * from './windows.ts';

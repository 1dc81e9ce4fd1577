export const MAX_LENGTH = 1 << 20;

/** A valid policy nests 7 deep. */
export const MAX_DEPTH = 32;

/** Counted with aliases expanded. */
export const MAX_NODES = 500_000;

/** The most that a domain of texts holds before it becomes "any text". */
export const MAX_VALUES = 20_000;

export const MAX_PATH_STEPS = 32;

export const MAX_FILE_LENGTH = 1024;

export const TOO_DEEP = [
  `the policy is nested more than ${MAX_DEPTH} deep`,
  'look for a bracket that is not closed, or an entry that contains itself',
] as const;

export const TOO_MANY = [
  `the policy expands to more than ${MAX_NODES} entries`,
  'use fewer aliases of aliases, or keep long lists of values in public tables',
] as const;

export const RESERVED_KEY = ['`__proto__` cannot be a key', 'use another name, through a view if need be'] as const;

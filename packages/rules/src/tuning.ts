/** Choices that bear on accuracy and never on privacy. Weights are relative to one sum's 1. */
export const TUNING = {
  /** Ranges that would give more groups than this count as private keys. */
  maxPublicGroups: 10_000,
  /** The groups that one unit may bring up for thresholding, where nothing implies fewer. */
  groupsPerUnit: { laplace: 4, gaussian: 32 },
  /** A threshold's weight, for each 1 of the aggregates' weight. */
  thresholdWeight: 0.7,
  /** The groups that a unit is assumed to span when the family of noise is chosen, where nothing implies fewer. */
  assumedGroups: 4,

  /** The weight of a histogram that has to find a bound, and of one that only tests whether a declared bound is loose. */
  findWeight: 0.18,
  testWeight: 0.06,
  /** Many histograms in one query each get a larger weight, up to this, or none would see anything. */
  maxFindWeight: 0.5,
  /** Declared bounds below these are taken as they are. */
  trustedRows: 8,
  trustedRange: 1000,
  /** A found bound is the upper edge of its bin, times this. */
  headroom: 1.2,
  /** A test replaces a declared bound by `testHeadroom` times the edge, if that is `testGain` times lower. */
  testHeadroom: 2,
  testGain: 4,
  /** How often noise alone may pass for a histogram's fullest bin, and for a lone bin above it. */
  falsePeak: 1e-3,
  falseOutlier: 1e-6,
} as const;

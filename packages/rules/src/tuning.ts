/** Choices that bear on accuracy and never on privacy. Weights are relative to one sum's 1. */
export const TUNING = {
  /** Ranges that would give more groups than this count as private keys. */
  maxPublicGroups: 10_000,
  /** The groups that one unit may bring up for thresholding, where nothing implies fewer. */
  groupsPerUnit: { laplace: 2, gaussian: 16 },
  /** A threshold's weight is this factor times the aggregates' weight to this power. */
  thresholdWeight: { factor: 0.7, power: 0.65 },
  /** The groups that a unit is assumed to span when the family of noise is chosen, where nothing implies fewer. */
  assumedGroups: 4,

  /** The weight of a histogram that has to find a bound, and of one that only tests whether a declared bound is loose. */
  searchWeight: { find: 0.25, test: 0.07 },
  /** Many histograms in one query each get a larger weight, up to this, or none would see anything. */
  maxSearchWeight: { find: 0.5, test: 0.1 },
  /** Declared bounds below these are taken as they are. */
  trustedRows: 8,
  trustedRange: 1000,
  /** The units that a found bound may cut short, for each group and each 1 of the noise's deviation per clip. */
  cutPerDeviation: 1.4,
  /** For that, groups count up to this many, and to this power. */
  mostGroupsToCutFor: 64,
  groupsExponent: 0.75,
  /** The largest part of all units that a found bound cuts short. */
  mostCut: 1 / 3,
  /** A unit that is scaled down biases a mean this many times less than a sum, as it also counts for less. */
  meanTolerance: 6,
  /** Bins added to a found bound. */
  headroom: 0.15,

  /** How often noise alone may pass for a histogram's fullest bin. */
  falsePeak: 1e-3,
  /** The same for a lone bin just above it, as −ln. After a false alarm a test only keeps the declared bound. */
  loneLevel: { find: 6, test: 3 },
  /** In noise scales: the counts at which bins seem occupied, and the count assumed just before the unseen tail. */
  occupied: { one: 1.5, three: 2.3 },
  unseenUnits: 2.5,
  /** The unseen tail is assumed to fall by at least e to this power from bin to bin. */
  slowestFall: 0.7,
} as const;

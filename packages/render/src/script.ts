import type { Notice, ScalarType } from '@hushql/core';

/** Plain JSON. It never holds a secret, so it is safe to show. */
export interface Script {
  /** To run in order on one connection. The last returns the result. */
  readonly statements: readonly string[];
  readonly columns: readonly { readonly name: string; readonly type: ScalarType }[];
  /** Where the noise gets its secret: nowhere as there is no noise, from the driver, or from the engine. */
  readonly secret: 'none' | 'bound' | 'drawn';
  readonly notices: readonly Notice[];
}

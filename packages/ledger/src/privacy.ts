import type { Mechanism } from '@hushql/accountant';
import { z } from 'zod';

/** What a query spends, as `rewrite` reports it. A mechanism's further fields are kept and not read. */
export interface Privacy {
  readonly epsilon: number;
  readonly delta: number;
  readonly mechanisms: readonly (Mechanism & { readonly purpose: string })[];
}

const amount = z.number().min(0);
const step = z.looseObject({ purpose: z.string() });

export const privacySchema = z.object({
  epsilon: amount,
  delta: amount.lt(1),
  mechanisms: z.array(
    z.discriminatedUnion('kind', [
      step.extend({ kind: z.literal('gaussian'), mu: amount }),
      step.extend({ kind: z.literal('laplace'), epsilon: amount }),
      step.extend({ kind: z.literal('exponential'), epsilon: amount }),
      step.extend({ kind: z.literal('threshold'), delta: amount.lt(1) }),
    ]),
  ),
}) satisfies z.ZodType<Privacy>;

import type { Explanation } from 'hushql';
import { significant } from '../format.ts';

/** Where an answer comes from, and what it costs. */
export function Spending({ explanation: { provenance, privacy } }: { readonly explanation: Explanation }) {
  const cost = `ε = ${significant(privacy.epsilon, 6)}, δ = ${significant(privacy.delta, 6)}`;
  return (
    <p class="spending">
      <span class="badge" data-property={provenance === 'mixed' ? 'published' : provenance}>
        {provenance}
      </span>
      {privacy.epsilon > 0 ? `Each run spends ${cost}` : 'Spends no budget'}
    </p>
  );
}

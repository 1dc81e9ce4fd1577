import type { Analysis } from '../compiler/messages.ts';
import { significant } from '../format.ts';
import { Prose } from '../ui/Prose.tsx';
import { Spending } from '../ui/Spending.tsx';
import { costOf, effectOf } from './effect.ts';

export function BudgetView({ analysis: { explanation } }: { readonly analysis: Analysis }) {
  const { mechanisms } = explanation.privacy;
  const isGaussian = mechanisms.some(({ kind }) => kind === 'gaussian');
  return (
    <div class="view">
      <div class="toolbar">
        <Spending explanation={explanation} />
      </div>
      {mechanisms.length === 0 ? (
        <p class="empty">This query reads nobody’s rows, so it needs no noise.</p>
      ) : (
        <ol class="mechanisms" aria-label="Where the budget goes">
          {mechanisms.map((mechanism) => (
            <li>
              <div class="share">
                {mechanism.share !== undefined && (
                  <>
                    <b>{significant(100 * mechanism.share, 2)}%</b>
                    <span class="meter">
                      <span style={{ width: `${100 * mechanism.share}%` }} />
                    </span>
                  </>
                )}
              </div>
              <div>
                <h3>
                  {mechanism.purpose} <small>{costOf(mechanism)}</small>
                </h3>
                <p>{effectOf(mechanism)}</p>
                {mechanism.advice && (
                  <p class="muted">
                    <Prose text={`for less noise: ${mechanism.advice}`} />
                  </p>
                )}
              </div>
            </li>
          ))}
        </ol>
      )}
      {isGaussian && <p class="muted">Gaussian steps add up as μ², so those are the shares shown.</p>}
    </div>
  );
}

import { AnswerView } from './answer/AnswerView.tsx';
import { BudgetView } from './budget/BudgetView.tsx';
import { GraphView } from './graph/GraphView.tsx';
import { GuaranteeView } from './guarantee/GuaranteeView.tsx';
import { SqlView } from './sql/SqlView.tsx';
import { analysis, isCurrent, refusal } from './state/analysis.ts';
import { view } from './state/panes.ts';
import { request } from './state/request.ts';
import { panelOf, Tabs } from './ui/Tabs.tsx';

const TITLES = { answer: 'Answer', guarantee: 'Guarantee', graph: 'Graph', sql: 'SQL', budget: 'Budget' };
const VIEWS = { answer: AnswerView, guarantee: GuaranteeView, graph: GraphView, sql: SqlView, budget: BudgetView };

export function Views() {
  const View = VIEWS[view.value];
  const refused = refusal.value !== undefined;
  const show = (id: typeof view.value) => {
    view.value = id;
  };
  return (
    <section
      class="card views"
      aria-label="Results"
      aria-busy={!isCurrent.value && refusal.value?.request !== request.value}
    >
      <div class="card-head">
        <Tabs label="Results" tabs={TITLES} selected={view.value} onSelect={show} />
        {refused && analysis.value && <span class="stale">Showing the last query that worked</span>}
      </div>
      <div {...panelOf(view.value)} class={refused && analysis.value ? 'outdated' : undefined}>
        {analysis.value ? (
          <View analysis={analysis.value} />
        ) : (
          <p class="empty">
            {refused ? 'Nothing was run, and no budget was spent. The reason is under the editor.' : 'Rewriting…'}
          </p>
        )}
      </div>
    </section>
  );
}

import { yaml } from '@codemirror/lang-yaml';
import { useMemo } from 'preact/hooks';
import { DataPane } from '../data/DataPane.tsx';
import { Editor } from '../editor/Editor.tsx';
import { sqlLanguage } from '../editor/sql-language.ts';
import { policy, refusal } from '../state/analysis.ts';
import { inputPane } from '../state/panes.ts';
import { DEFAULT, edit, request } from '../state/request.ts';
import { ProblemCard } from '../ui/ProblemCard.tsx';
import { panelOf, Tabs } from '../ui/Tabs.tsx';

const PANES = { query: 'Query', policy: 'Policy', data: 'Data' };
const YAML = yaml();

/** The editors stay mounted while hidden, and so keep their undo history. */
export function Inputs() {
  const pane = inputPane.value;
  const language = useMemo(() => sqlLanguage(policy.value), [policy.value]);
  const refused = refusal.value;
  const failureIn = (place: 'sql' | 'policy') =>
    refused?.failure.place === place && refused.request[place] === request.value[place] ? refused.failure : undefined;
  const show = (id: typeof pane) => {
    inputPane.value = id;
  };

  return (
    <section class="card inputs" aria-label="Inputs">
      <div class="card-head">
        <Tabs label="Inputs" tabs={PANES} selected={pane} onSelect={show} />
        {pane === 'policy' && request.value.policy !== DEFAULT.policy && (
          <button type="button" class="link" onClick={() => edit({ policy: DEFAULT.policy })}>
            Restore the example’s
          </button>
        )}
      </div>
      <div {...panelOf('query')} hidden={pane !== 'query'}>
        <Editor
          label="Query"
          text={request.value.sql}
          language={language}
          wraps
          onChange={(sql) => edit({ sql })}
          failure={failureIn('sql')}
        />
      </div>
      <div {...panelOf('policy')} hidden={pane !== 'policy'}>
        <Editor
          label="Policy"
          text={request.value.policy}
          language={YAML}
          onChange={(text) => edit({ policy: text })}
          failure={failureIn('policy')}
        />
      </div>
      <div {...panelOf('data')} hidden={pane !== 'data'}>
        <DataPane />
      </div>
      {refused && (
        <ProblemCard failure={refused.failure}>
          {refused.failure.place === 'policy' && pane !== 'policy' && (
            <button type="button" class="link" onClick={() => show('policy')}>
              Show it in the policy
            </button>
          )}
        </ProblemCard>
      )}
    </section>
  );
}

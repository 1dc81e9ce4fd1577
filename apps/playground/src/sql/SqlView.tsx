import { signal } from '@preact/signals';
import { compiler } from '../compiler/client.ts';
import type { Analysis } from '../compiler/messages.ts';
import { Editor } from '../editor/Editor.tsx';
import { sqlLanguage } from '../editor/sql-language.ts';
import { Choice } from '../ui/Choice.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Notices } from '../ui/Notices.tsx';
import { ProblemCard } from '../ui/ProblemCard.tsx';
import { useAsync } from '../ui/use-async.ts';

const LANGUAGE = sqlLanguage();
const chosen = signal('DuckDB');

export function SqlView({ analysis: { request } }: { readonly analysis: Analysis }) {
  const dialect = chosen.value;
  const dialects = useAsync(() => compiler('dialects'), []) ?? [];
  const shown = useAsync(
    async () => ({ request, dialect, ...(await compiler('render', request, dialect)) }),
    [request, dialect],
  );
  const choose = (name: string) => {
    chosen.value = name;
  };
  const rendering = shown?.value;
  return (
    <div class="view" aria-busy={shown?.request !== request || shown.dialect !== dialect}>
      <div class="toolbar">
        <Choice label="Dialect" options={dialects} selected={dialect} onSelect={choose} />
        {rendering && <CopyButton label="Copy SQL" text={() => rendering.sql} />}
      </div>
      {shown?.failure && <ProblemCard failure={shown.failure} />}
      {rendering && (
        <>
          <div class="listing">
            <Editor label="Rewritten SQL" text={rendering.sql} language={LANGUAGE} />
          </div>
          <Notices notices={rendering.notices} />
        </>
      )}
    </div>
  );
}

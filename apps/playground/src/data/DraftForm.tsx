import { useState } from 'preact/hooks';
import { compiler } from '../compiler/client.ts';
import { quoted } from '../editor/sql-language.ts';
import type { Failure } from '../problem.ts';
import { inputPane, view } from '../state/panes.ts';
import { replaceRequest } from '../state/replace.ts';
import { ProblemCard } from '../ui/ProblemCard.tsx';
import { tableNames } from './table-names.ts';
import { columnsOf } from './uploads.ts';

const EACH_ROW = 'each row';

/** Asks the one thing that cannot be guessed, and drafts the rest from the columns' names and types. */
export function DraftForm({ files }: { readonly files: readonly File[] }) {
  const [failure, setFailure] = useState<Failure>();
  const names = tableNames(files.map(({ name }) => name));
  const tables = files.map((file, i) => ({
    name: names[i] ?? '',
    file: file.name,
    columns: columnsOf.get(file) ?? [],
  }));

  async function draft(form: HTMLFormElement) {
    const unit = String(new FormData(form).get('unit'));
    const drafted = await compiler('draft', tables, unit === EACH_ROW ? { eachRow: names } : { unit });
    setFailure(drafted.failure);
    if (!drafted.value) return;
    const table = names.find((name) => unit.startsWith(`${name}.`)) ?? names[0] ?? '';
    replaceRequest({ policy: drafted.value.text, sql: `SELECT count(*) AS n\nFROM ${quoted(table)}` });
    inputPane.value = 'policy';
    view.value = 'answer';
    document.getElementById('tab-policy')?.focus();
  }

  return (
    <form
      class="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        void draft(event.currentTarget);
      }}
    >
      <label for="unit">Which column says whose row it is?</label>
      <div class="row">
        <select id="unit" name="unit" required>
          <option value="">Choose…</option>
          {tables
            .flatMap((table) => table.columns.map(({ name }) => `${table.name}.${name}`))
            .map((unit) => (
              <option key={unit} value={unit}>
                {unit}
              </option>
            ))}
          <option value={EACH_ROW}>None: each row is a different person</option>
        </select>
        <button type="submit" class="primary">
          Draft a policy
        </button>
      </div>
      <p class="muted">The draft holds names and types, and no values. It replaces the policy and the query.</p>
      {failure && <ProblemCard failure={failure} />}
    </form>
  );
}

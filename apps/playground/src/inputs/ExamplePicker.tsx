import { EXAMPLES } from '../examples.ts';
import { showExample } from '../state/replace.ts';
import { request } from '../state/request.ts';

export function ExamplePicker() {
  const at = EXAMPLES.findIndex(({ sql }) => sql === request.value.sql);
  const show = (index: number) => showExample(EXAMPLES[index] ?? EXAMPLES[0]);
  return (
    <section class="card examples" aria-label="Examples">
      <div class="row">
        <select aria-label="Example" value={at} onChange={(event) => show(Number(event.currentTarget.value))}>
          {at < 0 && <option value={-1}>Your own query</option>}
          {EXAMPLES.map(({ title }, i) => (
            <option key={title} value={i}>
              {i + 1}. {title}
            </option>
          ))}
        </select>
        <button type="button" onClick={() => show(at + 1)} aria-label="Next example">
          Next
        </button>
      </div>
      <p class="muted">
        {EXAMPLES[at]?.lesson ?? 'Write one SELECT, as for PostgreSQL. It is rewritten and run while you type.'}
      </p>
    </section>
  );
}

import { counted } from '../format.ts';
import { files } from '../state/request.ts';
import { ProblemCard } from '../ui/ProblemCard.tsx';
import { DraftForm } from './DraftForm.tsx';
import { addFiles, columnsOf, reading, removeFile, uploadFailures } from './uploads.ts';

export function DataPane() {
  function choose(input: HTMLInputElement) {
    void addFiles([...(input.files ?? [])]);
    // The same file can then be chosen again.
    input.value = '';
  }

  return (
    <div class="data-pane stack">
      <label class="drop-zone">
        <input type="file" accept=".csv,.tsv,.txt" multiple onChange={(event) => choose(event.currentTarget)} />
        <b>{reading.value > 0 ? 'Reading…' : 'Drop a CSV file here, or choose one'}</b>
        <span class="muted">It stays in this browser tab, and is never part of a link.</span>
      </label>
      {uploadFailures.value.map((failure) => (
        <ProblemCard failure={failure} />
      ))}
      {files.value.length === 0 ? (
        <p class="muted">The examples read a made-up shop: its users, their orders and items, and its products.</p>
      ) : (
        <>
          <ul class="files" aria-label="Your files">
            {files.value.map((file) => (
              <li key={file.name}>
                <code>{file.name}</code>
                <span class="muted">{counted(columnsOf.get(file)?.length ?? 0, 'column')}</span>
                <button type="button" class="link" aria-label={`Remove ${file.name}`} onClick={() => removeFile(file)}>
                  Remove
                </button>
              </li>
            ))}
          </ul>
          <DraftForm files={files.value} />
        </>
      )}
    </div>
  );
}

import { batch, signal } from '@preact/signals';
import { type CsvColumn, withCsv } from '../database/csv.ts';
import { withEngine } from '../database/queue.ts';
import { type Failure, failureOf } from '../problem.ts';
import { inputPane } from '../state/panes.ts';
import { files } from '../state/request.ts';

const MAX_MEGABYTES = 200;

/** The columns of each of the visitor's files. */
export const columnsOf = new WeakMap<File, readonly CsvColumn[]>();
export const reading = signal(0);
export const uploadFailures = signal<readonly Failure[]>([]);

/** Takes in files, each in place of any of the same name. One that cannot be read does not stop the others. */
export async function addFiles(added: readonly File[]): Promise<void> {
  batch(() => {
    inputPane.value = 'data';
    uploadFailures.value = [];
    reading.value += added.length;
  });
  for (const file of added) {
    const failure = await read(file);
    batch(() => {
      if (failure) uploadFailures.value = [...uploadFailures.value, failure];
      reading.value--;
    });
  }
}

export function removeFile(file: File): void {
  files.value = files.value.filter((each) => each !== file);
}

async function read(file: File): Promise<Failure | undefined> {
  if (file.size > MAX_MEGABYTES * 1e6) {
    const message = `\`${file.name}\` is over ${MAX_MEGABYTES} MB, more than a page can hold`;
    return { code: 'file-too-large', message, hint: 'use a part of it here, or all of it with `hushql query`' };
  }
  try {
    // A copy, since a file that changes on disk can no longer be read.
    const kept = new File([await file.arrayBuffer()], file.name);

    const found = await withEngine(new AbortController().signal, (engine) =>
      withCsv(engine, kept, async (_, columns) => columns),
    );
    columnsOf.set(kept, found);
    files.value = [...files.value.filter(({ name }) => name !== file.name), kept];
    return undefined;
  } catch (error) {
    if (!(error instanceof DOMException)) return failureOf(error);
    return { code: 'invalid-file', message: `\`${file.name}\` cannot be opened`, hint: 'add a file, not a folder' };
  }
}

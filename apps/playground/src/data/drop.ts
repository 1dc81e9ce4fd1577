import { addFiles } from './uploads.ts';

/** Takes files dropped anywhere, ahead of the editors: they would paste a file into the query, and so into a link. */
export function acceptDrops(): void {
  const mark = (isOver: boolean) => document.body.classList.toggle('dropping', isOver);
  const onFiles = (type: 'dragover' | 'drop' | 'dragleave', handle: (transfer: DataTransfer) => void) => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      mark(type === 'dragover');
      handle(event.dataTransfer);
    };
    addEventListener(type, listener, { capture: true });
  };
  onFiles('dragover', (transfer) => {
    transfer.dropEffect = 'copy';
  });
  onFiles('dragleave', () => {});
  onFiles('drop', (transfer) => void addFiles([...transfer.files]));
}

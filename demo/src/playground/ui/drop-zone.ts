const hasFiles = ({ dataTransfer }: DragEvent): boolean => !!dataTransfer?.types.includes('Files');

/** Takes files dropped anywhere on the page. It listens on the way down, or the editor would paste them as text. */
export function acceptDrops(take: (files: File[], target: Element) => void): void {
  const show = (dragging: boolean): boolean => document.body.classList.toggle('dragging', dragging);

  const hover = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    show(true);
  };

  const drop = (event: DragEvent): void => {
    show(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    document.querySelector<HTMLDialogElement>('dialog[open]')?.close();
    take([...(event.dataTransfer?.files ?? [])], event.target as Element);
  };

  addEventListener('dragover', hover, { capture: true });
  addEventListener('dragleave', (event) => event.relatedTarget || show(false));
  addEventListener('drop', drop, { capture: true });
}

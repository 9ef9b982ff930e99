import type { ReactElement } from 'react';
import { type Attachment, Button, MediaUpload, MediaUploadCheck } from './wordpress.js';

interface Props {
  /** MIME types, or their first halves. */
  types: string[];
  onSelect(file: Attachment): void;
  children: string;
}

/** Opens the media library, for a user who may use it. */
export function FileButton({ types, onSelect, children }: Props): ReactElement {
  const button = ({ open }: { open(): void }): ReactElement => (
    <Button variant="secondary" onClick={open}>
      {children}
    </Button>
  );
  return (
    <MediaUploadCheck>
      <MediaUpload allowedTypes={types} onSelect={onSelect} render={button} />
    </MediaUploadCheck>
  );
}

export const fileName = (url: string): string => url.replace(/[?#].*/, '').replace(/.*\//, '');

import type { ReactElement } from 'react';
import { packText, type PanelProps, webAddress } from './attributes.js';
import { FileButton } from './file-button.js';
import {
  __,
  type Attachment,
  blockEditorStore,
  Button,
  FocalPointPicker,
  PanelBody,
  useDispatch,
  useEffect,
} from './wordpress.js';

/** A picture that came from another block has no size yet, and the page needs one to reserve its space. */
export function usePictureSize({ attributes: { media }, update }: PanelProps): void {
  const editor = useDispatch(blockEditorStore);
  useEffect(() => {
    if (media?.type !== 'image' || media.width !== undefined) return;
    const image = new Image();
    image.onload = () => {
      // As a step of its own, it would be made again as soon as it was undone.
      editor.__unstableMarkNextChangeAsNotPersistent();
      update({ media: { ...media, width: image.naturalWidth, height: image.naturalHeight } });
    };
    image.src = webAddress(media.url) ?? '';
    return () => void (image.onload = null);
  }, [media]);
}

export function PictureButton({ attributes, update }: PanelProps): ReactElement {
  const choose = ({ id, url, type, width, height, alt = '' }: Attachment): void =>
    update({
      media: { type: type === 'video' ? 'video' : 'image', url, id, width, height },
      focalPoint: undefined,
      alt: packText(alt) || attributes.alt,
    });
  return (
    <FileButton types={['image', 'video']} onSelect={choose}>
      {attributes.media ? __('Replace picture', 'shader-canvas') : __('Choose a picture or video', 'shader-canvas')}
    </FileButton>
  );
}

export function PicturePanel(props: PanelProps): ReactElement {
  const { media, focalPoint = { x: 0.5, y: 0.5 } } = props.attributes;
  return (
    <PanelBody title={__('Picture', 'shader-canvas')}>
      <div className="shader-canvas-fields">
        {media && (props.attributes.aspectRatio || props.attributes.minHeight) && (
          <FocalPointPicker
            label={__('Focal point', 'shader-canvas')}
            url={webAddress(media.url) ?? ''}
            value={focalPoint}
            onChange={(point) => props.update({ focalPoint: point })}
            __nextHasNoMarginBottom
          />
        )}
        <div className="shader-canvas-buttons">
          <PictureButton {...props} />
          {media && (
            <Button
              variant="tertiary"
              isDestructive
              onClick={() => props.update({ media: undefined, focalPoint: undefined })}
            >
              {__('Remove', 'shader-canvas')}
            </Button>
          )}
        </div>
      </div>
    </PanelBody>
  );
}

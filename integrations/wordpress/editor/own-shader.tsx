/** The author's own GLSL or Shadertoy export: pasted, or from the media library. */
import type { ReactElement } from 'react';
import { hasOwnShader, packCode, packText, type PanelProps, unpackCode, unpackText } from './attributes.js';
import { FileButton, fileName } from './file-button.js';
import { Preview } from './preview.js';
import { __, Button, Modal, Notice, PanelBody, TextareaControl, TextControl, useState } from './wordpress.js';

export function ErrorNotice({ message }: { message: string }): ReactElement | null {
  if (!message) return null;
  return (
    <Notice className="shader-canvas-message" status="error" isDismissible={false}>
      {message}
    </Notice>
  );
}

/** The code beside a preview of its own, since the dialogue hides the block. */
export function CodeModal({ attributes, update, onClose }: PanelProps & { onClose(): void }): ReactElement {
  const [error, setError] = useState('');
  return (
    <Modal title={__('Your own shader', 'shader-canvas')} size="fill" onRequestClose={onClose}>
      <div className="shader-canvas-code">
        <TextareaControl
          label={__('GLSL or a Shadertoy export', 'shader-canvas')}
          help={__('Write mainImage, as on Shadertoy. The block’s picture is iChannel0.', 'shader-canvas')}
          rows={26}
          spellCheck={false}
          dir="ltr"
          value={unpackCode(attributes.code)}
          onChange={(code) => update({ code: packCode(code), fileUrl: '' })}
          __nextHasNoMarginBottom
        />
        <div className="shader-canvas-fields">
          {attributes.code && (
            <>
              <div className="shader-canvas-frame" style={{ aspectRatio: '16/9' }}>
                <Preview attributes={attributes} onError={setError} />
              </div>
              <ErrorNotice message={error} />
            </>
          )}
          <div>
            <Button variant="primary" onClick={onClose}>
              {__('Done', 'shader-canvas')}
            </Button>
          </div>
        </div>
      </div>
    </Modal>
  );
}

type Props = PanelProps & { onEditCode(): void };

export function OwnShaderButtons({ attributes: { code, fileUrl }, update, onEditCode }: Props): ReactElement {
  return (
    <>
      <Button variant="secondary" onClick={onEditCode}>
        {code ? __('Edit code', 'shader-canvas') : __('Paste code', 'shader-canvas')}
      </Button>
      <FileButton
        types={['text/x-glsl', 'application/json']}
        onSelect={({ url }) => update({ fileUrl: url, code: '', shader: '' })}
      >
        {fileUrl ? fileName(fileUrl) : __('Choose a shader file', 'shader-canvas')}
      </FileButton>
    </>
  );
}

export function OwnShaderPanel(props: Props): ReactElement {
  const { attributes, update } = props;
  const isExport =
    /\.json($|[?#])/i.test(attributes.fileUrl) || /^\s*[{[]/.test(unpackCode(attributes.code.slice(0, 200)));
  return (
    <PanelBody title={__('Your own shader', 'shader-canvas')} initialOpen={hasOwnShader(attributes)}>
      <div className="shader-canvas-fields">
        <div className="shader-canvas-buttons">
          <OwnShaderButtons {...props} />
          {hasOwnShader(attributes) && (
            <Button variant="tertiary" isDestructive onClick={() => update({ code: '', fileUrl: '', shader: '' })}>
              {__('Remove', 'shader-canvas')}
            </Button>
          )}
        </div>
        {isExport && (
          <TextControl
            label={__('Title or id', 'shader-canvas')}
            help={__('If the export holds several shaders. Leave it empty for the first.', 'shader-canvas')}
            value={unpackText(attributes.shader)}
            onChange={(name) => update({ shader: packText(name) })}
            __nextHasNoMarginBottom
          />
        )}
      </div>
    </PanelBody>
  );
}

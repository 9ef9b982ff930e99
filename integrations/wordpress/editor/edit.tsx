/** The block in the editor: the choice of presets until it has a shader, and from then on the shader itself. */
import type { ReactElement } from 'react';
import { type Attributes, hasOwnShader, type PanelProps, VERSION } from './attributes.js';
import { DisplayPanel } from './display-panel.js';
import { ICON } from './icon.js';
import { LayerPanels } from './layer-panels.js';
import { CodeModal, ErrorNotice, OwnShaderButtons, OwnShaderPanel } from './own-shader.js';
import { PictureButton, PicturePanel, usePictureSize } from './picture-panel.js';
import { PresetPicker } from './preset-picker.js';
import { frameProps, Preview } from './preview.js';
import {
  __,
  BlockControls,
  blockEditorStore,
  createBlock,
  InspectorControls,
  Placeholder,
  ToolbarButton,
  useBlockProps,
  useDispatch,
  useInnerBlocksProps,
  useState,
} from './wordpress.js';

function Start(props: PanelProps & { onEditCode(): void }): ReactElement {
  const { media } = props.attributes;
  const instructions = media
    ? __('Choose what to do with your picture.', 'shader-canvas')
    : __('Choose a preset, or bring a shader of your own.', 'shader-canvas');
  return (
    <Placeholder
      className="shader-canvas-placeholder"
      icon={ICON}
      label={__('Shader', 'shader-canvas')}
      instructions={instructions}
    >
      <PresetPicker
        key={media?.url}
        family={media && 'filters'}
        onPick={(preset) => props.update({ layers: [{ preset }] })}
      />
      <div className="shader-canvas-buttons">
        <PictureButton {...props} />
        <OwnShaderButtons {...props} />
      </div>
    </Placeholder>
  );
}

interface Props {
  attributes: Attributes;
  clientId: string;
  setAttributes(changes: Partial<Attributes>): void;
}

export function Edit({ attributes, clientId, setAttributes }: Props): ReactElement {
  const [error, setError] = useState('');
  const [isCoding, setCoding] = useState(false);
  const { insertBlock } = useDispatch(blockEditorStore);
  const panel: PanelProps = { attributes, update: (changes) => setAttributes({ version: VERSION, ...changes }) };
  usePictureSize(panel);

  const draws = attributes.layers.length > 0 || hasOwnShader(attributes);
  const blockProps = useBlockProps(draws ? frameProps(attributes) : {});
  const innerProps = useInnerBlocksProps({ className: 'shader-canvas-content' }, { renderAppender: false });
  const onEditCode = (): void => setCoding(true);
  const addText = (): void => insertBlock(createBlock('core/paragraph', { align: 'center' }), undefined, clientId);

  return (
    <>
      {draws && (
        <BlockControls group="other">
          <ToolbarButton onClick={addText}>{__('Add text', 'shader-canvas')}</ToolbarButton>
          {attributes.code && <ToolbarButton onClick={onEditCode}>{__('Edit code', 'shader-canvas')}</ToolbarButton>}
        </BlockControls>
      )}
      <InspectorControls>
        {draws && <ErrorNotice message={error} />}
        <PicturePanel {...panel} />
        <OwnShaderPanel {...panel} onEditCode={onEditCode} />
        <LayerPanels {...panel} />
        <DisplayPanel {...panel} />
      </InspectorControls>
      {isCoding && <CodeModal {...panel} onClose={() => setCoding(false)} />}
      <div {...blockProps}>
        {draws ? <Preview attributes={attributes} onError={setError} /> : <Start {...panel} onEditCode={onEditCode} />}
        <div {...innerProps} hidden={!draws} />
      </div>
    </>
  );
}

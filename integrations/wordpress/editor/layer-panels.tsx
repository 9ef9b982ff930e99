/** A panel of the sidebar for each layer, and the button that adds one. */
import type { ReactElement } from 'react';
import type { BlendMode } from '../../../src/formats/declaration.js';
import { hasOwnShader, type Layer, type PanelProps } from './attributes.js';
import { FileButton, fileName } from './file-button.js';
import { PresetModal, Thumbnail } from './preset-picker.js';
import { presetOf, valueOf, withLook } from './presets.js';
import { SettingControl } from './setting-control.js';
import { __, Button, PanelBody, RangeControl, SelectControl, useState } from './wordpress.js';

const BLENDS: Record<BlendMode, string> = {
  normal: __('Normal', 'shader-canvas'),
  multiply: __('Multiply', 'shader-canvas'),
  screen: __('Screen', 'shader-canvas'),
  overlay: __('Overlay', 'shader-canvas'),
  'soft-light': __('Soft light', 'shader-canvas'),
  darken: __('Darken', 'shader-canvas'),
  lighten: __('Lighten', 'shader-canvas'),
  difference: __('Difference', 'shader-canvas'),
  'plus-lighter': __('Add', 'shader-canvas'),
};

/** The inputs that are files of their own, and not the block's picture. */
const INPUTS: Partial<Record<string, { types: string[]; label: string }>> = {
  environment: { types: ['application/x-radiance', 'image'], label: __('Choose a panorama', 'shader-canvas') },
  music: { types: ['audio'], label: __('Choose music', 'shader-canvas') },
};

interface LayerProps {
  layer: Layer;
  onChange(layer: Layer): void;
}

function Settings({ layer, onChange }: LayerProps): ReactElement {
  const { looks = [], settings = [], input = '' } = presetOf(layer) ?? {};
  const file = INPUTS[input];
  const isColor = ({ kind }: { kind: string }): number => Number(kind.startsWith('color'));
  return (
    <>
      {looks.length > 0 && (
        <SelectControl
          label={__('Look', 'shader-canvas')}
          value={layer.look ?? ''}
          options={[
            { label: __('Default', 'shader-canvas'), value: '' },
            ...looks.map(({ label, name }) => ({ label, value: name })),
          ]}
          onChange={(look) => onChange(withLook(layer, look))}
          __nextHasNoMarginBottom
        />
      )}
      {file && (
        <FileButton types={file.types} onSelect={({ url }) => onChange({ ...layer, input: url })}>
          {layer.input ? fileName(layer.input) : file.label}
        </FileButton>
      )}
      {[...settings]
        .sort((a, b) => isColor(b) - isColor(a))
        .map((setting) => (
          <SettingControl
            key={setting.name}
            setting={setting}
            value={valueOf(layer, setting)}
            onChange={(value) => onChange({ ...layer, values: { ...layer.values, [setting.name]: value } })}
          />
        ))}
    </>
  );
}

function Blending({ layer, onChange }: LayerProps): ReactElement {
  return (
    <>
      <SelectControl
        label={__('Blend', 'shader-canvas')}
        value={layer.blend ?? 'normal'}
        options={Object.entries(BLENDS).map(([value, label]) => ({ label, value }))}
        onChange={(blend) => onChange({ ...layer, blend: blend === 'normal' ? undefined : blend })}
        __nextHasNoMarginBottom
      />
      <RangeControl
        label={__('Opacity', 'shader-canvas')}
        value={Math.round((layer.opacity ?? 1) * 100)}
        min={0}
        max={100}
        onChange={(percent = 100) => onChange({ ...layer, opacity: percent < 100 ? percent / 100 : undefined })}
        __nextHasNoMarginBottom
      />
    </>
  );
}

function LayerPanel({ attributes, update, index }: PanelProps & { index: number }): ReactElement {
  const [isPicking, setPicking] = useState(false);
  const { layers } = attributes;
  const layer = layers[index];
  const preset = presetOf(layer);
  const others = layers.filter((_, i) => i !== index);
  const putAt = (place: number, next = layer): void =>
    update({ layers: [...others.slice(0, place), next, ...others.slice(place)] });
  const onChange = (next: Layer): void => putAt(index, next);
  const restart = (name: string): void => onChange({ preset: name, blend: layer.blend, opacity: layer.opacity });
  const blends =
    index > 0 || attributes.media || hasOwnShader(attributes) || layer.blend || layer.opacity !== undefined;

  return (
    <PanelBody title={preset?.title ?? layer.preset} initialOpen={index === layers.length - 1}>
      <div className="shader-canvas-fields">
        <Button className="shader-canvas-preset" variant="secondary" onClick={() => setPicking(true)}>
          {preset && <Thumbnail {...preset} />}
          {__('Change preset', 'shader-canvas')}
        </Button>
        <Settings layer={layer} onChange={onChange} />
        {blends && <Blending layer={layer} onChange={onChange} />}
        <div className="shader-canvas-buttons">
          <Button
            variant="tertiary"
            disabled={!layer.values && !layer.input}
            onClick={() => onChange({ ...layer, values: undefined, input: undefined })}
          >
            {__('Reset', 'shader-canvas')}
          </Button>
          <Button variant="tertiary" isDestructive onClick={() => update({ layers: others })}>
            {__('Remove', 'shader-canvas')}
          </Button>
          {index > 0 && (
            <Button
              icon="arrow-up-alt2"
              label={__('Apply earlier', 'shader-canvas')}
              onClick={() => putAt(index - 1)}
            />
          )}
          {index < others.length && (
            <Button
              icon="arrow-down-alt2"
              label={__('Apply later', 'shader-canvas')}
              onClick={() => putAt(index + 1)}
            />
          )}
        </div>
      </div>
      {isPicking && (
        <PresetModal
          family={preset?.family}
          current={layer.preset}
          onPick={(name) => name !== layer.preset && restart(name)}
          onClose={() => setPicking(false)}
        />
      )}
    </PanelBody>
  );
}

export function LayerPanels(props: PanelProps): ReactElement {
  const [isPicking, setPicking] = useState(false);
  const { layers } = props.attributes;
  return (
    <>
      {layers.map((_, index) => (
        <LayerPanel key={index} index={index} {...props} />
      ))}
      <div className="shader-canvas-add">
        <Button variant="secondary" onClick={() => setPicking(true)}>
          {__('Add a layer', 'shader-canvas')}
        </Button>
      </div>
      {isPicking && (
        <PresetModal
          family="filters"
          onPick={(preset) => props.update({ layers: [...layers, { preset }] })}
          onClose={() => setPicking(false)}
        />
      )}
    </>
  );
}

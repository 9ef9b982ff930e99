import type { ReactElement } from 'react';
import { packText, type PanelProps, unpackText } from './attributes.js';
import {
  __,
  PanelBody,
  RangeControl,
  SelectControl,
  TextareaControl,
  ToggleControl,
  UnitControl,
} from './wordpress.js';

const SHAPES = [
  { value: '', label: __('Automatic', 'shader-canvas') },
  { value: '3/1', label: __('Banner, 3:1', 'shader-canvas') },
  { value: '21/9', label: __('Panorama, 21:9', 'shader-canvas') },
  { value: '16/9', label: __('Wide, 16:9', 'shader-canvas') },
  { value: '3/2', label: __('Classic, 3:2', 'shader-canvas') },
  { value: '4/3', label: __('Standard, 4:3', 'shader-canvas') },
  { value: '1', label: __('Square, 1:1', 'shader-canvas') },
  { value: '3/4', label: __('Portrait, 3:4', 'shader-canvas') },
  { value: '2/3', label: __('Classic portrait, 2:3', 'shader-canvas') },
  { value: '9/16', label: __('Tall, 9:16', 'shader-canvas') },
];

export function DisplayPanel({ attributes, update }: PanelProps): ReactElement {
  const toggle = (name: 'controls' | 'paused' | 'transparent', label: string, help: string): ReactElement => (
    <ToggleControl label={label} help={help} checked={attributes[name]} onChange={(on) => update({ [name]: on })} />
  );
  return (
    <PanelBody title={__('Display', 'shader-canvas')}>
      <div className="shader-canvas-fields">
        <TextareaControl
          label={__('Alternative text', 'shader-canvas')}
          help={__('For screen readers, excerpts and feeds. Leave it empty for decoration.', 'shader-canvas')}
          rows={2}
          value={unpackText(attributes.alt)}
          onChange={(alt) => update({ alt: packText(alt) })}
          __nextHasNoMarginBottom
        />
        <SelectControl
          label={__('Shape', 'shader-canvas')}
          value={attributes.aspectRatio}
          options={SHAPES}
          onChange={(aspectRatio) => update({ aspectRatio })}
          __nextHasNoMarginBottom
        />
        <UnitControl
          label={__('Minimum height', 'shader-canvas')}
          min={0}
          value={attributes.minHeight}
          onChange={(height = '') => update({ minHeight: parseFloat(height) > 0 ? height : '' })}
        />
        <RangeControl
          label={__('Darken', 'shader-canvas')}
          help={__('Helps text on top to stand out.', 'shader-canvas')}
          min={0}
          max={100}
          step={10}
          value={attributes.dim}
          onChange={(dim = 0) => update({ dim })}
          __nextHasNoMarginBottom
        />
        {toggle(
          'controls',
          __('Controls', 'shader-canvas'),
          __('Visitors can pause it and try its settings.', 'shader-canvas'),
        )}
        {toggle('paused', __('Paused', 'shader-canvas'), __('It shows its first frame.', 'shader-canvas'))}
        {toggle(
          'transparent',
          __('Transparent', 'shader-canvas'),
          __('The page shows through, as round a logo.', 'shader-canvas'),
        )}
      </div>
    </PanelBody>
  );
}

import type { ReactElement } from 'react';
import type { Family } from '../../../src/runtime/pipeline/pipeline.js';
import catalog, { type Preset } from './catalog.js';
import { __, Button, Modal, PLUGIN_URL, TabPanel } from './wordpress.js';

const FAMILIES: Record<Family, string> = {
  backgrounds: __('Backgrounds', 'shader-canvas'),
  filters: __('Filters', 'shader-canvas'),
  logos: __('Logos', 'shader-canvas'),
  simulations: __('Simulations', 'shader-canvas'),
  scenes: __('Scenes', 'shader-canvas'),
  interactive: __('Interactive', 'shader-canvas'),
};
const TABS = Object.entries(FAMILIES).map(([name, title]) => ({ name, title }));

export function Thumbnail({ name, hasThumbnail }: Preset): ReactElement {
  return hasThumbnail ? (
    <img className="shader-canvas-thumbnail" src={`${PLUGIN_URL}thumbnails/${name}.webp`} alt="" loading="lazy" />
  ) : (
    <span className="shader-canvas-thumbnail" />
  );
}

interface Props {
  /** The tab to open on. */
  family?: Family;
  current?: string;
  onPick(preset: string): void;
}

export function PresetPicker({ family, current, onPick }: Props): ReactElement {
  const choice = (preset: Preset): ReactElement => (
    <Button
      key={preset.name}
      className="shader-canvas-preset"
      title={preset.description}
      isPressed={preset.name === current}
      onClick={() => onPick(preset.name)}
    >
      <Thumbnail {...preset} />
      {preset.title}
    </Button>
  );
  return (
    <TabPanel className="shader-canvas-picker" tabs={TABS} initialTabName={family}>
      {(tab) => (
        <div className="shader-canvas-presets">{catalog.filter((each) => each.family === tab.name).map(choice)}</div>
      )}
    </TabPanel>
  );
}

export function PresetModal({ onClose, onPick, ...picker }: Props & { onClose(): void }): ReactElement {
  const pick = (preset: string): void => {
    onPick(preset);
    onClose();
  };
  return (
    <Modal
      className="shader-canvas-modal"
      title={__('Choose a preset', 'shader-canvas')}
      size="large"
      onRequestClose={onClose}
    >
      <PresetPicker {...picker} onPick={pick} />
    </Modal>
  );
}

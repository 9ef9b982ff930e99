/** The built-in presets, as ../catalog.mjs describes them to the editor when the plugin is built. */
import type { SliderRange } from '../../../src/elements/controls/slider-range.js';
import type { Family } from '../../../src/runtime/pipeline/pipeline.js';
import type { Value } from './attributes.js';

export interface Setting {
  name: string;
  label: string;
  kind: 'colors' | 'color' | 'switch' | 'numbers';
  value: Value;
  /** One for each number. */
  ranges: SliderRange[];
}

export interface Preset {
  name: string;
  family: Family;
  title: string;
  description?: string;
  /** What its first input takes: `picture`, `environment` or `music`. */
  input?: string;
  hasThumbnail: boolean;
  settings: Setting[];
  looks: { name: string; label: string; values: Record<string, Value> }[];
}

declare const catalog: Preset[];
export default catalog;

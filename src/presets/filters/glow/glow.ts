import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS } from '../picture-effects/filter.js';
import { haloPasses } from '../picture-effects/halo.js';
import { read, share } from '../picture-effects/passes.js';
import columns from './columns.glsl';
import shine from './shine.glsl';
import spread from './spread.glsl';

export default {
  family: 'filters',
  title: 'Glow',
  description: 'The bright parts of your picture shine, with a soft bloom or a streak across the lens.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    ...haloPasses(spread, {
      name: 'columns',
      type: 'buffer',
      code: columns,
      size: [32, 256],
      format: 'rgba16f',
      channels: [read('bright')],
    }),
    filterPass(shine, [read('halo')]),
  ],
  uniforms: [
    AMOUNT,
    { name: 'intensity', label: 'Intensity', value: 1.6, min: 0, max: 4 },
    { name: 'radius', label: 'Reach', value: 56, min: 4, max: 300 },
    share('threshold', 'Shine from', 0.6),
    { name: 'saturation', label: 'Colour of the glow', value: 1.5, min: 0, max: 2 },
    share('streak', 'Streak', 0),
    share('spill', 'Spill over clear parts', 0),
    { name: 'tint', label: 'Tint', type: 'color', value: '#fff1e0' },
    { ...BACKGROUND, value: '#000000' },
  ],
  looks: {
    dream: { threshold: 0.4, radius: 32, intensity: 1.1, tint: '#fff0f6', saturation: 1.1, background: '#ffffff' },
    golden: { threshold: 0.68, radius: 120, intensity: 1.6, tint: '#ffb866', saturation: 0.6 },
    anamorphic: { threshold: 0.8, radius: 60, intensity: 1.3, streak: 1, tint: '#78b4ff', saturation: 0.3 },
    neon: { threshold: 0.45, radius: 40, intensity: 1.6, saturation: 2, tint: '#ffffff', spill: 1 },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS, SOURCE, SOURCE_PASS } from '../picture-effects/filter.js';
import { read, share } from '../picture-effects/passes.js';
import surface from './surface.glsl';
import water from './water.glsl';

export default {
  family: 'filters',
  title: 'Water',
  description: 'Your picture at the bottom of a pool, swaying under the waves and their net of sunlight.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    SOURCE_PASS,
    {
      name: 'surface',
      type: 'buffer',
      code: surface,
      format: 'rgba16f',
      scale: 0.4,
      maxSize: 520,
      rest: { when: ['amount'] },
    },
    filterPass(water, [SOURCE, read('surface')]),
  ],
  uniforms: [
    AMOUNT,
    { name: 'size', label: 'Wave size', value: 150, min: 50, max: 600 },
    share('waves', 'Wave height', 0.45),
    share('ripples', 'Small ripples', 0.55),
    share('caustics', 'Net of light', 0.55),
    share('glints', 'Glints of sun', 0.4),
    share('depth', 'Depth', 0.25),
    { name: 'tint', label: 'Water', type: 'color', value: '#5fdcff' },
    BACKGROUND,
  ],
  looks: {
    pool: { size: 120, waves: 0.5, caustics: 0.9, depth: 0.7 },
    shallows: { size: 210, waves: 0.15, ripples: 0.7, caustics: 0.75, depth: 0.6, tint: '#f0fff8' },
    deep: { size: 260, waves: 0.4, caustics: 0.6, glints: 0, depth: 0.92, tint: '#2678c8' },
    reflection: { size: 90, waves: 0.8, ripples: 0.9, caustics: 0, glints: 0, depth: 0 },
  },
} satisfies Preset;

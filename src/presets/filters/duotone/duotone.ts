import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS, toneUniforms } from '../picture-effects/filter.js';
import { read, share } from '../picture-effects/passes.js';
import tone from '../picture-effects/tone.glsl';
import map from './map.glsl';
import ramp from './ramp.glsl';

export default {
  family: 'filters',
  title: 'Duotone',
  description: 'Your picture in your colours: two or more, laid from its shadows to its highlights.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    { name: 'ramp', type: 'buffer', code: `${tone}\n${ramp}`, size: [256, 1], format: 'rgba16f' },
    filterPass(map, [read('ramp')]),
  ],
  uniforms: [
    AMOUNT,
    { name: 'colors', label: 'Colours, dark to light', type: 'colors', value: '#120f4a, #e8567c, #fff0cf' },
    ...toneUniforms(0.25, 0.25),
    share('grain', 'Grain', 0),
    BACKGROUND,
  ],
  looks: {
    electric: { colors: '#1608a8, #3dffb0', contrast: 0.45, brightness: 0.2 },
    cyanotype: { colors: '#06204a, #2a6fa8, #f3f1e4', grain: 0.25, brightness: 0.25 },
    blush: { colors: '#7a3b52, #f0a99a, #fff8f0', brightness: 0.4, contrast: 0.1 },
    thermal: { colors: '#05021f, #3a12a8, #d6247e, #ff8a1f, #fff36b, #ffffff', contrast: 0.1 },
  },
} satisfies Preset;

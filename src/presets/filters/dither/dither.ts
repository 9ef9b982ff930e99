import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS, toneUniforms } from '../picture-effects/filter.js';
import tone from '../picture-effects/tone.glsl';
import dither from './dither.glsl';

export default {
  family: 'filters',
  title: 'Dither',
  description: 'Your picture in crisp pixels of a few colours: a palette of yours, or a few levels of its own.',
  inputs: ['picture'],
  passes: [LAKE_PASS, filterPass(`${tone}\n${dither}`)],
  uniforms: [
    AMOUNT,
    {
      name: 'colors',
      label: 'Palette, dark to light',
      type: 'colors',
      value: '#14122e, #43308f, #b2509b, #ff916e, #fff1d6',
    },
    { name: 'size', label: 'Pixel size', value: 2, min: 1, max: 16, step: 1 },
    { name: 'pattern', label: 'Pattern: grid, scatter, hatch', type: 'int', value: 0, min: 0, max: 2 },
    { name: 'ownColors', label: 'Colours of the picture', value: false },
    { name: 'levels', label: 'Levels of those colours', type: 'int', value: 3, min: 2, max: 8 },
    ...toneUniforms(0.25, 0.2),
    BACKGROUND,
  ],
  looks: {
    ink: { colors: '#16161a, #f7f4ec', size: 1, pattern: 1, brightness: 0.25, contrast: 0.45 },
    handheld: { colors: '#10261a, #36633a, #8fae3c, #dcebaa', size: 3 },
    cobalt: { colors: '#1226d9, #f4f6ff', pattern: 2, brightness: 0.3, contrast: 0.45 },
    arcade: { ownColors: true, levels: 4, size: 3 },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS, picturePass, toneUniforms } from '../picture-effects/filter.js';
import { read, share } from '../picture-effects/passes.js';
import tone from '../picture-effects/tone.glsl';
import atlas from './atlas.glsl';
import cells from './cells.glsl';
import { SEGMENTS } from './glyphs.js';
import grid from './grid.glsl';
import type from './type.glsl';

export default {
  family: 'filters',
  title: 'ASCII',
  description: 'Your picture typed out in characters, which follow its tones and trace its edges.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    { name: 'atlas', type: 'buffer', code: SEGMENTS + atlas, size: [512, 48], format: 'rgba8', once: true },
    // A cell is at least four pixels wide, so this has a texel for each.
    picturePass('cells', [tone, grid, cells].join('\n'), { scale: 1 / 3 }),
    filterPass(`${grid}\n${type}`, [read('cells', 'nearest'), read('atlas')]),
  ],
  uniforms: [
    AMOUNT,
    { name: 'colors', label: 'Ground, then inks', type: 'colors', value: '#08090f, #6d7bd8, #ffffff' },
    { name: 'size', label: 'Line height', value: 9, min: 6, max: 48, step: 1 },
    share('weight', 'Boldness', 0.45),
    share('ownColors', 'Colours of the picture', 1),
    share('showThrough', 'Picture behind', 0.25),
    share('outlines', 'Outlines', 0.6),
    { name: 'digits', label: 'Ones and zeros', value: false },
    ...toneUniforms(0.3, 0.3),
    BACKGROUND,
  ],
  looks: {
    terminal: { colors: '#020a05, #0f8a3c, #4dff88, #e2ffe9', ownColors: 0, showThrough: 0 },
    typewriter: {
      colors: '#f6f1e4, #6f6a62, #15130f',
      ownColors: 0,
      showThrough: 0.06,
      size: 9,
      brightness: 0.3,
      contrast: 0.4,
    },
    binary: {
      colors: '#040817, #0b2260, #1f7bff, #8ae6ff, #ffffff',
      digits: true,
      brightness: 0,
      contrast: 0.5,
      ownColors: 0,
      showThrough: 0,
      outlines: 0,
      size: 9,
    },
    amber: { colors: '#120800, #a34a00, #ffb52e, #fff0c2', ownColors: 0, showThrough: 0.04, size: 12 },
  },
} satisfies Preset;

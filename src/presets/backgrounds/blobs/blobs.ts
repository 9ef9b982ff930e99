import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, ground, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import balls from './balls.glsl';
import field from './field.glsl';
import image from './image.glsl';

export default {
  family: 'backgrounds',
  title: 'Blobs',
  description: 'Glossy drops drift, join and part, as in a lava lamp.',
  passes: [
    COMMON_PASS,
    RAMP_PASS,
    bufferPass('balls', balls, { size: [12, 1], format: 'rgba32f' }),
    bufferPass('field', field, { maxSize: 130 }, { name: 'balls', pass: 'balls', filter: 'nearest' }),
    imagePass(image, 'field', 'ramp'),
  ],
  uniforms: backgroundUniforms(
    '#2a1bb8, #7a35f0, #ff4d9a, #ffb070',
    ground('#0b0724'),
    slider('count', 'Count', 9, 1, 12, 1),
    slider('size', 'Size', 0.85, 0.2, 2),
    slider('merge', 'Merging', 0.4),
    slider('clearing', 'Clear centre', 0.7),
    slider('gloss', 'Gloss', 0.7),
    slider('softness', 'Softness', 0),
    slider('glow', 'Glow', 0.5),
    slider('grain', 'Grain', 0.15),
  ),
  looks: {
    sorbet: { colors: '#9fc4ff, #cdb4ff, #ffb8d2, #ffe0b0', background: '#fdf8f6', glow: 0.4, gloss: 0.9 },
    lava: {
      colors: '#8a0a2a, #f0361e, #ff9a1f, #ffe58a',
      background: '#16040a',
      clearing: 0,
      count: 12,
      size: 0.5,
      merge: 0.35,
      glow: 0.9,
      gloss: 0.3,
    },
    orbs: {
      colors: '#0a3fd0, #14b8d8, #8af5c8',
      background: '#030c1e',
      softness: 0.9,
      size: 1.2,
      count: 6,
      clearing: 0.4,
      grain: 0.5,
    },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, imagePass, slider } from '../shared/parts.js';
import field from './field.glsl';
import image from './image.glsl';
import palette from './palette.glsl';

export default {
  family: 'backgrounds',
  title: 'Mesh gradient',
  description: 'Your colours flow into each other in soft folds, under a fine grain.',
  passes: [
    COMMON_PASS,
    bufferPass('palette', palette, { size: [8, 1] }),
    bufferPass('field', field, { maxSize: 180 }, 'palette'),
    imagePass(image, 'field'),
  ],
  uniforms: backgroundUniforms(
    '#1b1464, #5b3df5, #f7478a, #ff9a62, #7a2be2',
    slider('swirl', 'Swirl', 0.6),
    slider('folds', 'Folds', 0.7),
    slider('softness', 'Softness', 0.55),
    slider('grain', 'Grain', 0.25),
  ),
  looks: {
    pearl: { colors: '#fff6ee, #ffd3c2, #e3d0ff, #bfe0ff, #fdeef6', grain: 0.15 },
    lagoon: { colors: '#03182b, #064e6e, #12b5a5, #d5f7c4, #0a3d91', swirl: 0.8 },
    ember: { colors: '#0c0507, #4a0d1c, #f0441e, #ffb45e, #1a0710, #0c0507', folds: 1, grain: 0.5 },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import cloth from './cloth.glsl';
import image from './image.glsl';

export default {
  family: 'backgrounds',
  title: 'Silk',
  description: 'Satin settles into slow folds. The colours run from its shadows to its sheen.',
  passes: [COMMON_PASS, RAMP_PASS, bufferPass('cloth', cloth, { maxSize: 190 }), imagePass(image, 'cloth', 'ramp')],
  uniforms: backgroundUniforms(
    '#08051f, #24127a, #5b35d8, #c48af5, #ffe3f2',
    slider('folds', 'Folds', 1, 0.4, 2),
    slider('depth', 'Depth', 0.7),
    slider('sheen', 'Sheen', 0.7),
    slider('shadow', 'Shadow', 0.5),
    slider('swirl', 'Swirl', 0.6),
    slider('grain', 'Grain', 0.12),
  ),
  looks: {
    ivory: { colors: '#cfae9c, #ecd8ca, #f9eee5, #fffaf5, #ffffff', depth: 0.8, shadow: 0.1, sheen: 1 },
    emerald: { colors: '#010d0b, #04402f, #10956a, #c8f7d4', folds: 1.4, swirl: 0.9 },
    noir: { colors: '#040405, #1a1b21, #454853, #b4b8c6', sheen: 0.9, folds: 1.1 },
  },
} satisfies Preset;

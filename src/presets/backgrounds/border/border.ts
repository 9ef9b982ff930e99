import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, ground, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import box from './box.glsl';
import image from './image.glsl';
import lamps from './lamps.glsl';

export default {
  family: 'backgrounds',
  title: 'Border',
  description: 'Light travels round the edge of the box, following its CSS border radius.',
  passes: [
    COMMON_PASS,
    RAMP_PASS,
    bufferPass('lamps', box + lamps, { maxSize: 110 }, 'ramp'),
    imagePass(box + image, 'lamps'),
  ],
  uniforms: backgroundUniforms(
    '#2fd8ff, #6a5cff, #f04dd8, #ffa45e',
    ground('#08091a'),
    slider('thickness', 'Line width', 3, 0, 24),
    slider('glow', 'Glow width', 30, 0, 160),
    slider('intensity', 'Brightness', 1.3, 0, 2),
    slider('lights', 'Lights', 2, 1, 6, 1),
    slider('trail', 'Trail', 0.8, 0.05, 1),
    slider('outline', 'Steady outline', 0.25),
    slider('inset', 'Inset', 0, 0, 120),
    slider('rounding', 'Least radius', 0, 0, 200),
  ),
  looks: {
    halo: {
      colors: '#ffb05e, #ff6fa8, #9a7bff, #4fc3ff',
      background: '#ffffff',
      outline: 0.6,
      lights: 3,
      glow: 20,
      intensity: 0.9,
    },
    comet: {
      colors: '#ffffff, #9ac2ff',
      background: '#0b0c10',
      lights: 1,
      trail: 0.45,
      thickness: 2,
      glow: 18,
      intensity: 1.3,
      outline: 0.06,
    },
    neon: {
      colors: '#ff3d8a, #8a4dff, #22d8ff',
      background: '#06040f',
      inset: 48,
      rounding: 28,
      thickness: 3,
      glow: 24,
      outline: 0.25,
      intensity: 1.4,
    },
  },
} satisfies Preset;

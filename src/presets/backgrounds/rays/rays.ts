import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, ground, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import fan from './fan.glsl';
import image from './image.glsl';
import source from './source.glsl';

export default {
  family: 'backgrounds',
  title: 'Rays',
  description: 'Shafts of light fall through drifting mist. The colours run from the source outwards.',
  passes: [
    COMMON_PASS,
    RAMP_PASS,
    bufferPass('fan', fan, { size: [1536, 16] }, 'ramp'),
    imagePass(source + image, 'fan'),
  ],
  uniforms: backgroundUniforms(
    '#f2fbff, #7cc8ff, #3d5cff, #5a22c8',
    ground('#05061a'),
    slider('intensity', 'Brightness', 0.8, 0, 2),
    slider('density', 'Density', 0.5),
    slider('reach', 'Length', 0.7, 0.1, 2),
    slider('spread', 'Spread', 0.45),
    slider('softness', 'Softness', 0.2),
    slider('glow', 'Glow', 0.5),
    slider('distant', 'Distance of the source', 1, 0, 2),
    slider('grain', 'Grain', 0.12),
  ),
  looks: {
    morning: {
      colors: '#fff8e0, #ffffff, #ffffff, #eaf4ff',
      background: '#a9cdf7',
      rotation: -0.7,
      reach: 0.9,
      intensity: 0.9,
    },
    golden: {
      colors: '#fff6d8, #ffc15e, #d9601f, #6a1c2a',
      background: '#0e0608',
      rotation: 0.75,
      spread: 0.3,
      reach: 0.9,
    },
    burst: {
      colors: '#ffe9f4, #ff6fb0, #8a3df0, #2a3fd0',
      background: '#0a0420',
      distant: 0,
      spread: 1,
      reach: 0.45,
      intensity: 0.6,
    },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, ground, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import image from './image.glsl';
import net from './net.glsl';
import water from './water.glsl';

export default {
  family: 'backgrounds',
  title: 'Caustics',
  description: 'A net of sunlight dances on the floor of a pool. The colours run from the deep to the brightest light.',
  passes: [
    COMMON_PASS,
    RAMP_PASS,
    bufferPass('net', net, { size: [384, 384] }),
    bufferPass('water', water, { maxSize: 130 }),
    imagePass(image, 'water', 'ramp', { name: 'net', pass: 'net', filter: 'linear', wrap: 'repeat' }),
  ],
  uniforms: backgroundUniforms(
    '#03284f, #066a9a, #1fb8c8, #9af0e0, #f4fff4',
    ground('#032c55'),
    slider('intensity', 'Brightness', 0.8, 0, 2),
    slider('sharpness', 'Sharpness', 0.7),
    slider('ripple', 'Ripple', 0.8),
    slider('tint', 'Water tint', 0.35),
  ),
  looks: {
    shallows: { colors: '#79cfe0, #a5e6e6, #e2f9ee, #ffffff', background: '#a8e2e8', intensity: 1.1 },
    abyss: {
      colors: '#0a0a3a, #2a2bb8, #5a8cff, #d8f0ff',
      background: '#020210',
      tint: 0.3,
      scale: 1.4,
      intensity: 0.8,
    },
    amber: {
      colors: '#3a1206, #a8480f, #f5a53a, #fff3cf',
      background: '#2a0d04',
      tint: 0.6,
      intensity: 0.65,
      scale: 1.3,
      sharpness: 0.9,
    },
  },
} satisfies Preset;

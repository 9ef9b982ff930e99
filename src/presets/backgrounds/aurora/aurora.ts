import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, ground, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import curtains from './curtains.glsl';
import image from './image.glsl';
import sky from './sky.glsl';
import span from './span.glsl';

export default {
  family: 'backgrounds',
  title: 'Aurora',
  description: 'Curtains of light sway across a night sky.',
  passes: [
    COMMON_PASS,
    RAMP_PASS,
    bufferPass('curtains', span + curtains, { size: [768, 6] }),
    bufferPass('sky', span + sky, { maxSize: 240 }, 'curtains', 'ramp'),
    imagePass(image, 'sky'),
  ],
  uniforms: backgroundUniforms(
    '#3dffa0, #10d0c0, #4a63f0, #b040e0',
    ground('#040818'),
    slider('intensity', 'Brightness', 0.8, 0, 2),
    slider('height', 'Height', 0.8, 0.2, 2),
    slider('sway', 'Sway', 0.7),
    slider('streaks', 'Streaks', 0.6),
    slider('softness', 'Softness', 0.2),
    slider('stars', 'Stars', 0.8),
    slider('grain', 'Grain', 0.1),
  ),
  looks: {
    dawn: {
      colors: '#7df0d0, #8fc8ff, #c3a5ff, #ffa8d4',
      background: '#fcfdff',
      softness: 0.6,
      stars: 0,
      intensity: 0.7,
      height: 1.1,
    },
    crimson: { colors: '#ffc27a, #ff4d6d, #b01fa0, #3b1fb0', background: '#0d0414', height: 1.1, streaks: 0.9 },
    haze: {
      colors: '#3fd0ff, #3d7bff, #5a2fe0',
      background: '#05061a',
      softness: 1,
      streaks: 0.15,
      stars: 0,
      grain: 0.4,
    },
  },
} satisfies Preset;

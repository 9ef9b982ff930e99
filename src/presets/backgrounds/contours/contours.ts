import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, ground, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import image from './image.glsl';
import land from './land.glsl';

export default {
  family: 'backgrounds',
  title: 'Contours',
  description: 'The lines of a map over slowly shifting hills. The colours run from the valleys to the peaks.',
  passes: [
    COMMON_PASS,
    RAMP_PASS,
    bufferPass('land', land, { maxSize: 120, format: 'rgba32f' }),
    imagePass(image, { name: 'land', pass: 'land', filter: 'nearest' }, 'ramp'),
  ],
  uniforms: backgroundUniforms(
    '#7a3df0, #3d6bff, #22b0ff, #4df0ff',
    ground('#060a1e'),
    slider('lines', 'Lines', 30, 4, 60, 1),
    slider('thickness', 'Line width', 1.2, 0, 6),
    slider('roughness', 'Roughness', 0.5),
    slider('fill', 'Fill', 0.06),
    slider('relief', 'Relief', 0.6),
  ),
  looks: {
    survey: { colors: '#7fa8a0, #b9b08a, #c98a62', background: '#faf6ec', roughness: 0.9, lines: 32, fill: 0.12 },
    terraces: {
      colors: '#1a1250, #6a2bb8, #f0558c, #ffb38a, #fff0d8',
      fill: 1,
      thickness: 0,
      lines: 13,
      roughness: 0.25,
      relief: 1,
    },
    graphite: { colors: '#3a3d46, #9a9fae', background: '#0c0d10', fill: 0, lines: 44, roughness: 0.3 },
  },
} satisfies Preset;

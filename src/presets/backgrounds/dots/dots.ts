import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, bufferPass, COMMON_PASS, ground, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import image from './image.glsl';
import swell from './swell.glsl';

export default {
  family: 'backgrounds',
  title: 'Dots',
  description: 'A grid of dots ripples and swells as bands of colour roll through it.',
  passes: [COMMON_PASS, RAMP_PASS, bufferPass('swell', swell, { maxSize: 80 }), imagePass(image, 'swell', 'ramp')],
  uniforms: backgroundUniforms(
    '#2fd8ff, #5b6bff, #c04df5, #ff7aa8',
    ground('#070818'),
    slider('spacing', 'Spacing', 12, 4, 80),
    slider('size', 'Dot size', 0.8),
    slider('variation', 'Variation', 1),
    slider('sway', 'Sway', 0.6),
    { name: 'staggered', label: 'Staggered rows', type: 'bool', value: false },
  ),
  looks: {
    blueprint: { colors: '#8fb0ff, #4a63f0, #b79cff', background: '#fbfcff', sway: 0, size: 0.45, spacing: 16 },
    pop: {
      colors: '#ff3d6e, #ff7a2f, #ffb01f',
      background: '#fff1dc',
      staggered: true,
      sway: 0,
      size: 0.98,
      spacing: 20,
      rotation: 0.3,
    },
    terminal: { colors: '#0fa36b, #5cffb0, #d5ffe8', background: '#020c08', spacing: 8, sway: 1, size: 0.7 },
  },
} satisfies Preset;

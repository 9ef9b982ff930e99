import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { backgroundUniforms, COMMON_PASS, ground, imagePass, RAMP_PASS, slider } from '../shared/parts.js';
import image from './image.glsl';

export default {
  family: 'backgrounds',
  title: 'Waves',
  description: 'Layered waves roll past each other. The colours run from the back to the front.',
  passes: [
    COMMON_PASS,
    { ...RAMP_PASS, size: [2048, 1] },
    imagePass(image, { name: 'ramp', pass: 'ramp', filter: 'nearest' }),
  ],
  uniforms: backgroundUniforms(
    '#1c1670, #6a30d8, #f0458c, #ff9a6a',
    ground('#0b0a2a'),
    slider('layers', 'Layers', 6, 1, 40, 1),
    slider('level', 'Level', 0.55, 0.1, 2),
    slider('height', 'Height', 0.9),
    slider('wavelength', 'Wavelength', 1, 0.25, 3),
    slider('swell', 'Swell', 0.5),
    slider('gradient', 'Gradient', 0.6),
    slider('shadow', 'Shadow', 0.5),
  ),
  looks: {
    mist: { colors: '#eef4ff, #d3e2ff, #b9c6fb, #d9c8fa', background: '#fbfcff', level: 0.55, layers: 5, shadow: 0.3 },
    sunset: { colors: '#ffb38a, #f0558c, #7a35d6, #221a78, #0c0d38', background: '#ffe3cf', level: 0.75, layers: 7 },
    pleats: {
      colors: '#2a0a18, #b3202e, #ff7a3c, #ffd9a0',
      background: '#1a0610',
      layers: 22,
      level: 1.15,
      rotation: -0.5,
      shadow: 0.8,
      swell: 0.7,
    },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import image from './image.glsl';
import studio from './studio.glsl';

export default {
  family: 'scenes',
  title: 'Image-based lighting',
  description: 'Spheres from polished to rough and from paint to metal, lit by a studio or by your own panorama.',
  inputs: ['environment'],
  passes: [
    { name: 'studio', type: 'cubemap', code: studio, size: [256, 256] },
    {
      name: 'image',
      type: 'image',
      code: image,
      channels: [
        { name: 'environment', pass: 'studio', prefilter: 'ggx' },
        { name: 'table', src: 'builtin:brdf-lut' },
      ],
    },
  ],
  uniforms: [
    { name: 'paintColor', label: 'Paint', type: 'color', value: '#a31a22' },
    { name: 'metalColor', label: 'Metal', type: 'color', value: '#ffdba0' },
    { name: 'exposure', label: 'Exposure (stops)', value: 0, min: -4, max: 4 },
    { name: 'turn', label: 'Turn (degrees)', value: 0, min: -180, max: 180 },
    { name: 'backdropBlur', label: 'Backdrop blur', value: 0.15, min: 0, max: 1 },
    { name: 'lamps', label: 'Lamps', value: 1, min: 0, max: 5 },
  ],
  looks: {
    porcelain: { paintColor: '#f2efe9', metalColor: '#f5f7fa', exposure: 1, backdropBlur: 0.6 },
    copper: { paintColor: '#0f6b6b', metalColor: '#f7a582', turn: -15 },
    midnight: { paintColor: '#1c2a8f', metalColor: '#c9d2e6', exposure: -0.7, lamps: 3, turn: -50 },
  },
} satisfies Preset;

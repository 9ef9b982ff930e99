import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { PIGMENT, withPigment } from './pigment.js';
import common from './common.glsl';
import haze from './haze.glsl';
import image from './image.glsl';
import trail from './trail.glsl';

export default {
  family: 'simulations',
  title: 'Trails',
  description: 'Sparks and the pointer draw lines of light that drift and fade.',
  passes: [
    { name: 'common', type: 'common', code: common },
    {
      name: 'trail',
      type: 'buffer',
      code: trail,
      format: 'rgba16f',
      maxSize: 1024,
      resize: 'stretch',
      channels: [
        { name: 'previous', pass: 'trail' },
        { name: 'pointer', type: 'mouse' },
      ],
    },
    {
      name: 'haze',
      type: 'buffer',
      code: haze,
      format: 'rgba16f',
      maxSize: 160,
      channels: [{ name: 'trail', pass: 'trail', filter: 'mipmap' }],
    },
    {
      name: 'image',
      type: 'image',
      code: withPigment(image),
      channels: [
        { name: 'trail', pass: 'trail' },
        { name: 'haze', pass: 'haze' },
      ],
    },
  ],
  uniforms: [
    { name: 'persistence', label: 'Persistence (s)', value: 0.9, min: 0.1, max: 3 },
    { name: 'drift', label: 'Drift', value: 1, min: 0, max: 4 },
    { name: 'glow', label: 'Glow', value: 1, min: 0, max: 3 },
    { name: 'colorA', label: 'First colour', type: 'color', value: '#ff8a3d' },
    { name: 'colorB', label: 'Second colour', type: 'color', value: '#ff3d8b' },
    { name: 'colorC', label: 'Third colour', type: 'color', value: '#3d8bff' },
    { name: 'background', label: 'Background', type: 'color', value: '#090a1c' },
    PIGMENT,
  ],
  looks: {
    pen: { pigment: 1, colorA: '#f0641e', colorB: '#d41f6b', colorC: '#1f4fd4', background: '#fcf9f4', glow: 0.4 },
    embers: { colorA: '#ffc14d', colorB: '#ff6a1f', colorC: '#e0301e', background: '#0f0503', glow: 1.6, drift: 2 },
    polar: { colorA: '#5cffb0', colorB: '#2fd6e8', colorC: '#8a6bff', background: '#03101a', persistence: 1.8 },
  },
} satisfies Preset;

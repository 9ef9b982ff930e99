import type { Channel, Preset } from '../../../runtime/pipeline/pipeline.js';
import { PIGMENT, withPigment } from '../trails/pigment.js';
import common from './common.glsl';
import image from './image.glsl';
import motion from './motion.glsl';
import sprites from './sprites.glsl';
import strips from './strips.glsl';
import tiles from './tiles.glsl';

const reads = (pass: string): Channel => ({ name: pass, pass, filter: 'nearest' });

// The sizes follow from the constants in common.glsl.
export default {
  family: 'simulations',
  title: 'Particles',
  description: 'A galaxy of 3,072 particles, seen through a wide lens, that the pointer scatters.',
  passes: [
    { name: 'common', type: 'common', code: common },
    {
      name: 'motion',
      type: 'buffer',
      code: motion,
      size: [96, 32],
      channels: [reads('motion'), { name: 'pointer', type: 'mouse' }],
    },
    { name: 'sprites', type: 'buffer', code: sprites, size: [96, 32], channels: [reads('motion')] },
    // It keeps 24 flags in each float.
    { name: 'strips', type: 'buffer', code: strips, exact: true, size: [64, 32], channels: [reads('sprites')] },
    { name: 'tiles', type: 'buffer', code: tiles, size: [384, 32], channels: [reads('strips')] },
    { name: 'image', type: 'image', code: withPigment(image), channels: [reads('sprites'), reads('tiles')] },
  ],
  uniforms: [
    { name: 'spin', label: 'Spin', value: 1, min: -3, max: 3 },
    { name: 'aperture', label: 'Aperture', value: 1, min: 0, max: 1.5 },
    { name: 'glow', label: 'Glow', value: 1, min: 0, max: 2 },
    { name: 'colorA', label: 'Core', type: 'color', value: '#ffb866' },
    { name: 'colorB', label: 'Arms', type: 'color', value: '#ff5fa2' },
    { name: 'colorC', label: 'Rim', type: 'color', value: '#5c9dff' },
    { name: 'background', label: 'Background', type: 'color', value: '#060716' },
    PIGMENT,
  ],
  looks: {
    chart: {
      pigment: 1,
      colorA: '#f2762e',
      colorB: '#c22d6e',
      colorC: '#2440a8',
      background: '#faf6ee',
      aperture: 0.7,
    },
    gold: { colorA: '#fff0c4', colorB: '#ffb347', colorC: '#d9742b', background: '#0c0704', aperture: 1.4 },
    ice: { colorA: '#e8fbff', colorB: '#4fe0e8', colorC: '#4f6bff', background: '#020a16', glow: 1.5, aperture: 0.5 },
  },
} satisfies Preset;

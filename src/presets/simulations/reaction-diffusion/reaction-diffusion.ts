import type { Channel, Preset } from '../../../runtime/pipeline/pipeline.js';
import chemicals from './chemicals.glsl';
import common from './common.glsl';
import image from './image.glsl';
import relief from './relief.glsl';
import seed from './seed.glsl';

const CHEMICALS: Channel = { name: 'chemicals', pass: 'chemicals' };
const SEED: Channel = { name: 'seed', pass: 'seed' };
const GRID = { type: 'buffer', format: 'rgba16f', maxSize: 288 } as const;

export default {
  family: 'simulations',
  title: 'Reaction-diffusion',
  description: 'Two chemicals grow a reef of glazed coral, which the pointer seeds.',
  passes: [
    { name: 'common', type: 'common', code: common },
    { name: 'seed', code: seed, ...GRID, once: true, iterations: 80, channels: [SEED] },
    {
      name: 'chemicals',
      code: chemicals,
      ...GRID,
      resize: 'stretch',
      iterations: 8,
      channels: [CHEMICALS, SEED, { name: 'pointer', type: 'mouse' }],
    },
    { name: 'relief', code: relief, ...GRID, channels: [CHEMICALS] },
    { name: 'image', type: 'image', code: image, channels: [{ name: 'relief', pass: 'relief' }] },
  ],
  uniforms: [
    { name: 'feed', label: 'Feed', value: 0.037, min: 0.025, max: 0.055, step: 0.0005 },
    { name: 'kill', label: 'Kill', value: 0.06, min: 0.056, max: 0.064, step: 0.0002 },
    { name: 'tide', label: 'Tide', value: 1, min: 0, max: 1.5 },
    { name: 'colorA', label: 'Reef', type: 'color', value: '#19b5a5' },
    { name: 'colorB', label: 'Shallows', type: 'color', value: '#f6f0dc' },
    { name: 'colorC', label: 'Fringe', type: 'color', value: '#ff8552' },
    { name: 'background', label: 'Background', type: 'color', value: '#07243a' },
  ],
  looks: {
    porcelain: { colorA: '#f4f1ec', colorB: '#b7cdf0', colorC: '#3f68c9', background: '#f6f4f0' },
    candy: { colorA: '#ff5c9d', colorB: '#fff0e0', colorC: '#ffc93d', background: '#3a1257' },
    bronze: { colorA: '#a8702f', colorB: '#f0cf8a', colorC: '#5fb8a0', background: '#16110d', feed: 0.042 },
  },
} satisfies Preset;

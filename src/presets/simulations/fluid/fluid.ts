import type { Channel, Preset } from '../../../runtime/pipeline/pipeline.js';
import common from './common.glsl';
import dye from './dye.glsl';
import flow from './flow.glsl';
import image from './image.glsl';
import supply from './supply.glsl';

const FLOW: Channel = { name: 'flow', pass: 'flow' };
const DYE: Channel = { name: 'dye', pass: 'dye' };
const POINTER: Channel = { name: 'pointer', type: 'mouse' };
const FIELD = { type: 'buffer', format: 'rgba16f', resize: 'stretch' } as const;

export default {
  family: 'simulations',
  title: 'Fluid',
  description: 'Warm and cool inks curl through a fluid that the pointer stirs.',
  passes: [
    { name: 'common', type: 'common', code: common },
    { name: 'flow', code: flow, ...FIELD, maxSize: 128, iterations: 3, channels: [FLOW, POINTER] },
    { name: 'supply', code: supply, ...FIELD, maxSize: 64 },
    {
      name: 'dye',
      code: dye,
      ...FIELD,
      maxSize: 768,
      channels: [DYE, FLOW, { name: 'supply', pass: 'supply' }, POINTER],
    },
    { name: 'image', type: 'image', code: image, channels: [DYE] },
  ],
  uniforms: [
    { name: 'energy', label: 'Jets', value: 1, min: 0, max: 2 },
    { name: 'vorticity', label: 'Vorticity', value: 1.5, min: 0, max: 10 },
    { name: 'viscosity', label: 'Viscosity', value: 0.5, min: 0, max: 7 },
    { name: 'fade', label: 'Fade', value: 0.1, min: 0, max: 1 },
    { name: 'gloss', label: 'Gloss', value: 1, min: 0, max: 2 },
    { name: 'colorA', label: 'Warm ink', type: 'color', value: '#ff2d78' },
    { name: 'colorB', label: 'Warm ink, thick', type: 'color', value: '#ffc15e' },
    { name: 'colorC', label: 'Cool ink', type: 'color', value: '#2a3cff' },
    { name: 'colorD', label: 'Cool ink, thick', type: 'color', value: '#4fe3ff' },
    { name: 'background', label: 'Background', type: 'color', value: '#07061a' },
  ],
  looks: {
    milk: {
      colorA: '#ff7a8a',
      colorB: '#ffd3a1',
      colorC: '#6f9bff',
      colorD: '#b5f0ec',
      background: '#fbf7f2',
      gloss: 0.5,
    },
    lava: {
      colorA: '#c2180a',
      colorB: '#ffb21f',
      colorC: '#3a1420',
      colorD: '#ff5a1f',
      background: '#0c0406',
      gloss: 1.4,
    },
    lagoon: { colorA: '#0fb58f', colorB: '#e4ffb0', colorC: '#0a4fa8', colorD: '#35e0e8', background: '#02141f' },
  },
} satisfies Preset;

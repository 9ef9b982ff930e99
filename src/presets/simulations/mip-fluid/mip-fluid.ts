import type { Channel, Preset } from '../../../runtime/pipeline/pipeline.js';
import common from './common.glsl';
import flow from './flow.glsl';
import forces from './forces.glsl';
import image from './image.glsl';
import ink from './ink.glsl';
import measures from './measures.glsl';

const FORCES: Channel = { name: 'forces', pass: 'forces' };
const MEASURES: Channel = { name: 'measures', pass: 'measures', filter: 'mipmap' };
const INK: Channel = { name: 'ink', pass: 'ink' };
const POINTER: Channel = { name: 'pointer', type: 'mouse' };
const GRID = { type: 'buffer', format: 'rgba16f', resize: 'stretch', maxSize: 144 } as const;

export default {
  family: 'simulations',
  title: 'Mip fluid',
  description: 'Ink billows through water in clouds of every size.',
  passes: [
    { name: 'common', type: 'common', code: common },
    {
      name: 'forces',
      code: forces,
      ...GRID,
      channels: [{ name: 'flow', pass: 'flow', filter: 'mipmap' }, MEASURES, INK, POINTER],
    },
    { name: 'measures', code: measures, ...GRID, channels: [FORCES] },
    { name: 'flow', code: flow, ...GRID, channels: [FORCES, MEASURES] },
    { name: 'ink', code: ink, ...GRID, maxSize: 720, channels: [INK, { name: 'flow', pass: 'flow' }, POINTER] },
    { name: 'image', type: 'image', code: image, channels: [INK] },
  ],
  uniforms: [
    { name: 'buoyancy', label: 'Buoyancy', value: 1, min: 0, max: 2.5 },
    { name: 'turbulence', label: 'Turbulence', value: 1, min: 0, max: 2 },
    { name: 'confinement', label: 'Confinement', value: 1, min: 0, max: 2 },
    { name: 'colorA', label: 'First ink', type: 'color', value: '#35b3cf' },
    { name: 'colorB', label: 'Second ink', type: 'color', value: '#b872e0' },
    { name: 'background', label: 'Background', type: 'color', value: '#faf5ec' },
  ],
  looks: {
    sumi: { colorA: '#6f7480', colorB: '#a39c96', background: '#f7f4ed' },
    saffron: { colorA: '#ffbf5e', colorB: '#f7708f', background: '#fffaf2' },
    indigo: { colorA: '#5a7fd6', colorB: '#7cc4d9', background: '#f4f8fc', turbulence: 1.5 },
  },
} satisfies Preset;

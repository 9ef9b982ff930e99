import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { glowPasses } from '../bloom/glow.js';
import edges from '../sky/edges.glsl';
import clock from '../taa/clock.glsl';
import common from './common.glsl';
import history from './history.glsl';
import image from './image.glsl';
import resolved from './resolved.glsl';
import scene from './scene.glsl';
import stonework from './stonework.glsl';
import vapor from './vapor.glsl';

const FRAME = { type: 'buffer', format: 'rgba16f', maxSize: 900, resize: 'stretch' } as const;
const LATTICE = { name: 'lattice', src: 'builtin:rgba-noise', filter: 'linear', wrap: 'repeat' } as const;
const FRAMES = [
  { name: 'scene', pass: 'scene' },
  { name: 'history', pass: 'history' },
];

export default {
  family: 'scenes',
  title: 'Cinematic',
  description: 'An eclipse over still water, with the glow and colour fringes of a film lens.',
  passes: [
    { name: 'common', type: 'common', code: common },
    { name: 'vapor', type: 'buffer', code: vapor, format: 'rgba8', scale: 0.42, maxSize: 360, channels: [LATTICE] },
    {
      name: 'scene',
      ...FRAME,
      code: stonework + scene,
      channels: [LATTICE, { name: 'vapor', pass: 'vapor', wrap: 'mirror' }],
    },
    {
      name: 'history',
      ...FRAME,
      code: history,
      channels: [...FRAMES, { name: 'clock', pass: 'clock', filter: 'nearest' }],
    },
    { name: 'clock', type: 'buffer', code: clock, size: [1, 1] },
    { name: 'resolved', ...FRAME, code: edges + resolved, channels: FRAMES },
    ...glowPasses('resolved'),
    {
      name: 'image',
      type: 'image',
      code: image,
      channels: [
        { name: 'resolved', pass: 'resolved' },
        { name: 'halo', pass: 'halo' },
      ],
    },
  ],
  uniforms: [
    { name: 'exposure', label: 'Exposure', value: 1, min: 0.25, max: 3 },
    { name: 'glow', label: 'Glow', value: 0.22, min: 0, max: 1 },
    { name: 'spread', label: 'Spread', value: 0.7, min: 0.3, max: 2 },
    { name: 'aberration', label: 'Aberration', value: 0.25, min: 0, max: 2 },
    { name: 'vignette', label: 'Vignette', value: 0.6, min: 0, max: 1 },
    { name: 'ringColor', label: 'Ring', type: 'color', value: '#ff8440' },
    { name: 'mistColor', label: 'Mist', type: 'color', value: '#23708c' },
  ],
  looks: {
    dawn: { ringColor: '#ffd0a8', mistColor: '#e3c9d6', exposure: 2.2, vignette: 0.1 },
    crimson: { ringColor: '#ff4a33', mistColor: '#5c2447', glow: 0.35 },
    frost: { ringColor: '#a8d8ff', mistColor: '#34477d', aberration: 0.6 },
  },
} satisfies Preset;

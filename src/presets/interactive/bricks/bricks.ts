import type { Channel, Preset } from '../../../runtime/pipeline/pipeline.js';
import common from './common.glsl';
import game from './game.glsl';
import image from './image.glsl';

const MEMORY: Channel = { name: 'memory', pass: 'game', filter: 'nearest' };

export default {
  family: 'interactive',
  title: 'Bricks',
  description: 'A game of bricks that plays itself until a tap or Space. The pointer or the arrow keys steer.',
  passes: [
    { name: 'common', type: 'common', code: common },
    {
      name: 'game',
      type: 'buffer',
      code: game,
      size: [14, 7],
      iterations: 4,
      channels: [MEMORY, { name: 'keys', type: 'keyboard' }, { name: 'pointer', type: 'mouse' }],
    },
    {
      name: 'image',
      type: 'image',
      code: image,
      channels: [MEMORY, { name: 'font', src: 'builtin:font', filter: 'linear' }],
    },
  ],
  uniforms: [
    { name: 'ballSpeed', label: 'Ball speed', value: 0.62, min: 0.3, max: 1.1 },
    { name: 'paddleWidth', label: 'Paddle width', value: 0.19, min: 0.08, max: 0.4 },
    { name: 'colorA', label: 'Top row', type: 'color', value: '#7a5cff' },
    { name: 'colorB', label: 'Middle rows', type: 'color', value: '#ff4f93' },
    { name: 'colorC', label: 'Bottom row', type: 'color', value: '#ffc65c' },
    { name: 'background', label: 'Background', type: 'color', value: '#120d2b' },
  ],
  looks: {
    arcade: { colorA: '#ff3b3b', colorB: '#ffd23b', colorC: '#3bff8a', background: '#050508', ballSpeed: 0.8 },
    phosphor: { colorA: '#1f9e55', colorB: '#45e085', colorC: '#d1ffb0', background: '#03120a' },
    glacier: { colorA: '#3f5cff', colorB: '#35c4f0', colorC: '#e0fbff', background: '#071a33', paddleWidth: 0.26 },
  },
} satisfies Preset;

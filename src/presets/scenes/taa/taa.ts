import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import clock from './clock.glsl';
import common from './common.glsl';
import history from './history.glsl';
import image from './image.glsl';
import scene from './scene.glsl';
import sculpture from './sculpture.glsl';

const FRAME = { type: 'buffer', format: 'rgba16f', maxSize: 1000, resize: 'stretch' } as const;
const HISTORY = { name: 'history', pass: 'history' };

export default {
  family: 'scenes',
  title: 'Temporal anti-aliasing',
  description: 'A twisting ring of thin fins, whose edges each frame makes smoother.',
  passes: [
    { name: 'common', type: 'common', code: `${common}\n${sculpture}` },
    { name: 'scene', ...FRAME, code: scene },
    {
      name: 'history',
      ...FRAME,
      code: history,
      channels: [{ name: 'scene', pass: 'scene' }, HISTORY, { name: 'clock', pass: 'clock', filter: 'nearest' }],
    },
    { name: 'clock', type: 'buffer', code: clock, size: [1, 1] },
    { name: 'image', type: 'image', code: image, channels: [HISTORY] },
  ],
  uniforms: [
    { name: 'antialias', label: 'Anti-aliasing', type: 'bool', value: true },
    { name: 'fins', label: 'Fins', type: 'int', value: 72, min: 24, max: 160, step: 1 },
    { name: 'firstColor', label: 'First colour', type: 'color', value: '#ff5a3c' },
    { name: 'secondColor', label: 'Second colour', type: 'color', value: '#3d46e8' },
    { name: 'background', label: 'Background', type: 'color', value: '#f6dfd8' },
  ],
  looks: {
    mint: { firstColor: '#10b58f', secondColor: '#f7d046', background: '#eef7f1', fins: 48 },
    paper: { firstColor: '#ffffff', secondColor: '#a9b1c2', background: '#f4f4f6', fins: 110 },
    night: { firstColor: '#ff3d9a', secondColor: '#2fd6ff', background: '#14122b' },
  },
} satisfies Preset;

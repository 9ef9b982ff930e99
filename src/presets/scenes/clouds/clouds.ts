import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import common from './common.glsl';
import image from './image.glsl';
import nearest from './nearest.glsl';
import shape from './shape.glsl';
import survey from './survey.glsl';
import vapor from './vapor.glsl';

const LATTICE = { name: 'lattice', src: 'builtin:rgba-noise', filter: 'linear', wrap: 'repeat' } as const;

export default {
  family: 'scenes',
  title: 'Clouds',
  description: 'A slow flight over a sea of cloud at sunrise.',
  passes: [
    { name: 'common', type: 'common', code: common },
    { name: 'survey', type: 'buffer', code: shape + survey, format: 'rgba16f', maxSize: 130, channels: [LATTICE] },
    {
      name: 'vapor',
      type: 'buffer',
      code: shape + nearest + vapor,
      format: 'rgba16f',
      maxSize: 440,
      channels: [LATTICE, { name: 'survey', pass: 'survey' }],
    },
    { name: 'image', type: 'image', code: image, channels: [{ name: 'vapor', pass: 'vapor' }] },
  ],
  uniforms: [
    { name: 'height', label: 'Height', value: 0.5, min: 0, max: 1 },
    { name: 'roughness', label: 'Roughness', value: 0.53, min: 0.25, max: 0.7 },
    { name: 'warp', label: 'Warp', value: 0.6, min: 0, max: 2 },
    { name: 'sunColor', label: 'Sun', type: 'color', value: '#ffa872' },
    { name: 'skyColor', label: 'Sky', type: 'color', value: '#4677d1' },
  ],
  looks: {
    morning: { sunColor: '#f2dcc4', skyColor: '#62a8ff', roughness: 0.48 },
    ember: { sunColor: '#ff7438', skyColor: '#4d3d85', height: 0.7, warp: 1 },
    moonlit: { sunColor: '#6a7fa8', skyColor: '#16244d', roughness: 0.58 },
  },
} satisfies Preset;

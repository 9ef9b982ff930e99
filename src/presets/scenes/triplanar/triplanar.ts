import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import image from './image.glsl';
import marble from './marble.glsl';

export default {
  family: 'scenes',
  title: 'Triplanar',
  description: 'Two stones in raked sand wear one flat picture: the first by three projections, the second by two.',
  inputs: ['picture'],
  passes: [
    { name: 'marble', type: 'buffer', code: marble, format: 'rgba8', size: [1024, 1024], once: true },
    {
      name: 'image',
      type: 'image',
      code: image,
      channels: [{ name: 'picture', pass: 'marble', filter: 'mipmap', wrap: 'repeat' }],
    },
  ],
  uniforms: [
    { name: 'sharpness', label: 'Sharpness', value: 12, min: 1, max: 32 },
    { name: 'tiling', label: 'Tiling', value: 0.42, min: 0.15, max: 1.5 },
    { name: 'lumps', label: 'Lumps', value: 0.5, min: 0, max: 1 },
    { name: 'stoneColor', label: 'Stone', type: 'color', value: '#0d6b66' },
    { name: 'veinColor', label: 'Veins', type: 'color', value: '#e3a857' },
    { name: 'sandColor', label: 'Sand', type: 'color', value: '#e6dccf' },
  ],
  looks: {
    carrara: { stoneColor: '#e8e6e3', veinColor: '#7d8594', sandColor: '#f5f2ed', lumps: 0.25 },
    lapis: { stoneColor: '#1a3a9e', veinColor: '#f0c05a', sandColor: '#e3e0da' },
    basalt: { stoneColor: '#1c1a1f', veinColor: '#ff7a33', sandColor: '#45434a', lumps: 0.85 },
  },
} satisfies Preset;

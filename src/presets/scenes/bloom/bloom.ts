import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { glowPasses } from './glow.js';
import image from './image.glsl';
import scene from './scene.glsl';

export default {
  family: 'scenes',
  title: 'Bloom',
  description: 'A swarm of jellyfish rises through dark water, glowing through a blurred mip pyramid.',
  passes: [
    { name: 'scene', type: 'buffer', code: scene, format: 'rgba16f', maxSize: 1100 },
    ...glowPasses('scene'),
    {
      name: 'image',
      type: 'image',
      code: image,
      channels: [
        { name: 'scene', pass: 'scene' },
        { name: 'halo', pass: 'halo' },
      ],
    },
  ],
  uniforms: [
    { name: 'glow', label: 'Glow', value: 1.1, min: 0, max: 3 },
    { name: 'spread', label: 'Spread', value: 0.65, min: 0.3, max: 2 },
    { name: 'exposure', label: 'Exposure', value: 1, min: 0.25, max: 3 },
    { name: 'bellColor', label: 'Bells', type: 'color', value: '#29b0ff' },
    { name: 'lampColor', label: 'Lamps', type: 'color', value: '#ff5f86' },
    { name: 'background', label: 'Background', type: 'color', value: '#010718' },
  ],
} satisfies Preset;

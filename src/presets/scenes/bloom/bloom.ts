import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { glowPasses } from './glow.js';
import { PIGMENT, withPigment } from '../../simulations/trails/pigment.js';
import depths from './depths.glsl';
import image from './image.glsl';
import scene from './scene.glsl';
import swarm from './swarm.glsl';

export default {
  family: 'scenes',
  title: 'Bloom',
  description: 'A swarm of glowing jellyfish rises through dark water.',
  passes: [
    { name: 'depths', type: 'buffer', code: swarm + depths, format: 'rgba16f', scale: 0.6, maxSize: 500 },
    {
      name: 'scene',
      type: 'buffer',
      code: swarm + scene,
      format: 'rgba16f',
      maxSize: 1100,
      channels: [{ name: 'depths', pass: 'depths' }],
    },
    ...glowPasses('scene'),
    {
      name: 'image',
      type: 'image',
      code: withPigment(image),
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
    PIGMENT,
  ],
  looks: {
    plate: { pigment: 1, bellColor: '#2a6fd1', lampColor: '#f0457a', background: '#f8f5ec', glow: 0.35 },
    amber: { bellColor: '#ff9a3d', lampColor: '#ffe08a', background: '#0d0507' },
    abyss: { bellColor: '#2fe8b0', lampColor: '#9a6bff', background: '#010a0c', glow: 1.5, spread: 0.9 },
  },
} satisfies Preset;

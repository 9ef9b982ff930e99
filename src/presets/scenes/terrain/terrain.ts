import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import dunes from './dunes.glsl';
import image from './image.glsl';
import ripples from './ripples.glsl';
import scene from './scene.glsl';
import survey from './survey.glsl';

export default {
  family: 'scenes',
  title: 'Terrain',
  description: 'Dunes in a low sun, covered to the horizon by one small tile that never seems to repeat.',
  passes: [
    { name: 'ripples', type: 'buffer', code: ripples, format: 'rgba16f', size: [256, 256], once: true },
    { name: 'survey', type: 'buffer', code: dunes + survey, format: 'rgba16f', maxSize: 180 },
    {
      name: 'scene',
      type: 'buffer',
      code: dunes + scene,
      format: 'rgba16f',
      maxSize: 1000,
      channels: [
        { name: 'ripples', pass: 'ripples', filter: 'mipmap', wrap: 'repeat' },
        { name: 'survey', pass: 'survey' },
      ],
    },
    { name: 'image', type: 'image', code: image, channels: [{ name: 'scene', pass: 'scene' }] },
  ],
  uniforms: [
    { name: 'noTile', label: 'No-tile: off, grid, pattern', type: 'int', value: 2, min: 0, max: 2, step: 1 },
    { name: 'filtering', label: 'Filtering', type: 'bool', value: true },
    { name: 'sunHeight', label: 'Sun height', value: 0.2, min: 0.08, max: 0.7 },
    { name: 'sandColor', label: 'Sand', type: 'color', value: '#e6945a' },
    { name: 'skyColor', label: 'Sky', type: 'color', value: '#417cc6' },
  ],
  looks: {
    gypsum: { sandColor: '#f5ede2', skyColor: '#4fa3ff', sunHeight: 0.32 },
    mars: { sandColor: '#c2562f', skyColor: '#b0805f', sunHeight: 0.3 },
    dusk: { sandColor: '#d98a73', skyColor: '#4a3fa3', sunHeight: 0.09 },
  },
} satisfies Preset;

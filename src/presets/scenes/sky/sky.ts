import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import ambient from './ambient.glsl';
import clouds from './clouds.glsl';
import common from './common.glsl';
import dome from './dome.glsl';
import edges from './edges.glsl';
import hills from './hills.glsl';
import image from './image.glsl';
import scene from './scene.glsl';

const ENVIRONMENT = { name: 'environment', pass: 'dome', prefilter: 'ggx', roughOnly: true } as const;

export default {
  family: 'scenes',
  title: 'Sky',
  description: 'Day turns to night over a sculpture in still water, which nothing lights but the changing sky.',
  passes: [
    { name: 'common', type: 'common', code: common },
    { name: 'dome', type: 'cubemap', code: dome, size: [64, 64] },
    { name: 'ambient', type: 'buffer', code: ambient, format: 'rgba16f', size: [1, 1], channels: [ENVIRONMENT] },
    { name: 'hills', type: 'buffer', code: hills, format: 'rgba16f', size: [2048, 1], once: true },
    { name: 'clouds', type: 'buffer', code: clouds, format: 'rgba16f', scale: 0.45, maxSize: 450 },
    {
      name: 'scene',
      type: 'buffer',
      code: scene,
      format: 'rgba8',
      maxSize: 1000,
      channels: [
        ENVIRONMENT,
        { name: 'table', src: 'builtin:brdf-lut' },
        { name: 'ambient', pass: 'ambient' },
        { name: 'hills', pass: 'hills' },
        { name: 'clouds', pass: 'clouds' },
      ],
    },
    { name: 'image', type: 'image', code: edges + image, channels: [{ name: 'scene', pass: 'scene' }] },
  ],
  uniforms: [
    { name: 'hour', label: 'Hour at the start', value: 17.2, min: 0, max: 24 },
    { name: 'dayLength', label: 'Seconds in a day', value: 90, min: 10, max: 600 },
    { name: 'cloudCover', label: 'Cloud cover', value: 0.5, min: 0, max: 1 },
    { name: 'roughness', label: 'Roughness of the ring', value: 0.27, min: 0.1, max: 1 },
    { name: 'metalColor', label: 'Ring', type: 'color', value: '#ffc98a' },
    { name: 'duskColor', label: 'Dusk', type: 'color', value: '#ff8a4a' },
  ],
  looks: {
    noon: { hour: 11, dayLength: 600, cloudCover: 0.6, metalColor: '#f5f7fa' },
    sunrise: { hour: 6.1, dayLength: 600, cloudCover: 0.7, duskColor: '#ff7a70', metalColor: '#ffc2ad' },
    midnight: { hour: 22.5, dayLength: 600, cloudCover: 0.3, metalColor: '#dfe8ff', roughness: 0.18 },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import image from './image.glsl';
import lanterns from './lanterns.glsl';
import scene from './scene.glsl';

export default {
  family: 'scenes',
  title: 'Solids and skybox',
  description: 'Carved shapes turn before blurred lanterns, while two lamps circle them.',
  inputs: ['environment'],
  passes: [
    { name: 'lanterns', type: 'cubemap', code: lanterns, size: [256, 256] },
    {
      name: 'scene',
      type: 'buffer',
      code: scene,
      format: 'rgba8',
      maxSize: 1000,
      channels: [
        { name: 'environment', pass: 'lanterns', prefilter: 'ggx' },
        { name: 'table', src: 'builtin:brdf-lut' },
      ],
    },
    { name: 'image', type: 'image', code: image, channels: [{ name: 'scene', pass: 'scene' }] },
  ],
  uniforms: [
    { name: 'cookTorrance', label: 'Cook-Torrance (else Phong)', type: 'bool', value: true },
    { name: 'roughness', label: 'Roughness', value: 0.28, min: 0.1, max: 1 },
    { name: 'carve', label: 'Carve', value: 0.5, min: 0, max: 1 },
    { name: 'glazeColor', label: 'Glaze', type: 'color', value: '#d9d4cf' },
    { name: 'metalColor', label: 'Metal', type: 'color', value: '#ffc880' },
    { name: 'firstLampColor', label: 'First lamp', type: 'color', value: '#ffb070' },
    { name: 'secondLampColor', label: 'Second lamp', type: 'color', value: '#62c8ff' },
  ],
  looks: {
    jade: {
      glazeColor: '#3fa383',
      metalColor: '#ffd98f',
      roughness: 0.16,
      firstLampColor: '#fff0c9',
      secondLampColor: '#8affd6',
    },
    obsidian: { glazeColor: '#1b1a21', metalColor: '#eef2fa', roughness: 0.12, carve: 0.75, firstLampColor: '#ff4f9a' },
    clay: { glazeColor: '#e08a63', metalColor: '#f7ebdc', roughness: 0.8, carve: 0.25, secondLampColor: '#ffe2c2' },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { coverPass, defaultPicture, POINTER_PASS, read } from '../picture-effects/passes.js';
import prism from './prism.glsl';
import shells from './shells.glsl';

export default {
  family: 'filters',
  title: 'Dispersion',
  description: 'Your picture through slowly rippling glass, which splits every edge into a spectrum.',
  inputs: ['picture'],
  passes: [
    defaultPicture(shells),
    coverPass('sharp'),
    POINTER_PASS,
    {
      name: 'image',
      type: 'image',
      code: prism,
      channels: [{ ...read('sharp'), wrap: 'mirror' }, read('pointer', 'nearest')],
    },
  ],
  uniforms: [
    { name: 'spread', label: 'Dispersion', value: 0.32, min: 0, max: 1 },
    { name: 'bend', label: 'Refraction', value: 0.3, min: 0, max: 1 },
    { name: 'ripples', label: 'Ripples', value: 2, min: 0.5, max: 6 },
    { name: 'background', label: 'Background', type: 'color', value: '#090722' },
  ],
  looks: {
    fringe: { spread: 0.6, bend: 0.08, ripples: 1, background: '#f6f4fa' },
    prism: { spread: 0.9, bend: 0.5, ripples: 1.4 },
    pool: { spread: 0.15, bend: 0.6, ripples: 5 },
  },
} satisfies Preset;

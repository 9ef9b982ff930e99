import type { Channel, Preset } from '../../../runtime/pipeline/pipeline.js';
import nearest from '../clouds/nearest.glsl';
import backdrop from './backdrop.glsl';
import common from './common.glsl';
import hand from './hand.glsl';
import image from './image.glsl';
import marks from './marks.glsl';
import surfaces from './surfaces.glsl';
import survey from './survey.glsl';
import town from './town.glsl';
import trace from './trace.glsl';
import wash from './wash.glsl';

/** Finer than a small canvas, so that the lines come out smooth. */
const SHEET = { type: 'buffer', scale: 1.5, maxSize: 900 } as const;
const LATTICE = { name: 'lattice', src: 'builtin:rgba-noise', filter: 'linear', wrap: 'repeat' } as const;
const SURFACES = { name: 'surfaces', pass: 'surfaces', filter: 'nearest' } as const;

const read = (pass: string): Channel => ({ name: pass, pass });

export default {
  family: 'scenes',
  title: 'Sketch',
  description: 'An island town drawn in ink and watercolour.',
  passes: [
    { name: 'common', type: 'common', code: common },
    { name: 'survey', ...SHEET, maxSize: 180, code: town + trace + survey, format: 'rgba16f' },
    {
      name: 'surfaces',
      ...SHEET,
      code: town + trace + nearest + surfaces,
      format: 'rgba32f',
      channels: [read('survey')],
    },
    {
      name: 'backdrop',
      ...SHEET,
      scale: 0.75,
      maxSize: 450,
      code: wash + backdrop,
      format: 'rgba8',
      channels: [SURFACES, LATTICE],
    },
    { name: 'marks', ...SHEET, code: wash + marks, format: 'rgba8', channels: [SURFACES, read('backdrop')] },
    { name: 'hand', type: 'buffer', code: hand, format: 'rgba16f', maxSize: 480, channels: [LATTICE] },
    { name: 'image', type: 'image', code: image, channels: [read('marks'), read('hand'), LATTICE] },
  ],
  uniforms: [
    { name: 'wobble', label: 'Wobble', value: 1, min: 0, max: 3 },
    { name: 'hatching', label: 'Hatching', value: 0.5, min: 0, max: 1 },
    { name: 'inkColor', label: 'Ink', type: 'color', value: '#2b2433' },
    { name: 'roofColor', label: 'Roofs', type: 'color', value: '#e2683c' },
    { name: 'waterColor', label: 'Water and shade', type: 'color', value: '#4a9ac4' },
    { name: 'paperColor', label: 'Paper', type: 'color', value: '#faf5ea' },
  ],
  looks: {
    sepia: { inkColor: '#3d2817', roofColor: '#b87a45', waterColor: '#b39a78', paperColor: '#f6ecd6', hatching: 0.9 },
    aegean: {
      inkColor: '#16306b',
      roofColor: '#2f6fd6',
      waterColor: '#35b5c9',
      paperColor: '#ffffff',
      hatching: 0.15,
      wobble: 0.5,
    },
    dusk: { inkColor: '#33173d', roofColor: '#e0456b', waterColor: '#8566c4', paperColor: '#ffe6cf', wobble: 1.8 },
  },
} satisfies Preset;

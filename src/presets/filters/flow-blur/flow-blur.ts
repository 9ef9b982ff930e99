import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { coverPass, defaultPicture, POINTER_PASS, read } from '../picture-effects/passes.js';
import flow from './flow.glsl';
import light from './light.glsl';
import night from './night.glsl';
import paint from './paint.glsl';
import smear from './smear.glsl';

/** The smear takes some 40 fetches a texel, so its size is bounded. */
const PAINT_SIZE = 800;
const buffer = { type: 'buffer', format: 'rgba16f', maxSize: PAINT_SIZE } as const;

export default {
  family: 'filters',
  title: 'Flow blur',
  description: 'Your picture as wet paint, smeared along a slow current that winds round its shapes.',
  inputs: ['picture'],
  passes: [
    defaultPicture(night),
    coverPass('sharp', PAINT_SIZE),
    { ...buffer, name: 'paint', code: paint, channels: [read('sharp')] },
    POINTER_PASS,
    {
      ...buffer,
      name: 'flow',
      code: flow,
      maxSize: 160,
      channels: [read('sharp', 'mipmap'), read('pointer', 'nearest')],
    },
    { ...buffer, name: 'strokes', code: smear, channels: [{ ...read('paint'), wrap: 'mirror' }, read('flow')] },
    { name: 'image', type: 'image', code: light, channels: [read('strokes')] },
  ],
  uniforms: [
    { name: 'stroke', label: 'Stroke length', value: 0.13, min: 0, max: 0.25 },
    { name: 'swirls', label: 'Swirls', value: 3, min: 0.5, max: 10 },
    { name: 'contours', label: 'Follow shapes', value: 0.5, min: 0, max: 1 },
    { name: 'relief', label: 'Brush marks', value: 0.5, min: 0, max: 1 },
    { name: 'background', label: 'Background', type: 'color', value: '#0c1a52' },
  ],
  looks: {
    impasto: { stroke: 0.07, swirls: 7, contours: 0.8, relief: 1 },
    silk: { stroke: 0.25, swirls: 1.2, contours: 0.1, relief: 0.1 },
    gouache: { stroke: 0.04, swirls: 4, contours: 1, relief: 0.25, background: '#faf6ee' },
  },
} satisfies Preset;

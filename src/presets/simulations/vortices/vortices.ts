import type { Channel, Preset } from '../../../runtime/pipeline/pipeline.js';
import common from './common.glsl';
import contours from './contours.glsl';
import flow from './flow.glsl';
import image from './image.glsl';
import paint from './paint.glsl';

// What leaves by one edge comes back by the other.
const PAINT: Channel = { name: 'paint', pass: 'paint', wrap: 'repeat' };
const FLOW: Channel = { name: 'flow', pass: 'flow', wrap: 'repeat' };
const CONTOURS: Channel = { name: 'contours', pass: 'contours', wrap: 'repeat', filter: 'mipmap' };
const FIELD = { type: 'buffer', format: 'rgba16f', resize: 'stretch' } as const;

export default {
  family: 'simulations',
  title: 'Vortices',
  description: 'Molten metal and enamel stir themselves into spirals.',
  passes: [
    { name: 'common', type: 'common', code: common },
    { name: 'paint', code: paint, ...FIELD, maxSize: 768, channels: [PAINT, FLOW] },
    { name: 'contours', code: contours, ...FIELD, maxSize: 128, channels: [PAINT] },
    { name: 'flow', code: flow, ...FIELD, maxSize: 80, channels: [FLOW, CONTOURS, { name: 'pointer', type: 'mouse' }] },
    { name: 'image', type: 'image', code: image, channels: [PAINT] },
  ],
  uniforms: [
    { name: 'pace', label: 'Pace', value: 1, min: 0.2, max: 3 },
    { name: 'breadth', label: 'Eddy size', value: 2, min: 1.2, max: 4 },
    { name: 'relief', label: 'Relief', value: 1, min: 0, max: 2.5 },
    { name: 'colorA', label: 'Deep enamel', type: 'color', value: '#040818' },
    { name: 'colorB', label: 'Light enamel', type: 'color', value: '#1b4fc4' },
    { name: 'colorC', label: 'Metal', type: 'color', value: '#ffc56b' },
  ],
  looks: {
    pearl: { colorA: '#e6d5cf', colorB: '#ffffff', colorC: '#ffcfa8', relief: 0.6 },
    malachite: { colorA: '#02120d', colorB: '#0f8a66', colorC: '#ffab7a' },
    mercury: { colorA: '#050507', colorB: '#3b3f4d', colorC: '#e6edf7', relief: 1.5 },
  },
} satisfies Preset;

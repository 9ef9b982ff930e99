import type { Channel, Preset } from '../../../runtime/pipeline/pipeline.js';
import { PIGMENT, withPigment } from '../../simulations/trails/pigment.js';
import history from './history.glsl';
import ridges from './ridges.glsl';
import tune from './tune.glsl';

const CHANNELS: Channel[] = [
  { name: 'music', pass: 'tune' },
  { name: 'history', pass: 'history', filter: 'linear' },
];

export default {
  family: 'interactive',
  title: 'Spectrum',
  description: 'Music as a range of hills, low notes on the left, under a sun drawn by its waveform.',
  inputs: ['music'],
  passes: [
    { name: 'tune', type: 'sound', code: tune },
    { name: 'history', type: 'buffer', code: history, size: [256, 24], format: 'rgba16f', channels: CHANNELS },
    { name: 'image', type: 'image', code: withPigment(ridges), channels: CHANNELS },
  ],
  uniforms: [
    { name: 'height', label: 'Height', value: 1, min: 0.2, max: 2 },
    { name: 'glow', label: 'Glow', value: 0.5, min: 0, max: 1 },
    { name: 'low', label: 'Low notes', type: 'color', value: '#ff5e7e' },
    { name: 'high', label: 'High notes', type: 'color', value: '#4fd6ff' },
    { name: 'background', label: 'Background', type: 'color', value: '#0b0920' },
    PIGMENT,
  ],
  looks: {
    print: { pigment: 1, low: '#f0502e', high: '#2450c9', background: '#faf5ea', glow: 0.15 },
    ember: { low: '#ff5a1f', high: '#ffd25c', background: '#120604', glow: 0.7 },
    polar: { low: '#3de8b0', high: '#6b8aff', background: '#03101c', height: 1.4 },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { read, share } from '../../filters/picture-effects/passes.js';
import { auraPass, background, FIELD, logoPass, MARK_PASSES, SCALE, sharpPass } from '../shape/passes.js';
import gas from './gas.glsl';
import sign from './sign.glsl';
import tubes from './tubes.glsl';

export default {
  family: 'logos',
  title: 'Neon',
  description: 'Your logo or heading bent from neon tubes, with colour that travels along them and lights the wall.',
  inputs: ['picture'],
  passes: [
    ...MARK_PASSES,
    sharpPass('tubes', tubes, [FIELD, read('mark')]),
    auraPass('tubes', 'reach'),
    { name: 'gas', type: 'buffer', code: gas, format: 'rgba8', maxSize: 56 },
    logoPass(sign, [read('tubes'), read('aura'), read('gas')]),
  ],
  uniforms: [
    { name: 'colors', label: 'Colours', type: 'colors', value: '#ff2d95, #8b4dff, #19c8ff' },
    { name: 'thickness', label: 'Tube width', value: 3.2, min: 1, max: 24 },
    share('heat', 'White core', 0.8),
    share('glow', 'Glow', 0.65),
    { name: 'reach', label: 'Reach of the glow', value: 40, min: 10, max: 160 },
    share('fill', 'Lit face', 0.05),
    share('pulse', 'Pulse', 0.5),
    share('flicker', 'Flicker', 0),
    SCALE,
    background('#07060d'),
  ],
  looks: {
    motel: { colors: '#ff3517, #ff7a1a', flicker: 0.9, pulse: 0.15, glow: 0.65, background: '#0d0606' },
    ice: { colors: '#2b7bff, #3df0ff', thickness: 2, reach: 60, fill: 0.3, background: '#030812' },
    lightbox: { colors: '#b6ff2e, #12e0a0', thickness: 2, heat: 0.9, glow: 0.6, fill: 1, background: '#040a07' },
    daylight: {
      colors: '#f00a78, #ff4d1a, #6a25f0',
      heat: 0.12,
      glow: 0.13,
      reach: 22,
      pulse: 0.2,
      background: '#faf6f4',
    },
  },
} satisfies Preset;

import type { Pass, Preset } from '../../../runtime/pipeline/pipeline.js';
import { coverPass, defaultPicture, POINTER_PASS, read } from '../picture-effects/passes.js';
import gaussian from './gaussian.glsl';
import glass from './glass.glsl';
import tiles from './tiles.glsl';

/** A blur has no detail to lose, so it is made small and enlarged. */
const BLUR_SIZE = 320;

const blurPass = (name: string, from: string, direction: string): Pass => ({
  name,
  type: 'buffer',
  code: `const vec2 DIRECTION = ${direction};\n\n${gaussian}`,
  format: 'rgba16f',
  maxSize: BLUR_SIZE,
  channels: [{ name: 'source', pass: from, filter: 'linear', wrap: 'mirror' }],
});

export default {
  family: 'filters',
  title: 'Blur',
  description: 'Your picture behind frosted glass, cleared by drifting drops of water.',
  inputs: ['picture'],
  passes: [
    defaultPicture(tiles),
    coverPass('sharp'),
    coverPass('small', BLUR_SIZE),
    blurPass('across', 'small', 'vec2(1, 0)'),
    blurPass('blurred', 'across', 'vec2(0, 1)'),
    POINTER_PASS,
    {
      name: 'image',
      type: 'image',
      code: glass,
      channels: [read('sharp'), read('blurred'), read('pointer', 'nearest')],
    },
  ],
  uniforms: [
    { name: 'radius', label: 'Blur', value: 0.05, min: 0, max: 0.15 },
    { name: 'drops', label: 'Drop size', value: 1, min: 0, max: 2 },
    { name: 'grain', label: 'Grain', value: 0.3, min: 0, max: 1 },
    { name: 'background', label: 'Background', type: 'color', value: '#1d1a5e' },
  ],
  looks: {
    frosted: { radius: 0.09, drops: 0, grain: 0.6, background: '#f6f4fa' },
    soft: { radius: 0.015, drops: 0, grain: 0 },
    rain: { radius: 0.03, drops: 0.55, grain: 0.15 },
    lens: { radius: 0.12, drops: 1.6, grain: 0.2 },
  },
} satisfies Preset;

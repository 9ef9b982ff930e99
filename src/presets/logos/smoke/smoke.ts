import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { read, share } from '../../filters/picture-effects/passes.js';
import { auraPass, background, logoPass, MARK_PASSES, RAMP_PASS, RELIEF_PASSES, SCALE } from '../shape/passes.js';
import plume from './plume.glsl';
import veils from './veils.glsl';

export default {
  family: 'logos',
  title: 'Smoke',
  description: 'Your logo or heading filled with curling smoke, which drifts off it in veils.',
  inputs: ['picture'],
  passes: [
    ...MARK_PASSES,
    ...RELIEF_PASSES,
    auraPass('mark', '.04 * min(iCanvasSize.x, iCanvasSize.y) / iPixelRatio'),
    RAMP_PASS,
    {
      name: 'plume',
      type: 'buffer',
      code: plume,
      format: 'rgba16f',
      scale: 0.4,
      maxSize: 400,
      channels: [read('aura')],
    },
    logoPass(veils, [read('relief'), read('plume'), read('ramp')]),
  ],
  uniforms: [
    { name: 'colors', label: 'Colours, thin to dense', type: 'colors', value: '#3a2fb8, #5a6cf5, #8fb4ff, #f4f0ff' },
    share('density', 'Density', 0.65),
    share('reach', 'Reach', 0.5),
    share('swirl', 'Swirl', 0.6),
    { name: 'angle', label: 'Wind, clockwise from up', value: 0.35, min: -3.142, max: 3.142 },
    share('solid', 'Solid mark', 0.15),
    SCALE,
    background('#07070f'),
  ],
  looks: {
    ink: { colors: '#8d97ad, #4a546e, #1c2236, #05060c', background: '#f5f3ee', density: 0.4 },
    ember: { colors: '#7a0c14, #e0350f, #ff9a1f, #fff3c4', angle: 0, reach: 0.7, density: 0.65, background: '#0c0504' },
    incense: { colors: '#6a6f78, #a9adb5, #ffffff', density: 0.35, reach: 0.8, solid: 0.5, background: '#0b0b0c' },
    dye: { colors: '#ffb37a, #ff4f8b, #a81fb8, #2d1280', angle: 1.571, swirl: 0.7, background: '#fff8f3' },
  },
} satisfies Preset;

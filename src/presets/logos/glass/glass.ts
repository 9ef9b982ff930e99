import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { read, share } from '../../filters/picture-effects/passes.js';
import { auraPass, background, logoPass, MARK_PASSES, RAMP_PASS, RELIEF_PASSES, SCALE } from '../shape/passes.js';
import pane from './pane.glsl';
import scenery from './scenery.glsl';

export default {
  family: 'logos',
  title: 'Glass',
  description: 'Your logo or heading in thick, polished glass, which bends the colours that drift behind it.',
  inputs: ['picture'],
  passes: [
    ...MARK_PASSES,
    ...RELIEF_PASSES,
    auraPass('mark', '14.'),
    RAMP_PASS,
    {
      name: 'scenery',
      type: 'buffer',
      code: scenery,
      format: 'rgba8',
      scale: 0.5,
      maxSize: 640,
      channels: [read('ramp')],
    },
    logoPass(pane, [read('relief'), read('aura'), { ...read('scenery'), wrap: 'mirror' }]),
  ],
  uniforms: [
    { name: 'colors', label: 'Colours behind', type: 'colors', value: '#070a3a, #1c34d6, #8a45f0, #ff6a88, #ffd09a' },
    share('refraction', 'Refraction', 0.6),
    share('dispersion', 'Colour fringes', 0.4),
    share('frost', 'Milkiness', 0.22),
    { name: 'tint', label: 'Tint of the milk', type: 'color', value: '#ffffff' },
    share('shine', 'Highlights', 0.65),
    { name: 'angle', label: 'Light, clockwise from above', value: -0.6, min: -3.142, max: 3.142 },
    share('shadow', 'Shadow', 0.6),
    share('backdrop', 'Colours round the mark', 1),
    SCALE,
    background('#0a0a14'),
  ],
  looks: {
    crystal: {
      colors: '#2f5fe8, #62b8ff, #b9a8ff, #ffa8c8, #ffe9c9',
      backdrop: 0.14,
      background: '#f7f8fc',
      frost: 0,
      dispersion: 0.9,
      shadow: 0.4,
    },
    lagoon: { colors: '#021f33, #05668d, #02b8a2, #d8f7b8', frost: 0.25 },
    obsidian: {
      colors: '#020203, #0d0e14, #2c3040, #aab2c8',
      frost: 0,
      dispersion: 1,
      shine: 0.8,
      backdrop: 0.35,
      background: '#030304',
    },
    amber: { colors: '#3d0c02, #b8400a, #ff9d1c, #ffe9a8', backdrop: 0.1, frost: 0, background: '#120905' },
  },
} satisfies Preset;

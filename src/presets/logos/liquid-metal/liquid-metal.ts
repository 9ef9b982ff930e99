import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { read, share } from '../../filters/picture-effects/passes.js';
import { auraPass, background, logoPass, MARK_PASSES, RELIEF_PASSES, SCALE } from '../shape/passes.js';
import chrome from './chrome.glsl';
import swell from './swell.glsl';

export default {
  family: 'logos',
  title: 'Liquid metal',
  description: 'Your logo or heading cast in flowing chrome, with bands of light that bend round its edges.',
  inputs: ['picture'],
  passes: [
    ...MARK_PASSES,
    ...RELIEF_PASSES,
    auraPass('mark', '14.'),
    { name: 'swell', type: 'buffer', code: swell, format: 'rgba16f', maxSize: 128 },
    logoPass(chrome, [read('relief'), read('swell'), read('aura')]),
  ],
  uniforms: [
    { name: 'metal', label: 'Metal', type: 'color', value: '#c9d0dc' },
    { name: 'depths', label: 'Dark reflections', type: 'color', value: '#10121c' },
    { name: 'bands', label: 'Bands of light', value: 3, min: 0.5, max: 10 },
    { name: 'angle', label: 'Angle of the bands', value: -0.5, min: -3.142, max: 3.142 },
    share('ripple', 'Ripple', 0.6),
    share('roundness', 'Roundness', 0.6),
    share('softness', 'Satin finish', 0.08),
    share('dispersion', 'Colour fringes', 0.4),
    share('shadow', 'Shadow', 0.5),
    SCALE,
    background('#0b0c10'),
  ],
  looks: {
    silver: { background: '#f1f1f3', metal: '#c4c9d2', depths: '#22252e' },
    gold: { metal: '#f0b94e', depths: '#361504', dispersion: 0.12, softness: 0.18, background: '#120c07' },
    rose: { metal: '#eeb09c', depths: '#5c2a2a', dispersion: 0.1, softness: 0.55, background: '#fbf1ec' },
    oil: {
      metal: '#8f86ff',
      depths: '#07031a',
      dispersion: 1,
      bands: 4,
      ripple: 1,
      roundness: 0.85,
      background: '#07060f',
    },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS, picturePass, toneUniforms } from '../picture-effects/filter.js';
import { read, share } from '../picture-effects/passes.js';
import tone from '../picture-effects/tone.glsl';
import inks from './inks.glsl';
import plates from './plates.glsl';
import screen from './screen.glsl';

export default {
  family: 'filters',
  title: 'Halftone',
  description: 'Your picture printed in dots or lines: in one ink, in CMYK, or in any inks up to four.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    picturePass('plates', [tone, inks, plates].join('\n'), { scale: 0.5 }),
    filterPass(`${inks}\n${screen}`, [read('plates')]),
  ],
  uniforms: [
    AMOUNT,
    { name: 'colors', label: 'Paper, then inks', type: 'colors', value: '#fffcf5, #00b4f0, #f5148c, #ffe800, #17141c' },
    { name: 'size', label: 'Dot spacing', value: 4.5, min: 2, max: 40 },
    { name: 'angle', label: 'Screen angle', value: 0.785, min: 0, max: 3.142 },
    { name: 'lines', label: 'Lines for dots', value: false },
    share('detail', 'Detail', 0.85),
    share('soak', 'Inks run together', 0.3),
    share('roughness', 'Rough ink', 0),
    ...toneUniforms(0, 0),
    BACKGROUND,
  ],
  looks: {
    newsprint: { colors: '#f1ebdc, #1d1b1e', size: 5, roughness: 0.45, brightness: 0.2, contrast: 0.3 },
    comic: {
      colors: '#fbf0d5, #00a5e0, #f0206e, #ffd900, #1b1530',
      size: 7,
      roughness: 0.3,
      brightness: 0.3,
      contrast: 0.35,
    },
    risograph: {
      colors: '#faf3e6, #1546b4, #ff4f9a, #ffd93b',
      size: 4.5,
      roughness: 0.7,
      brightness: 0.25,
      contrast: 0.25,
    },
    engraving: {
      colors: '#f4f0e2, #123b33',
      lines: true,
      size: 4.5,
      angle: 2.7,
      detail: 0.9,
      brightness: 0.25,
      contrast: 0.3,
    },
    billboard: { colors: '#07080f, #ffb648', size: 7, angle: 0, detail: 0.5, brightness: 0.15, contrast: 0.5 },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS, toneUniforms } from '../picture-effects/filter.js';
import { haloPasses } from '../picture-effects/halo.js';
import { read, share } from '../picture-effects/passes.js';
import tone from '../picture-effects/tone.glsl';
import develop from './develop.glsl';
import halation from './halation.glsl';

export default {
  family: 'filters',
  title: 'Film',
  description: 'Your picture as if shot on film: grain, a red halo beside bright light, and a colour grade.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    ...haloPasses(halation),
    filterPass(`${tone}\n${develop}`, [read('halo')], { rest: { when: ['amount', 'flicker'] } }),
  ],
  uniforms: [
    AMOUNT,
    share('grain', 'Grain', 0.35),
    { name: 'size', label: 'Grain size', value: 1.2, min: 0.5, max: 4 },
    { name: 'flicker', label: 'New grain a second', value: 0, min: 0, max: 30, step: 1 },
    share('halation', 'Halation', 0.5),
    { name: 'radius', label: 'Halation width', value: 18, min: 4, max: 80 },
    share('threshold', 'Halation from', 0.7),
    { name: 'shadows', label: 'Tint of shadows', type: 'color', value: '#35586a' },
    { name: 'highlights', label: 'Tint of highlights', type: 'color', value: '#fff0dc' },
    ...toneUniforms(0.3, 0.3),
    { name: 'saturation', label: 'Saturation', value: 1.05, min: 0, max: 2 },
    share('fade', 'Fade', 0.3),
    share('vignette', 'Vignette', 0.35),
    share('leak', 'Light leak', 0),
    BACKGROUND,
  ],
  looks: {
    cinema: {
      shadows: '#005f80',
      highlights: '#ffe9cf',
      halation: 0.7,
      radius: 28,
      brightness: 0.05,
      contrast: 0.35,
      fade: 0.15,
      vignette: 0.55,
      flicker: 24,
    },
    noir: {
      shadows: '#000000',
      highlights: '#ffffff',
      saturation: 0,
      contrast: 0.6,
      grain: 0.6,
      fade: 0.12,
      vignette: 0.65,
    },
    pastel: {
      shadows: '#5f7a96',
      highlights: '#fff6f2',
      brightness: 0.7,
      contrast: 0.05,
      saturation: 0.9,
      fade: 0.6,
      vignette: 0,
      grain: 0.25,
      halation: 0.35,
    },
    expired: {
      shadows: '#54387a',
      highlights: '#ffeeb8',
      saturation: 0.8,
      fade: 0.6,
      leak: 0.8,
      grain: 0.5,
      size: 1.6,
    },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS, SOURCE, SOURCE_PASS } from '../picture-effects/filter.js';
import { read, share } from '../picture-effects/passes.js';
import print from './print.glsl';
import sheet from './sheet.glsl';

export default {
  family: 'filters',
  title: 'Paper',
  description: 'Your picture printed on a real sheet, with its tooth, fibres, creases and folds.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    SOURCE_PASS,
    { name: 'sheet', type: 'buffer', code: sheet, format: 'rgba8' },
    filterPass(print, [SOURCE, read('sheet')]),
  ],
  uniforms: [
    AMOUNT,
    { name: 'paper', label: 'Paper', type: 'color', value: '#f7f1e5' },
    share('tooth', 'Tooth', 0.5),
    { name: 'size', label: 'Tooth size', value: 2.5, min: 1.5, max: 12 },
    share('fibers', 'Fibres', 0.4),
    share('crumple', 'Crumple', 0.35),
    { name: 'folds', label: 'Folds across and down', type: 'ivec2', value: [0, 0], min: 0, max: 6 },
    share('fade', 'Faded ink', 0.2),
    { name: 'margin', label: 'Bare margin', value: 0, min: 0, max: 80 },
    { name: 'seed', label: 'Seed', value: 0, min: 0, max: 10, step: 1 },
    BACKGROUND,
  ],
  looks: {
    cotton: { paper: '#fffdf7', tooth: 0.75, size: 3.6, fibers: 0.1, crumple: 0, fade: 0.5, margin: 20 },
    poster: { folds: [2, 1], crumple: 0.2, tooth: 0.3, fibers: 0.15 },
    crumpled: { paper: '#f3f1ec', crumple: 1, tooth: 0.25, fibers: 0 },
    kraft: { paper: '#d2ac7c', fibers: 0.9, tooth: 0.55, crumple: 0.12, fade: 0.25, margin: 14 },
  },
} satisfies Preset;

import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { AMOUNT, BACKGROUND, filterPass, LAKE_PASS, SOURCE, SOURCE_PASS } from '../picture-effects/filter.js';
import { read, share } from '../picture-effects/passes.js';
import calm from './calm.glsl';
import flow from './flow.glsl';
import heal from './heal.glsl';
import melt from './melt.glsl';
import shift from './shift.glsl';

const FIELD = { type: 'buffer', format: 'rgba16f', resize: 'stretch' } as const;

const CALM = read('calm', 'nearest');
const MOUSE = { name: 'mouse', type: 'mouse' } as const;

const STILL_WHEN = ['amount', 'wander'];
/** The slowest healing is over by then, even after the opening stroke. */
const HEALED_SECONDS = 8;

export default {
  family: 'filters',
  title: 'Melt',
  description: 'The pointer stirs your picture like wet paint, and it flows back into place.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    SOURCE_PASS,
    {
      name: 'calm',
      type: 'buffer',
      code: calm,
      size: [1, 1],
      rest: { when: STILL_WHEN, after: HEALED_SECONDS },
      channels: [CALM, MOUSE],
    },
    {
      name: 'flow',
      ...FIELD,
      code: `${heal}\n${flow}`,
      maxSize: 96,
      rest: { when: STILL_WHEN },
      channels: [read('flow'), CALM, MOUSE],
    },
    {
      name: 'shift',
      ...FIELD,
      code: `${heal}\n${shift}`,
      scale: 0.5,
      maxSize: 480,
      rest: { when: STILL_WHEN },
      channels: [read('shift'), read('flow'), CALM],
    },
    filterPass(melt, [{ ...SOURCE, filter: 'mipmap' }, read('shift')]),
  ],
  uniforms: [
    AMOUNT,
    { name: 'size', label: 'Brush size', value: 34, min: 10, max: 200 },
    { name: 'heal', label: 'Seconds to heal', value: 3.5, min: 0.5, max: 6 },
    share('swirl', 'Swirl', 0.5),
    share('gloss', 'Gloss', 0.6),
    share('dispersion', 'Colour fringes', 0.15),
    share('opening', 'Opening stroke', 0.6),
    share('wander', 'Stirs by itself', 0),
    { name: 'sheen', label: 'Sheen', type: 'color', value: '#ffffff' },
    BACKGROUND,
  ],
  looks: {
    marble: { size: 28, heal: 6, swirl: 1, gloss: 0.15, dispersion: 0 },
    prism: { size: 70, heal: 1.5, swirl: 0.2, gloss: 0.2, dispersion: 1 },
    cream: { size: 60, heal: 5, swirl: 0, gloss: 0.8, dispersion: 0, sheen: '#fff6e6' },
    restless: { wander: 0.4, heal: 4 },
  },
} satisfies Preset;

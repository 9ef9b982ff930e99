import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import {
  AMOUNT,
  BACKGROUND,
  filterPass,
  LAKE_PASS,
  picturePass,
  SOURCE,
  SOURCE_PASS,
} from '../picture-effects/filter.js';
import { read, share } from '../picture-effects/passes.js';
import flutes from './flutes.glsl';
import frost from './frost.glsl';

export default {
  family: 'filters',
  title: 'Fluted glass',
  description: 'Your picture behind a pane of ribbed glass, each rib a lens with its own sheen and shadow.',
  inputs: ['picture'],
  passes: [
    LAKE_PASS,
    SOURCE_PASS,
    picturePass('frosted', frost, { scale: 0.3 }),
    filterPass(flutes, [SOURCE, { ...read('frosted'), wrap: 'mirror' }]),
  ],
  uniforms: [
    AMOUNT,
    { name: 'size', label: 'Rib width', value: 26, min: 6, max: 160 },
    { name: 'angle', label: 'Angle', value: 0, min: -1.571, max: 1.571 },
    share('refraction', 'Refraction', 0.55),
    { name: 'frost', label: 'Frost', value: 0, min: 0, max: 30 },
    share('wave', 'Waviness', 0),
    share('dispersion', 'Colour fringes', 0),
    share('highlights', 'Highlights', 0.6),
    share('shadows', 'Shadows', 0.45),
    BACKGROUND,
  ],
  looks: {
    reeded: { size: 11, refraction: 0.9, frost: 0, highlights: 0.5, shadows: 0.35 },
    frosted: { size: 38, refraction: 0.9, frost: 14, highlights: 1, shadows: 0.15 },
    prism: { size: 64, angle: 0.5, refraction: 0.6, dispersion: 0.8, shadows: 0.5 },
    ripple: { size: 30, angle: 1.571, wave: 0.45, refraction: 0.45, dispersion: 0.25 },
  },
} satisfies Preset;

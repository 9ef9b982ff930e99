/** The passes that find a mark's shape. None of them reads the time, so they rest until the mark changes. */
import type { Channel, Pass, Uniform } from '../../../runtime/pipeline/pipeline.js';
import { defaultPicture, PICTURE_SIZE, read } from '../../filters/picture-effects/passes.js';
import aura from './aura.glsl';
import emblem from './emblem.glsl';
import ground from './ground.glsl';
import mark from './mark.glsl';
import ramp from './ramp.glsl';
import relief from './relief.glsl';
import slope from './slope.glsl';

/** The signed distance to the mark's edge, in heights of the canvas. */
export const FIELD: Channel = { name: 'field', pass: 'mark', prefilter: 'distance' };

/** A buffer as fine as the mark. */
export const sharpPass = (name: string, code: string, channels: Channel[], format: Pass['format'] = 'rgba8'): Pass => ({
  name,
  type: 'buffer',
  code,
  format,
  maxSize: PICTURE_SIZE,
  channels,
});

/** The default mark, and the pass `mark`, whose alpha is the shape. */
export const MARK_PASSES = [
  defaultPicture(emblem),
  sharpPass('mark', mark, [{ ...read('picture', 'mipmap'), wrap: 'clamp' }]),
];

/** They end in `relief`: the mark blown up like a cushion. */
export const RELIEF_PASSES = [
  sharpPass('slope', slope, [FIELD], 'rgba16f'),
  sharpPass('relief', relief, [read('slope'), read('mark')], 'rgba16f'),
];

/** The pass `aura`: the alpha of another pass blurred to three widths. `reach` is GLSL for the widest, in CSS pixels. */
export const auraPass = (from: string, reach: string): Pass => ({
  name: 'aura',
  type: 'buffer',
  code: `#define REACH (${reach})\n${aura}`,
  format: 'rgba16f',
  scale: 0.35,
  maxSize: 400,
  channels: [{ name: 'shape', pass: from, filter: 'mipmap' }],
});

/** The uniform `colors` as a gradient, for `colorRampRead`. */
export const RAMP_PASS: Pass = { name: 'ramp', type: 'buffer', code: ramp, size: [256, 1], format: 'rgba8' };

/** The Image pass. `code` defines `vec4 shaded(vec2 at, vec2 uv)`, whose colour is multiplied by its alpha. */
export const logoPass = (code: string, channels: Channel[]): Pass => ({
  name: 'image',
  type: 'image',
  code: `${ground}\n${code}`,
  channels,
});

export const SCALE: Uniform = { name: 'scale', label: 'Size of the mark', value: 1, min: 0.2, max: 1.5 };

export const background = (value: string): Uniform => ({
  name: 'background',
  label: 'Background',
  type: 'color',
  value,
});

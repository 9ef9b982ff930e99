/** What the filters with an `amount` have in common. */
import type { Channel, Pass, Uniform } from '../../../runtime/pipeline/pipeline.js';
import filter from './filter.glsl';
import lake from './lake.glsl';
import { defaultPicture, read, share } from './passes.js';
import picture from './picture.glsl';
import premultiply from './premultiply.glsl';

export const LAKE_PASS = defaultPicture(lake);

/** A small buffer or the Image, whose code can call `pictureAt`. */
export const picturePass = (name: string, code: string, options: Partial<Pass> = {}): Pass => ({
  name,
  type: 'buffer',
  code: `${picture}\n${code}`,
  format: 'rgba8',
  ...options,
  channels: [{ ...read('picture', 'mipmap'), wrap: 'clamp' }, ...(options.channels ?? [])],
});

/** The Image pass of a filter. `code` defines `vec4 filtered(vec2 at, vec2 uv, vec4 plain)`, given the picture there. */
export const filterPass = (code: string, channels: Channel[] = [], options: Partial<Pass> = {}): Pass =>
  picturePass('image', `${code}\n${filter}`, { type: 'image', format: undefined, channels, ...options });

/** The picture times its alpha, for filters that move it about: a clear texel then tints none of its neighbours. */
export const SOURCE_PASS = picturePass('source', premultiply);
export const SOURCE: Channel = { ...read('source'), wrap: 'mirror' };

export const AMOUNT = share('amount', 'Amount', 1);

export const BACKGROUND: Uniform = { name: 'background', label: 'Behind clear parts', type: 'color', value: '#ffffff' };

/** The parameters of `tone.glsl`. */
export const toneUniforms = (brightness: number, contrast: number): Uniform[] => [
  { name: 'brightness', label: 'Brightness', value: brightness, min: -1, max: 1 },
  { name: 'contrast', label: 'Contrast', value: contrast, min: -1, max: 1 },
];

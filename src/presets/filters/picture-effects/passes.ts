/** The passes that the presets which take a picture have in common. */
import type { Channel, Pass, Uniform } from '../../../runtime/pipeline/pipeline.js';
import cover from './cover.glsl';
import pointer from './pointer.glsl';

/** Pictures are worked on at no more than this number squared of texels, a little over 1920x1080. */
export const PICTURE_SIZE = 1500;

/** A channel that reads a pass under its own name. */
export const read = (name: string, filter: Channel['filter'] = 'linear'): Channel => ({ name, pass: name, filter });

/** A slider from 0 to 1. */
export const share = (name: string, label: string, value: number): Uniform => ({ name, label, value, min: 0, max: 1 });

/** Draws the picture that is shown unless the page gives its own. */
export const defaultPicture = (code: string): Pass => ({
  name: 'picture',
  type: 'buffer',
  code,
  format: 'rgba8',
  maxSize: PICTURE_SIZE,
  once: true,
});

/** The picture in linear light, cropped to the canvas's shape. It is drawn again only when the picture changes. */
export const coverPass = (name: string, maxSize = PICTURE_SIZE): Pass => ({
  name,
  type: 'buffer',
  code: cover,
  format: 'rgba16f',
  maxSize,
  channels: [{ ...read('picture', 'mipmap'), wrap: 'clamp' }],
});

export const POINTER_PASS: Pass = {
  name: 'pointer',
  type: 'buffer',
  code: pointer,
  size: [1, 1],
  channels: [read('pointer', 'nearest')],
};

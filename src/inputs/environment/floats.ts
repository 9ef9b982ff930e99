/** Which floats a device can hold, and what to do where it cannot. */
import { brief } from '../../runtime/errors.js';
import * as GL from '../../runtime/gl/gl.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import type { Input } from '../../runtime/input.js';
import type { Storage, Warn } from '../texture.js';

export const HALF_MAX = 65504;

export const HALVES: Storage = { internal: GL.RGBA16F, layout: GL.RGBA, type: GL.FLOAT, bytes: 8 };
export const FLOATS: Storage = { internal: GL.RGBA32F, layout: GL.RGBA, type: GL.FLOAT, bytes: 16 };

/** Making mip levels takes both filtering and drawing. */
export const hasFullFloats = (gpu: Gpu): boolean => gpu.filtersFloat && gpu.drawsFloat;

export const heldAsHalves = (name: string, outcome: string): string =>
  `This device cannot filter 32-bit floats, so ${brief(name)} is held in 16-bit floats: ${outcome}.`;

/** Where floats cannot be drawn into they get no mip levels, and a texture that lacks promised ones samples as black. */
export function settleFloatMips<T extends Input>(gpu: Gpu, input: T, name: string, warn: Warn): T {
  if (gpu.drawsHalf) return input;
  warn(`This device cannot draw into floats, so ${brief(name)} has no mip levels.`);
  gpu.edit(input.target, input.texture);
  gpu.gl.texParameteri(input.target, gpu.gl.TEXTURE_MAX_LEVEL, 0);
  input.mipVersion = input.version;
  return input;
}

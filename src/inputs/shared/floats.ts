/** Which floats a device can hold, and what to do where it cannot. */
import { brief, type Warn } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import type { Input } from '../../runtime/input.js';

export const HALF_MAX = 65504;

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

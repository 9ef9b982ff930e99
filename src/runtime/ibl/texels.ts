/** The formats that the prefilter draws into. */
import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';

export interface Texels {
  internal: GLenum;
  bytes: number;
  /** The largest value that is stored. */
  ceiling: number;
}

const HALVES: Texels = { internal: GL.RGBA16F, bytes: 8, ceiling: 65504 };
/** The ceiling leaves room for sums. */
const FLOATS: Texels = { internal: GL.RGBA32F, bytes: 16, ceiling: 1e30 };

/** 16-bit floats, or where those cannot be drawn into, sRGB bytes. */
export const halves = ({ gl, drawsHalf }: Gpu): Texels =>
  drawsHalf ? HALVES : { internal: gl.SRGB8_ALPHA8, bytes: 4, ceiling: 1 };

/** The widest kind that can be drawn into and, if `filtered`, read between its texels. */
export const widest = (gpu: Gpu, filtered: boolean): Texels =>
  gpu.drawsFloat && (gpu.filtersFloat || !filtered) ? FLOATS : halves(gpu);

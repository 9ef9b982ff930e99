/** What the modules that fill textures have in common. */
import { brief } from '../runtime/errors.js';
import type { Gpu } from '../runtime/gl/gpu.js';
import type { Storage } from '../runtime/input.js';
import type { Size } from '../runtime/pipeline/pipeline.js';

/** An empty 2D texture, left bound for editing. Its mip levels are counted in advance. */
export function allocate(gpu: Gpu, size: Size, storage: Storage, signal: AbortSignal): WebGLTexture {
  const { gl } = gpu;
  const texture = gpu.createTexture(gl.TEXTURE_2D, signal, Math.ceil((size[0] * size[1] * storage.bytes * 4) / 3));
  gl.texImage2D(gl.TEXTURE_2D, 0, storage.internal, ...size, 0, storage.layout, storage.type, null);
  return texture;
}

/** Replaces the 2D texture being edited, with no colour management unless `managed`. Bitmaps ignore `flip`. */
export function uploadRaw(
  { gl }: Gpu,
  source: TexImageSource,
  storage: Storage,
  flip: boolean,
  managed?: boolean,
): void {
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, flip);
  if (!managed) gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
  try {
    // Not texSubImage2D: browsers keep video on the GPU only for whole uploads.
    gl.texImage2D(gl.TEXTURE_2D, 0, storage.internal, storage.layout, storage.type, source);
  } finally {
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.BROWSER_DEFAULT_WEBGL);
  }
}

/** The same shape, with neither side over `limit`. */
export function fitWithin(width: number, height: number, limit: number): Size {
  const scale = Math.min(1, limit / width, limit / height);
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

export const scaledDown = (name: string, from: Size, to: Size): string =>
  `${brief(name)} is ${from.join('x')}, over this device's texture limit, and was scaled down to ${to.join('x')}.`;

/** Left, bottom, right and top, in texels. */
export type Bounds = [number, number, number, number];

/** What the modules that fill textures have in common. */
import { brief } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { internalFormat, type TextureFormat, uploadFormat } from '../../runtime/gl/texture.js';
import type { Channel, Size } from '../../runtime/pipeline/pipeline.js';

export const byteFormat = ({ srgb, redOnly }: Channel): TextureFormat =>
  redOnly ? 'r8' : srgb ? 'srgb8_alpha8' : 'rgba8';

/** Replaces the 2D texture being edited, with no colour management unless `managed`. Bitmaps ignore `flip`. */
export function uploadRaw(
  gpu: Gpu,
  source: TexImageSource,
  format: TextureFormat,
  flip: boolean,
  managed?: boolean,
): void {
  const { gl } = gpu;
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, flip);
  if (!managed) gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
  try {
    // Not texSubImage2D: browsers keep video on the GPU only for whole uploads.
    gl.texImage2D(gl.TEXTURE_2D, 0, internalFormat(gpu, format), ...uploadFormat(gpu, format), source);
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

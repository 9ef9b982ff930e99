/** Uploads of 8-bit pictures. */
import type { Gpu } from '../../runtime/gl/gpu.js';
import { createTexture, type TextureFormat } from '../../runtime/gl/texture.js';
import { onAbort, withScratch } from '../../runtime/lifetime.js';
import { fitWithin, uploadRaw } from '../shared/texture.js';
import { type Bitmap, RAW } from './decode.js';

/** A part of a picture, as left, top, right and bottom from its top left. Swapping two edges mirrors it. */
export type Region = readonly [number, number, number, number];

/** The whole of a picture. Flipped, its top row lands at v = 1. */
export const whole = ({ width, height }: { width: number; height: number }, flip?: boolean): Region =>
  flip ? [0, height, width, 0] : [0, 0, width, height];

/** The bitmap itself if neither side is over `limit`, else a smaller copy that lasts as long as `signal`. */
export async function fitBitmap(bitmap: Bitmap, limit: number, signal: AbortSignal): Promise<Bitmap> {
  const [resizeWidth, resizeHeight] = fitWithin(bitmap.width, bitmap.height, limit);
  if (resizeWidth === bitmap.width && resizeHeight === bitmap.height) return bitmap;
  const copy = await createImageBitmap(bitmap, { ...RAW, resizeWidth, resizeHeight, resizeQuality: 'high' });
  onAbort(signal, () => copy.close());
  signal.throwIfAborted();
  return copy;
}

/** A texture of the bitmap as it is: top row at v = 0, one level. */
export function stageBitmap(gpu: Gpu, bitmap: Bitmap, format: TextureFormat, signal: AbortSignal): WebGLTexture {
  const fill = (): void => uploadRaw(gpu, bitmap, format, false);
  return createTexture(gpu, { format, size: [bitmap.width, bitmap.height], mipmapped: false, fill }, signal);
}

/** Where a region goes: a 2D texture or one face of a cubemap, which it fills. */
export interface Placement {
  region: Region;
  face: GLenum;
}

/**
 * Copies regions of a bitmap into a texture. WebGL ignores its flip flag for bitmaps, and flipping while decoding would
 * take a second decode and lose the EXIF rotation in some browsers, so the GPU does it.
 */
export const copyBitmap = (
  gpu: Gpu,
  bitmap: Bitmap,
  placements: Placement[],
  texture: WebGLTexture,
  [width, height]: readonly number[],
  format: TextureFormat,
  signal: AbortSignal,
): Promise<void> =>
  withScratch(signal, (scratch) => {
    const { gl } = gpu;
    const source = gpu.createFramebuffer(gl.TEXTURE_2D, stageBitmap(gpu, bitmap, format, scratch), scratch);
    for (const { region, face } of placements) {
      const target = gpu.createFramebuffer(face, texture, scratch);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source);
      gl.blitFramebuffer(...region, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target);
    }
  });

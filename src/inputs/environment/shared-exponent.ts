/** Texels of 9 bits each for red, green and blue, and 5 for an exponent: a component is mantissa x 2^(exponent - 24). */
import * as GL from '../../runtime/gl/gl.js';
import type { Storage } from '../texture.js';

/** Filtered on every device, and with the range of 16-bit floats in half the memory. It cannot be drawn into. */
export const SHARED_EXPONENT: Storage = {
  internal: GL.RGB9_E5,
  layout: GL.RGB,
  type: GL.UNSIGNED_INT_5_9_9_9_REV,
  bytes: 4,
};

const TO_MANTISSA = Float32Array.from({ length: 32 }, (_, exponent) => 2 ** (24 - exponent));

/** From RGBA floats between 0 and 65280. */
export function packFloats(floats: Float32Array, texels: Uint32Array): void {
  const bits = new Int32Array(floats.buffer, floats.byteOffset, floats.length);
  for (let from = 0, to = 0; to < texels.length; from += 4, to++) {
    // Floats that are not negative sort as their bits do. The addition rounds the largest to 9 of them.
    const largest = Math.max(bits[from], bits[from + 1], bits[from + 2]) + 0x4000;
    const exponent = Math.max((largest >> 23) - 111, 0);
    const scale = TO_MANTISSA[exponent];
    const red = floats[from] * scale + 0.5;
    const green = floats[from + 1] * scale + 0.5;
    const blue = floats[from + 2] * scale + 0.5;
    texels[to] = red | (green << 9) | (blue << 18) | (exponent << 27);
  }
}

/** From Radiance's own bytes, with no exponent over 144. That is exact down to 2^-24. */
export function packRgbe(rgbe: Uint8Array, texels: Uint32Array): void {
  for (let from = 0, to = 0; to < texels.length; from += 4, to++) {
    const exponent = rgbe[from + 3] - 112;
    if (exponent > 0)
      texels[to] = (rgbe[from] << 1) | (rgbe[from + 1] << 10) | (rgbe[from + 2] << 19) | ((exponent - 1) << 27);
    else {
      const lost = Math.min(-exponent, 8);
      texels[to] = (rgbe[from] >> lost) | ((rgbe[from + 1] >> lost) << 9) | ((rgbe[from + 2] >> lost) << 18);
    }
  }
}

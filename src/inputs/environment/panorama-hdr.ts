/** Uploads a Radiance panorama for projection. */
import type { HdrImage } from '../../formats/radiance.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { createTexture } from '../../runtime/gl/texture.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import { whole } from '../picture/bitmap.js';
import { HALF_MAX } from '../shared/floats.js';
import { floatRows, readRegion, type RowReader, type Rows, uploadRows } from './hdr.js';
import { HighlightMap, spanAt } from './highlights.js';

/**
 * Texels of 9 bits each for red, green and blue, and 5 for an exponent: a component is mantissa x 2^(exponent - 24).
 * They are filtered on every device, and have the range of 16-bit floats in half the memory. They cannot be drawn into.
 */
const SHARED_EXPONENT = 'rgb9_e5';

const TO_MANTISSA = Float32Array.from({ length: 32 }, (_, exponent) => 2 ** (24 - exponent));

/** From RGBA floats between 0 and 65408. */
function packFloats(floats: Float32Array, texels: Uint32Array): void {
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
function packRgbe(rgbe: Uint8Array, texels: Uint32Array): void {
  for (let from = 0, to = 0; to < texels.length; from += 4, to++) {
    // The ninth bit is the half unit that Radiance adds to each mantissa.
    const exponent = rgbe[from + 3] - 113;
    const lost = Math.min(Math.max(-exponent, 0), 9);
    const red = (2 * rgbe[from] + 1) >> lost;
    const green = (2 * rgbe[from + 1] + 1) >> lost;
    const blue = (2 * rgbe[from + 2] + 1) >> lost;
    texels[to] = red | (green << 9) | (blue << 18) | (Math.max(exponent, 0) << 27);
  }
}

/** Where a row's span is less, the projection's own samples hit all its texels. */
const MIN_SPAN = 2.5;

/**
 * Towards the poles, texels grow too narrow for any grid of samples to hit them all. This averages each row over the
 * width that a texel has at the equator, which leaves its sum as it was.
 */
function evenOutPoles(read: RowReader, [width, height]: Size): RowReader {
  const sums = new Float64Array(width * 2 + 3);
  return (y, row) => {
    read(y, row);
    const span = Math.min(width, spanAt(y, height));
    if (span < MIN_SPAN) return;
    // The box is `reach` whole texels to each side, and a `rim` of the next one.
    const reach = ((span - 1) / 2) | 0;
    const rim = (span - 1) / 2 - reach;
    for (let c = 0; c < 3; c++) {
      sumAround(row, c, width - reach - 1, width + 2 * reach + 2, sums);
      boxAround(row, c, 2 * reach + 2, (1 - rim) / span, rim / span, sums);
    }
  };
}

/** Running sums of one component of `count` texels, from `first` on and around the row's end. */
function sumAround(row: Float32Array, component: number, first: number, count: number, sums: Float64Array): void {
  for (let i = 0, at = first * 4 + component, sum = 0; i < count; i++, at += 4) {
    if (at >= row.length) at -= row.length;
    sums[i + 1] = sum += row[at];
  }
}

function boxAround(
  row: Float32Array,
  component: number,
  length: number,
  inner: number,
  outer: number,
  sums: Float64Array,
): void {
  for (let x = 0, at = component; at < row.length; x++, at += 4) {
    row[at] = (sums[x + length] - sums[x + 1]) * inner + (sums[x + length + 1] - sums[x]) * outer;
  }
}

/** Rows that need no averaging go from the file's bytes to the texture's without passing through floats. */
function packedRows(image: HdrImage, [width, height]: Size, read: RowReader, map: HighlightMap): Rows<Uint32Array> {
  const floats = new Float32Array(width * 4);
  const unscaled = width === image.width && height === image.height;
  return {
    format: SHARED_EXPONENT,
    create: (texels) => new Uint32Array(texels),
    read(y, row) {
      if (unscaled && spanAt(y, height) < MIN_SPAN) {
        const rgbe = image.rgbe.subarray(y * width * 4, (y + 1) * width * 4);
        map.addRgbe(y, rgbe);
        packRgbe(rgbe, row);
      } else {
        read(y, floats);
        packFloats(floats, row);
      }
    },
  };
}

/** The panorama as a 2D texture, and a small one that tells where its highlights are. */
export async function stageHdr(gpu: Gpu, image: HdrImage, size: Size, signal: AbortSignal): Promise<WebGLTexture[]> {
  const bright = image.peak > HALF_MAX;
  const texture = createTexture(gpu, { format: bright ? 'rgba32f' : SHARED_EXPONENT, size, levels: 1 }, signal);
  const map = new HighlightMap(size);
  const readEvened = evenOutPoles(readRegion(image, whole(image), size), size);
  const read: RowReader = (y, row) => {
    readEvened(y, row);
    map.addFloats(y, row);
  };
  if (bright) await uploadRows(gpu, floatRows(read), texture, gpu.gl.TEXTURE_2D, size, signal);
  else await uploadRows(gpu, packedRows(image, size, read, map), texture, gpu.gl.TEXTURE_2D, size, signal);
  return [texture, map.toTexture(gpu, signal)];
}

/** Uploads a Radiance panorama for projection. */
import type { HdrImage } from '../../formats/radiance.js';
import * as GL from '../../runtime/gl/gl.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import { whole } from '../picture/bitmap.js';
import { FLOATS, HALF_MAX } from './floats.js';
import { floatRows, readRegion, type RowReader, type Rows, uploadRows } from './hdr.js';
import { HighlightMap, spanAt } from './highlight-map.js';
import { packFloats, packRgbe, SHARED_EXPONENT } from './shared-exponent.js';
import { allocate } from '../texture.js';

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
    ...SHARED_EXPONENT,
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
  const texture = allocate(gpu, GL.TEXTURE_2D, size, bright ? FLOATS : SHARED_EXPONENT, signal);
  const map = new HighlightMap(size);
  const readEvened = evenOutPoles(readRegion(image, whole(image), size), size);
  const read: RowReader = (y, row) => {
    readEvened(y, row);
    map.addFloats(y, row);
  };
  if (bright) await uploadRows(gpu, floatRows(read), texture, GL.TEXTURE_2D, size, signal);
  else await uploadRows(gpu, packedRows(image, size, read, map), texture, GL.TEXTURE_2D, size, signal);
  return [texture, map.toTexture(gpu, signal)];
}

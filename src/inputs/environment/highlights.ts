/** Suns and lamps: finding them in a panorama, and keeping their light where floats are too small for it. */
import { pacer } from '../../formats/pace.js';
import { type HdrImage, readRgbe, RGBE_SCALES, writeRgbe } from '../../formats/radiance.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { createTexture, uploadFormat } from '../../runtime/gl/texture.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';

/** Highlights are looked for in blocks of this many texels a side. */
export const BLOCK = 4;
/** To the panorama's mean. No more than one block in this many can be a highlight, which bounds their cost. */
const HIGHLIGHT_RATIO = 8;

/** How many texels of a panorama's row are as wide as one at the equator. */
export const spanAt = (y: number, height: number): number => 1 / Math.sin(((y + 0.5) / height) * Math.PI);

/** Finds where a panorama is far brighter than its mean, from its rows. */
export class HighlightMap {
  readonly #columns: number;
  readonly #rows: number;
  /** The red, green and blue in each block. */
  readonly #sums: Float64Array;

  constructor(private readonly size: Size) {
    [this.#columns, this.#rows] = size.map((texels) => Math.ceil(texels / BLOCK));
    this.#sums = new Float64Array(this.#columns * this.#rows);
  }

  addFloats(y: number, row: Float32Array): void {
    const sums = this.#sums.subarray(Math.floor(y / BLOCK) * this.#columns);
    for (let at = 0; at < row.length; at += 4) sums[(at / (4 * BLOCK)) | 0] += row[at] + row[at + 1] + row[at + 2];
  }

  addRgbe(y: number, row: Uint8Array): void {
    const sums = this.#sums.subarray(Math.floor(y / BLOCK) * this.#columns);
    for (let at = 0; at < row.length; at += 4) {
      sums[(at / (4 * BLOCK)) | 0] += (row[at] + row[at + 1] + row[at + 2] + 1.5) * RGBE_SCALES[row[at + 3]];
    }
  }

  /** A texel for each corner of the blocks. It is set if the light of a highlight reaches there. */
  toTexture(gpu: Gpu, signal: AbortSignal): WebGLTexture {
    const [columns, sums] = [this.#columns, this.#sums];
    const [width, height] = this.size;
    // Rows are padded to whole words, as GL expects.
    const size: Size = [4 * Math.ceil((columns + 1) / 4), this.#rows + 1];
    const marks = new Uint8Array(size[0] * size[1]);
    const threshold = (HIGHLIGHT_RATIO * sums.reduce((total, sum) => total + sum)) / sums.length;
    for (let i = 0; i < sums.length; i++) {
      if (sums[i] <= threshold) continue;
      const [x, y] = [i % columns, Math.floor(i / columns)];
      // A texel of the cube takes light from as far to each side as its own width, which grows towards the poles.
      const poleward = y * BLOCK < height / 2 ? y * BLOCK : Math.min((y + 1) * BLOCK, height) - 1;
      const reach = Math.ceil(Math.min(1 + spanAt(poleward, height), width / 2));
      for (let column = x * BLOCK - reach; column < (x + 1) * BLOCK + reach; column++) {
        const corner = Math.round((((column + width) % width) + 0.5) / BLOCK);
        marks[y * size[0] + corner] = marks[(y + 1) * size[0] + corner] = 255;
      }
    }
    const texture = createTexture(gpu, { format: 'r8', size, levels: 1 }, signal);
    gpu.gl.texSubImage2D(gpu.gl.TEXTURE_2D, 0, 0, 0, ...size, ...uploadFormat(gpu, 'r8'), marks);
    return texture;
  }
}

/** The largest RGBE value that a 16-bit float holds, and its exponent byte. */
const CEILING = 255.5 * 256;
const CEILING_EXPONENT = 144;
/** In texels. Light that finds no room this close is lost. */
const REACH = 48;
/** Past this many steps the picture is too bright all over, and the rest of it is clamped. */
const MAX_STEPS = 2e7;

function offsetsByDistance(): [number, number][] {
  const offsets: [number, number][] = [];
  for (let y = -REACH; y <= REACH; y++) {
    for (let x = -REACH; x <= REACH; x++) if (Math.hypot(x, y) <= REACH) offsets.push([x, y]);
  }
  return offsets.sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
}

/**
 * A copy that fits in 16-bit floats. What a texel has too much is poured into the nearest ones with room, so a sun
 * grows wider and lights a scene as strongly as before, where clamping would lose most of it.
 */
export async function spreadHighlights(image: HdrImage, panorama: boolean, signal: AbortSignal): Promise<HdrImage> {
  const { width, height } = image;
  const pace = pacer(signal);
  const rgbe = image.rgbe.slice();
  const offsets = offsetsByDistance();
  const areas = Array.from({ length: height }, (_, y) => (panorama ? Math.sin(((y + 0.5) / height) * Math.PI) : 1));

  let steps = 0;
  const pour = (x: number, y: number, excess: number[]): void => {
    for (const [dx, dy] of offsets) {
      if (steps++ > MAX_STEPS || excess.every((amount) => amount <= 0)) return;
      const [column, row] = [panorama ? (((x + dx) % width) + width) % width : x + dx, y + dy];
      const at = (row * width + column) * 4;
      if (column < 0 || column >= width || row < 0 || row >= height || rgbe[at + 3] > CEILING_EXPONENT) continue;
      const [red, green, blue] = readRgbe(rgbe, at).map((value, c) => {
        const poured = Math.min(excess[c], (CEILING - value) * areas[row]);
        excess[c] -= poured;
        return value + poured / areas[row];
      });
      writeRgbe(rgbe, at, red, green, blue);
    }
  };

  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * width * 4; x < width; x++, at += 4) {
      if (rgbe[at + 3] <= CEILING_EXPONENT) continue;
      const color = readRgbe(rgbe, at);
      const [red, green, blue] = color.map((value) => Math.min(value, CEILING));
      writeRgbe(rgbe, at, red, green, blue);
      pour(
        x,
        y,
        color.map((value) => Math.max(0, value - CEILING) * areas[y]),
      );
      await pace();
    }
    await pace();
  }
  return { width, height, rgbe, peak: CEILING };
}

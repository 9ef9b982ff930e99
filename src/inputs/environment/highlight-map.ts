import { RGBE_SCALES } from '../../formats/radiance.js';
import * as GL from '../../runtime/gl/gl.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import { allocate, byteStorage } from '../texture.js';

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
      sums[(at / (4 * BLOCK)) | 0] += (row[at] + row[at + 1] + row[at + 2]) * RGBE_SCALES[row[at + 3]];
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
    const storage = byteStorage(gpu, { redOnly: true });
    const texture = allocate(gpu, GL.TEXTURE_2D, size, storage, signal);
    gpu.gl.texSubImage2D(GL.TEXTURE_2D, 0, 0, 0, ...size, storage.layout, storage.type, marks);
    return texture;
  }
}

import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';
import { type Program, useWith } from '../gl/program.js';
import type { Texels } from './texels.js';

/**
 * A 2D texture with the six faces of one level, in two rows of three. A program that draws it may read any level of a
 * cube, and one draw keeps a GPU busier than six small ones.
 */
export class Sheet {
  readonly target = GL.TEXTURE_2D;
  readonly texture: WebGLTexture;
  readonly #framebuffer: WebGLFramebuffer;

  /** Each face goes on past its edges for `border` texels, so that it can be read between texels right up to them. */
  constructor(
    private readonly gpu: Gpu,
    readonly side: number,
    private readonly texels: Texels,
    life: AbortSignal,
    private readonly border = 0,
  ) {
    const cell = side + 2 * border;
    // The spare row keeps the height from being a power of two, for which llvmpipe would compile the program again.
    const [width, height] = [3 * cell, 2 * cell + 1];
    this.texture = gpu.createTexture(this.target, life, width * height * texels.bytes);
    gpu.gl.texStorage2D(this.target, 1, texels.internal, width, height);
    this.#framebuffer = gpu.createFramebuffer(this.target, this.texture, life);
  }

  /** Runs a program that begins with face.glsl over one of `bands`, and leaves the sheet bound for reading. */
  draw(program: Program, band = 0, bands = 1): void {
    const { gpu, side, border } = this;
    const cell = side + 2 * border;
    const rows = (2 * cell) / bands;
    useWith(gpu, program, { firstFace: 0, side, border, ceiling: this.texels.ceiling });
    gpu.draw(this.#framebuffer, 3 * cell, rows, 0, band * rows);
  }
}

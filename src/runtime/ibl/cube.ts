import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';
import { type Program, useWith } from '../gl/program.js';
import { Sheet } from './sheet.js';
import type { Texels } from './texels.js';

const FACES = [0, 1, 2, 3, 4, 5];
const targetOf = (face: number): GLenum => GL.TEXTURE_CUBE_MAP_POSITIVE_X + face;

/** A first level with larger faces is drawn directly. All others pass through a sheet. */
const SMALL_SIDE = 64;

/** A cubemap with levels from `side` down to `smallest`. A level goes by the size of its faces. */
export class Cube {
  readonly target = GL.TEXTURE_CUBE_MAP;
  readonly texture: WebGLTexture;
  readonly #framebuffers: WebGLFramebuffer[] = [];
  readonly #sheets: Sheet[] = [];

  /** The texture lasts as long as `life`, and can be drawn into as long as `work`. */
  constructor(
    private readonly gpu: Gpu,
    readonly side: number,
    smallest: number,
    readonly texels: Texels,
    life: AbortSignal,
    private readonly work = life,
  ) {
    this.texture = gpu.createTexture(this.target, life, 2 * (4 * side ** 2 - smallest ** 2) * texels.bytes);
    gpu.gl.texStorage2D(this.target, this.levelOf(smallest) + 1, texels.internal, side, side);
  }

  levelOf(side: number): number {
    return Math.log2(this.side / side);
  }

  /** The sheet that a level passes through. It keeps what was last drawn. */
  sheetOf(side: number): Sheet {
    return (this.#sheets[this.levelOf(side)] ??= new Sheet(this.gpu, side, this.texels, this.work));
  }

  /** Runs a program that begins with face.glsl over one level. In several `bands`, the level changes with the last. */
  draw(program: Program, side: number, band = 0, bands = 1): void {
    const { gpu, texture, work } = this;
    if (side < this.side || side <= SMALL_SIDE) {
      this.sheetOf(side).draw(program, band, bands);
      if (band < bands - 1) return;
      for (const face of FACES) this.#copyTo(face, side, (face % 3) * side, Math.floor(face / 3) * side);
      return;
    }
    for (const face of FACES) {
      useWith(gpu, program, { firstFace: face, side, border: 0, ceiling: this.texels.ceiling });
      gpu.draw((this.#framebuffers[face] ??= gpu.createFramebuffer(targetOf(face), texture, work)), side, side);
    }
  }

  /** Fills the first level from a cubemap of the same size and format. */
  copy(from: WebGLTexture): void {
    for (const face of FACES) {
      this.gpu.createFramebuffer(targetOf(face), from, this.work);
      this.#copyTo(face, this.side, 0, 0);
    }
  }

  /** From this corner of the bound framebuffer. */
  #copyTo(face: number, side: number, x: number, y: number): void {
    this.gpu.edit(this.target, this.texture);
    this.gpu.gl.copyTexSubImage2D(targetOf(face), this.levelOf(side), 0, 0, x, y, side, side);
  }
}

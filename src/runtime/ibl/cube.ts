/** What the prefilter draws into. */
import type { Gpu } from '../gl/gpu.js';
import { type Program, useWith } from '../gl/program.js';

export interface Texels {
  internal: GLenum;
  bytes: number;
  /** The largest value that is stored. */
  ceiling: number;
}

/** 16-bit floats, or where those cannot be drawn into, sRGB bytes. */
export const halves = ({ gl, drawsHalf }: Gpu): Texels =>
  drawsHalf ? { internal: gl.RGBA16F, bytes: 8, ceiling: 65504 } : { internal: gl.SRGB8_ALPHA8, bytes: 4, ceiling: 1 };

/** The widest kind that can be drawn into and, if `filtered`, read between its texels. The ceiling leaves room for sums. */
export const widest = (gpu: Gpu, filtered: boolean): Texels =>
  gpu.drawsFloat && (gpu.filtersFloat || !filtered)
    ? { internal: gpu.gl.RGBA32F, bytes: 16, ceiling: 1e30 }
    : halves(gpu);

/**
 * A 2D texture with the six faces of one level, in two rows of three. A program that draws it may read any level of a
 * cube, and one draw keeps a GPU busier than six small ones.
 */
export class Sheet {
  readonly target: GLenum;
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
    const [width, height] = [3 * cell, 2 * cell];
    this.target = gpu.gl.TEXTURE_2D;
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

const FACES = [0, 1, 2, 3, 4, 5];
const targetOf = ({ gl }: Gpu, face: number): GLenum => gl.TEXTURE_CUBE_MAP_POSITIVE_X + face;

/** A first level with larger faces is drawn directly. All others pass through a sheet. */
const SMALL_SIDE = 64;

/** A cubemap with levels from `side` down to `smallest`. A level goes by the size of its faces. */
export class Cube {
  readonly target: GLenum;
  readonly texture: WebGLTexture;
  readonly #framebuffers: WebGLFramebuffer[] = [];
  readonly #sheets: Sheet[] = [];

  /** The texture lasts as long as `life`, and can be drawn into as long as `work`. */
  constructor(
    readonly gpu: Gpu,
    readonly side: number,
    smallest: number,
    readonly texels: Texels,
    life: AbortSignal,
    private readonly work = life,
  ) {
    this.target = gpu.gl.TEXTURE_CUBE_MAP;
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
      gpu.edit(this.target, texture);
      for (const face of FACES) {
        const [x, y] = [(face % 3) * side, Math.floor(face / 3) * side];
        gpu.gl.copyTexSubImage2D(targetOf(gpu, face), this.levelOf(side), 0, 0, x, y, side, side);
      }
      return;
    }
    for (const face of FACES) {
      useWith(gpu, program, { firstFace: face, side, border: 0, ceiling: this.texels.ceiling });
      gpu.draw((this.#framebuffers[face] ??= gpu.createFramebuffer(targetOf(gpu, face), texture, work)), side, side);
    }
  }
}

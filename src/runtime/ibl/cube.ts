/** What the prefilter draws into. */
import type { Gpu } from '../gl/gpu.js';
import { type Program, useWith } from '../gl/program.js';
import { createDrawable, createTexture, facesOf, type TextureFormat } from '../gl/texture.js';

/** 16-bit floats, or where those cannot be drawn into, sRGB bytes. */
export const halves = (gpu: Gpu): TextureFormat => (gpu.drawsHalf ? 'rgba16f' : 'srgb8_alpha8');

/** The widest format that can be drawn into and, if `filtered`, read between its texels. */
export const widest = (gpu: Gpu, filtered: boolean): TextureFormat =>
  gpu.drawsFloat && (gpu.filtersFloat || !filtered) ? 'rgba32f' : halves(gpu);

/** The largest value that is stored. In 32 bits it leaves room for sums. */
export const ceilingOf = (format: TextureFormat): number =>
  format === 'rgba32f' ? 1e30 : format === 'rgba16f' ? 65504 : 1;

/**
 * A 2D texture with the six faces of one level, in two rows of three. A program that draws it may read any level of a
 * cube, and one draw keeps a GPU busier than six small ones.
 */
export class Sheet {
  readonly texture: WebGLTexture;
  readonly #framebuffer: WebGLFramebuffer;

  /** Each face goes on past its edges for `border` texels, so that it can be read between texels right up to them. */
  constructor(
    private readonly gpu: Gpu,
    readonly side: number,
    private readonly format: TextureFormat,
    life: AbortSignal,
    private readonly border = 0,
  ) {
    const cell = side + 2 * border;
    const { texture, framebuffer } = createDrawable(gpu, { format, size: [3 * cell, 2 * cell], levels: 1 }, life);
    this.texture = texture;
    this.#framebuffer = framebuffer;
  }

  /** Runs a program that begins with face.glsl over one of `bands`, and leaves the sheet bound for reading. */
  draw(program: Program, band = 0, bands = 1): void {
    const { gpu, side, border } = this;
    const cell = side + 2 * border;
    const rows = (2 * cell) / bands;
    useWith(gpu, program, { firstFace: 0, side, border, ceiling: ceilingOf(this.format) });
    gpu.draw(this.#framebuffer, 3 * cell, rows, 0, band * rows);
  }
}

/** A first level with larger faces is drawn directly. All others pass through a sheet. */
const SMALL_SIDE = 64;

/** A cubemap with levels from `side` down to `smallest`. A level goes by the size of its faces. */
export class Cube {
  readonly texture: WebGLTexture;
  readonly #framebuffers: WebGLFramebuffer[] = [];
  readonly #sheets: Sheet[] = [];

  /** The texture lasts as long as `life`, and can be drawn into as long as `work`. */
  constructor(
    readonly gpu: Gpu,
    readonly side: number,
    smallest: number,
    readonly format: TextureFormat,
    life: AbortSignal,
    private readonly work = life,
  ) {
    const levels = this.levelOf(smallest) + 1;
    this.texture = createTexture(gpu, { format, size: [side, side], target: gpu.gl.TEXTURE_CUBE_MAP, levels }, life);
  }

  levelOf(side: number): number {
    return Math.log2(this.side / side);
  }

  /** The sheet that a level passes through. It keeps what was last drawn. */
  sheetOf(side: number): Sheet {
    return (this.#sheets[this.levelOf(side)] ??= new Sheet(this.gpu, side, this.format, this.work));
  }

  /** Runs a program that begins with face.glsl over one level. In several `bands`, the level changes with the last. */
  draw(program: Program, side: number, band = 0, bands = 1): void {
    const { gpu, texture, work } = this;
    const faces = facesOf(gpu, gpu.gl.TEXTURE_CUBE_MAP).entries();
    if (side < this.side || side <= SMALL_SIDE) {
      this.sheetOf(side).draw(program, band, bands);
      if (band < bands - 1) return;
      gpu.edit(gpu.gl.TEXTURE_CUBE_MAP, texture);
      for (const [face, target] of faces) {
        const [x, y] = [(face % 3) * side, Math.floor(face / 3) * side];
        gpu.gl.copyTexSubImage2D(target, this.levelOf(side), 0, 0, x, y, side, side);
      }
      return;
    }
    for (const [face, target] of faces) {
      useWith(gpu, program, { firstFace: face, side, border: 0, ceiling: ceilingOf(this.format) });
      gpu.draw((this.#framebuffers[face] ??= gpu.createFramebuffer(target, texture, work)), side, side);
    }
  }
}

import type { Buffer } from '../gl/buffer.js';
import type { Gpu } from '../gl/gpu.js';
import type { Surface } from '../gl/surface.js';
import type { Size } from '../pipeline/pipeline.js';
import type { Presenter } from './present.js';

export interface Pixels {
  width: number;
  height: number;
  /** RGBA, bottom row first. */
  data: Uint8Array | Float32Array;
}

const CANVAS = [null];

/**
 * Where the Image pass draws: straight on the canvas, or into a texture that is presented once it is whole. The same
 * program does both, so it may change from one frame to the next.
 */
export class Picture {
  size: Size = [1, 1];
  /** It holds nothing of this scene's, so the Image pass must draw. */
  blank = true;
  /** From the next draw on, the picture stays in `buffer` for someone else to present. Its alpha is straight. */
  captured = false;

  /** The newest picture is in `buffer`, and the canvas may not have it yet. */
  #inBuffer = false;
  #unshown = false;
  readonly #alwaysInBuffer: boolean;

  constructor(
    private readonly gpu: Gpu,
    private readonly surface: Surface,
    readonly buffer: Buffer,
    private readonly transparent: boolean,
    private readonly present: Presenter,
  ) {
    this.#alwaysInBuffer = transparent || surface.shared;
  }

  /** Takes over the picture from the scene before an edit. */
  continueFrom(old: Picture): void {
    if (this.buffer !== old.buffer || this.transparent !== old.transparent) return;
    [this.size, this.blank, this.#inBuffer, this.#unshown] = [old.size, old.blank, old.#inBuffer, old.#unshown];
  }

  /** Makes room for the next picture. */
  open(size: Size, offscreen: boolean): void {
    const { buffer } = this;
    const inBuffer = offscreen || this.#alwaysInBuffer || this.captured || this.#unshown;
    if (size[0] !== this.size[0] || size[1] !== this.size[1]) this.free();
    if (inBuffer) {
      buffer.fit('rgba8', size);
      if (!this.#inBuffer && !this.blank) this.gpu.copy(null, buffer.framebuffer ?? null, size, size);
    } else if (this.surface.resize(size)) this.blank = true;
    this.size = size;
    this.#inBuffer = inBuffer;
  }

  /** The Image pass is about to draw. One that `discards` starts from the background. */
  start(discards: boolean): void {
    if (this.blank && discards) {
      this.gpu.bindFramebuffer(this.framebuffers[0]);
      this.gpu.gl.clearBufferfv(this.gpu.gl.COLOR, 0, [0, 0, 0, this.transparent ? 0 : 1]);
    }
    this.blank = false;
    this.#unshown = this.#inBuffer;
  }

  get framebuffers(): readonly (WebGLFramebuffer | null)[] {
    return this.#inBuffer ? this.buffer.begin() : CANVAS;
  }

  /** Puts the picture on the page. `keepBuffer` says that another will soon go by way of the texture. */
  close(keepBuffer: boolean): void {
    if (this.captured) {
      this.#unshown = this.#inBuffer;
      return;
    }
    if (this.#unshown) {
      this.surface.resize(this.size);
      this.surface.present(this.#show);
      this.#unshown = false;
    }
    if (this.#alwaysInBuffer || keepBuffer || !this.buffer.texture) return;
    this.buffer.free();
    this.#inBuffer = false;
  }

  /** Puts another picture of the same size on the page, in place of a captured one. */
  presentInstead(picture: Buffer, present: Presenter): void {
    this.surface.resize(this.size);
    this.surface.present((x, y) => present(picture, x, y));
  }

  free(): void {
    this.buffer.free();
    this.blank = true;
  }

  read(): Pixels {
    const [width, height] = this.size;
    return { width, height, data: this.#inBuffer ? this.buffer.read() : this.gpu.readCanvas(width, height) };
  }

  readonly #show = (x: number, y: number): void => this.present(this.buffer, x, y);
}

import { contextLost, ShaderError } from '../errors.js';
import * as GL from './gl.js';
import type { Gpu } from './gpu.js';
import type { Source } from '../input.js';
import { onAbort } from '../lifetime.js';
import type { Filter, Format, Size, Wrap } from '../pipeline/pipeline.js';

/** Internal format, component type and bytes a texel. */
export const STORAGE: Record<Format, readonly [GLenum, GLenum, number]> = {
  rgba32f: [GL.RGBA32F, GL.FLOAT, 16],
  rgba16f: [GL.RGBA16F, GL.HALF_FLOAT, 8],
  rgba8: [GL.RGBA8, GL.UNSIGNED_BYTE, 4],
};

const ZERO = [0, 0, 0, 0];

/** One texture, with a framebuffer for each face. */
interface Plane {
  texture: WebGLTexture;
  faces: WebGLFramebuffer[];
  life: AbortController;
}

/** What a pass draws into. It outlives edits of the pass, and takes a second texture only when asked to. */
export class Buffer implements Source {
  texture: WebGLTexture | null = null;
  size: readonly [number, number, number] = [0, 0, 1];
  version = 0;
  mipVersion?: number;
  filter: Filter = 'linear';
  wrap: Wrap = 'clamp';
  /** The frame on which it was first drawn. `iFrame` counts from there, so a pass added later still seeds itself. */
  born?: number;
  /** Whether mip levels count towards its memory. */
  mipmapped = false;

  #format: Format = 'rgba8';
  #front?: Plane;
  #back?: Plane;

  constructor(
    private readonly gpu: Gpu,
    readonly target: GLenum,
    signal: AbortSignal,
  ) {
    onAbort(signal, () => this.free());
  }

  /** Makes sure of storage in this size and format, carrying the content over. Returns whether anything changed. */
  fit(format: Format, [width, height]: Size, stretch?: boolean): boolean {
    const { gl } = this.gpu;
    const [oldWidth, oldHeight] = this.size;
    if (this.#front && format === this.#format && width === oldWidth && height === oldHeight) return false;
    const smooth = stretch && (this.#format !== 'rgba32f' || this.gpu.filtersFloat);
    const [w, h] = stretch ? [width, height] : [oldWidth, oldHeight];
    const carry = (old?: Plane): Plane => {
      const plane = this.#allocate(format, width, height);
      old?.faces.forEach((face, i) => {
        this.gpu.bindFramebuffer(plane.faces[i]);
        gl.bindFramebuffer(GL.READ_FRAMEBUFFER, face);
        gl.blitFramebuffer(0, 0, oldWidth, oldHeight, 0, 0, w, h, GL.COLOR_BUFFER_BIT, smooth ? GL.LINEAR : GL.NEAREST);
        gl.bindFramebuffer(GL.READ_FRAMEBUFFER, plane.faces[i]);
      });
      old?.life.abort();
      return plane;
    };
    // The spare goes first: if there is no memory for the rest, the newest frame is still whole.
    this.dropSpare();
    this.#setFront(carry(this.#front));
    this.#format = format;
    this.size = [width, height, 1];
    return true;
  }

  /** The framebuffers to draw the next frame into: the spare's when `doubled`. `finish` follows the drawing. */
  begin(doubled?: boolean): readonly WebGLFramebuffer[] {
    if (!doubled) this.dropSpare();
    const plane = doubled ? (this.#back ??= this.#allocate(this.#format, this.size[0], this.size[1])) : this.#front;
    return plane?.faces ?? [];
  }

  finish(): void {
    const drawn = this.#back ?? this.#front;
    this.#back &&= this.#front;
    this.#setFront(drawn);
  }

  clear(color: number[] = ZERO): void {
    for (const face of [...(this.#front?.faces ?? []), ...(this.#back?.faces ?? [])]) {
      this.gpu.bindFramebuffer(face);
      this.gpu.gl.clearBufferfv(GL.COLOR, 0, color);
    }
    this.born = undefined;
    this.version++;
  }

  /** RGBA bytes or floats, as the format has it; the faces of a cube follow each other. */
  read(width = this.size[0], height = this.size[1]): Uint8Array | Float32Array {
    const faces = this.#front?.faces ?? [];
    const bytes = this.#format === 'rgba8';
    const data = new (bytes ? Uint8Array : Float32Array)(width * height * 4 * faces.length);
    faces.forEach((face, i) => {
      this.gpu.bindFramebuffer(face);
      this.gpu.gl.readPixels(
        0,
        0,
        width,
        height,
        GL.RGBA,
        bytes ? GL.UNSIGNED_BYTE : GL.FLOAT,
        data,
        i * width * height * 4,
      );
    });
    return data;
  }

  dropSpare(): void {
    this.#back?.life.abort();
    this.#back = undefined;
  }

  /** Gives the memory back. The next `fit` starts from zeros. */
  free(): void {
    this.dropSpare();
    this.#front?.life.abort();
    this.#setFront();
  }

  #setFront(plane?: Plane): void {
    this.#front = plane;
    this.texture = plane?.texture ?? null;
    this.version++;
  }

  #allocate(format: Format, width: number, height: number): Plane {
    const { gpu } = this;
    const { gl } = gpu;
    const [internalFormat, type, texelBytes] = STORAGE[format];
    const life = new AbortController();
    const targets =
      this.target === GL.TEXTURE_2D
        ? [GL.TEXTURE_2D]
        : [0, 1, 2, 3, 4, 5].map((i) => GL.TEXTURE_CUBE_MAP_POSITIVE_X + i);
    const bytes = Math.ceil(width * height * texelBytes * targets.length * (this.mipmapped ? 4 / 3 : 1));
    const texture = gpu.createTexture(this.target, life.signal, bytes);
    for (const face of targets) gl.texImage2D(face, 0, internalFormat, width, height, 0, GL.RGBA, type, null);
    const faces = targets.map((face) => gpu.createFramebuffer(face, texture, life.signal));
    if (gl.checkFramebufferStatus(GL.FRAMEBUFFER) !== GL.FRAMEBUFFER_COMPLETE || gl.getError() === GL.OUT_OF_MEMORY) {
      life.abort();
      if (gl.isContextLost()) throw contextLost();
      throw new ShaderError('limit', `The device has no memory left for a ${width}x${height} ${format} buffer.`);
    }
    return { texture, faces, life };
  }
}

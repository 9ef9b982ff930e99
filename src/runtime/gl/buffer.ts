import { contextLost, ShaderError } from '../errors.js';
import type { Gpu } from './gpu.js';
import type { Source } from '../input.js';
import { onAbort } from '../lifetime.js';
import type { Filter, Format, Size, Wrap } from '../pipeline/pipeline.js';

/** Internal format and component type. */
const STORAGE = {
  rgba32f: ['RGBA32F', 'FLOAT'],
  rgba16f: ['RGBA16F', 'HALF_FLOAT'],
  rgba8: ['RGBA8', 'UNSIGNED_BYTE'],
} as const;

export const TEXEL_BYTES: Record<Format, number> = { rgba32f: 16, rgba16f: 8, rgba8: 4 };

const ZERO = [0, 0, 0, 0];

/** One texture, with a framebuffer for each face. */
interface Storage {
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
  #front?: Storage;
  #back?: Storage;

  constructor(
    private readonly gpu: Gpu,
    readonly target: GLenum,
    signal: AbortSignal,
  ) {
    onAbort(signal, () => this.free());
  }

  /** The framebuffer of the newest frame, or of its first face. */
  get framebuffer(): WebGLFramebuffer | undefined {
    return this.#front?.faces[0];
  }

  /** Makes sure of storage in this size and format, carrying the content over. Returns whether anything changed. */
  fit(format: Format, size: Size, stretch?: boolean): boolean {
    const { gpu, size: oldSize } = this;
    const [width, height] = size;
    const old = this.#front;
    if (old && format === this.#format && width === oldSize[0] && height === oldSize[1]) return false;
    const smooth = stretch && (this.#format !== 'rgba32f' || gpu.filtersFloat);
    // The spare goes first: if there is no memory for the rest, the newest frame is still whole.
    this.dropSpare();
    const storage = this.#allocate(format, width, height);
    old?.faces.forEach((face, i) => gpu.copy(face, storage.faces[i], oldSize, stretch ? size : oldSize, 0, 0, smooth));
    old?.life.abort();
    this.#setFront(storage);
    this.#format = format;
    this.size = [width, height, 1];
    return true;
  }

  /** Takes the size, format, content and age of another buffer of its kind. */
  copyFrom(other: Buffer): void {
    const { size } = other;
    this.fit(other.#format, [size[0], size[1]]);
    other.#front?.faces.forEach((face, i) => this.gpu.copy(face, this.begin()[i], size, size));
    this.born = other.born;
    this.version++;
  }

  /** The framebuffers to draw the next frame into: the spare's when `doubled`. `finish` follows the drawing. */
  begin(doubled?: boolean): readonly WebGLFramebuffer[] {
    if (!doubled) this.dropSpare();
    const storage = doubled ? (this.#back ??= this.#allocate(this.#format, this.size[0], this.size[1])) : this.#front;
    return storage?.faces ?? [];
  }

  finish(): void {
    const drawn = this.#back ?? this.#front;
    this.#back &&= this.#front;
    this.#setFront(drawn);
  }

  clear(color: number[] = ZERO): void {
    for (const face of [...(this.#front?.faces ?? []), ...(this.#back?.faces ?? [])]) {
      this.gpu.bindFramebuffer(face);
      this.gpu.gl.clearBufferfv(this.gpu.gl.COLOR, 0, color);
    }
    this.born = undefined;
    this.version++;
  }

  /** RGBA bytes or floats, as the format has it; the faces of a cube follow each other. */
  read(): Uint8Array | Float32Array {
    const { gl } = this.gpu;
    const [width, height] = this.size;
    const faces = this.#front?.faces ?? [];
    const bytes = this.#format === 'rgba8';
    const data = new (bytes ? Uint8Array : Float32Array)(width * height * 4 * faces.length);
    faces.forEach((face, i) => {
      this.gpu.bindFramebuffer(face);
      gl.readPixels(0, 0, width, height, gl.RGBA, bytes ? gl.UNSIGNED_BYTE : gl.FLOAT, data, i * width * height * 4);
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

  #setFront(storage?: Storage): void {
    this.#front = storage;
    this.texture = storage?.texture ?? null;
    this.version++;
  }

  #allocate(format: Format, width: number, height: number): Storage {
    const { gpu } = this;
    const { gl } = gpu;
    const [internalFormat, type] = STORAGE[format].map((name) => gl[name]);
    const life = new AbortController();
    const targets =
      this.target === gl.TEXTURE_2D
        ? [gl.TEXTURE_2D]
        : [0, 1, 2, 3, 4, 5].map((i) => gl.TEXTURE_CUBE_MAP_POSITIVE_X + i);
    const bytes = Math.ceil(width * height * TEXEL_BYTES[format] * targets.length * (this.mipmapped ? 4 / 3 : 1));
    const texture = gpu.createTexture(this.target, life.signal, bytes);
    for (const face of targets) gl.texImage2D(face, 0, internalFormat, width, height, 0, gl.RGBA, type, null);
    const faces = targets.map((face) => gpu.createFramebuffer(face, texture, life.signal));
    if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE || gl.getError() === gl.OUT_OF_MEMORY) {
      life.abort();
      if (gl.isContextLost()) throw contextLost();
      throw new ShaderError('limit', `The device has no memory left for a ${width}x${height} ${format} buffer.`);
    }
    return { texture, faces, life };
  }
}

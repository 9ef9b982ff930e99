import type { Gpu } from './gpu.js';
import type { Source } from '../input.js';
import { onAbort } from '../lifetime.js';
import type { Filter, Format, Size, Wrap } from '../pipeline/pipeline.js';
import { RenderTarget } from './render-target.js';

const ZERO = [0, 0, 0, 0];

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

  #front?: RenderTarget;
  #back?: RenderTarget;
  readonly #reserved = new Set<RenderTarget>();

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

  /**
   * Makes what `fit` and `begin` would have to, without waiting for the GPU. What they have not taken when `signal` ends
   * is freed.
   */
  reserve(format: Format, size: Size, doubled: boolean | undefined, signal: AbortSignal): RenderTarget[] {
    if (this.#front?.is(format, size)) return [];
    return Array.from({ length: doubled ? 2 : 1 }, () => {
      const storage = new RenderTarget(this.gpu, this.target, format, size, this.mipmapped);
      this.#reserved.add(storage);
      onAbort(signal, () => this.#reserved.delete(storage) && storage.free());
      return storage;
    });
  }

  /** Makes sure of storage in this size and format, and does this with the content. Returns whether anything changed. */
  fit(format: Format, size: Size, content: 'crop' | 'stretch' | 'drop' = 'crop'): boolean {
    if (this.#front?.is(format, size)) return false;
    if (content === 'drop') this.free();
    const { gpu } = this;
    const old = this.#front;
    const stretch = content === 'stretch';
    const smooth = stretch && (old?.format !== 'rgba32f' || gpu.filtersFloat);
    // The spare goes first: if there is no memory for the rest, the newest frame is still whole.
    this.dropSpare();
    const storage = this.#allocate(format, size);
    old?.faces.forEach((face, i) =>
      gpu.copy(face, storage.faces[i], old.size, stretch ? size : old.size, 0, 0, smooth),
    );
    old?.free();
    this.#setFront(storage);
    this.size = [...size, 1];
    return true;
  }

  /** Takes the size, format, content and age of another buffer of its kind. */
  copyFrom(other: Buffer): void {
    if (!other.#front) return;
    const { format, size, faces } = other.#front;
    this.fit(format, size);
    faces.forEach((face, i) => this.gpu.copy(face, this.begin()[i], size, size));
    this.born = other.born;
    this.version++;
  }

  /** The framebuffers to draw the next frame into: the spare's when `doubled`. `finish` follows the drawing. */
  begin(doubled?: boolean): readonly WebGLFramebuffer[] {
    const front = this.#front;
    if (!doubled) this.dropSpare();
    const storage = doubled && front ? (this.#back ??= this.#allocate(front.format, front.size)) : front;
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
    const bytes = this.#front?.format === 'rgba8';
    const data = new (bytes ? Uint8Array : Float32Array)(width * height * 4 * faces.length);
    faces.forEach((face, i) => {
      this.gpu.bindFramebuffer(face);
      gl.readPixels(0, 0, width, height, gl.RGBA, bytes ? gl.UNSIGNED_BYTE : gl.FLOAT, data, i * width * height * 4);
    });
    return data;
  }

  dropSpare(): void {
    this.#back?.free();
    this.#back = undefined;
  }

  /** Gives the memory back. The next `fit` starts from zeros. */
  free(): void {
    this.dropSpare();
    this.#front?.free();
    this.#setFront();
  }

  #setFront(storage?: RenderTarget): void {
    this.#front = storage;
    this.texture = storage?.texture ?? null;
    this.version++;
  }

  #allocate(format: Format, size: Size): RenderTarget {
    const reserved = [...this.#reserved].find((each) => each.is(format, size));
    const storage = reserved ?? new RenderTarget(this.gpu, this.target, format, size, this.mipmapped);
    this.#reserved.delete(storage);
    storage.check();
    return storage;
  }
}

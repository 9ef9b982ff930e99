import { contextLost, ShaderError } from '../errors.js';
import type { Format, Size } from '../pipeline/pipeline.js';
import type { Gpu } from './gpu.js';
import { createTexture, facesOf } from './texture.js';

/** One texture that can be drawn into, with a framebuffer for each face. Making it does not wait for the GPU. */
export class RenderTarget {
  readonly texture: WebGLTexture;
  readonly faces: WebGLFramebuffer[];

  readonly #life = new AbortController();
  #checked = false;

  /** `mipmapped` says that mip levels count towards its memory. */
  constructor(
    private readonly gpu: Gpu,
    target: GLenum,
    readonly format: Format,
    readonly size: Size,
    mipmapped: boolean,
  ) {
    const { signal } = this.#life;
    this.texture = createTexture(gpu, { format, size, target, mipmapped }, signal);
    this.faces = facesOf(gpu, target).map((face) => gpu.createFramebuffer(face, this.texture, signal));
    gpu.given++;
  }

  is(format: Format, size: Size): boolean {
    return format === this.format && size[0] === this.size[0] && size[1] === this.size[1];
  }

  /** Throws if the device had no memory for it. The first call blocks until the GPU has done all it was given. */
  check(): void {
    const { gl } = this.gpu;
    if (this.#checked) return;
    this.gpu.bindFramebuffer(this.faces[0]);
    this.#checked =
      gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE && gl.getError() !== gl.OUT_OF_MEMORY;
    if (this.#checked) return;
    this.free();
    if (gl.isContextLost()) throw contextLost();
    throw new ShaderError('limit', `The device has no memory left for a ${this.size.join('x')} ${this.format} buffer.`);
  }

  free(): void {
    this.#life.abort();
  }
}

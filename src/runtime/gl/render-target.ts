import { contextLost, ShaderError } from '../errors.js';
import type { Format, Size } from '../pipeline/pipeline.js';
import type { Gpu } from './gpu.js';

/** Internal format and component type. */
const GL_FORMATS = {
  rgba32f: ['RGBA32F', 'FLOAT'],
  rgba16f: ['RGBA16F', 'HALF_FLOAT'],
  rgba8: ['RGBA8', 'UNSIGNED_BYTE'],
} as const;

export const TEXEL_BYTES: Record<Format, number> = { rgba32f: 16, rgba16f: 8, rgba8: 4 };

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
    const { gl } = gpu;
    const { signal } = this.#life;
    const [internalFormat, type] = GL_FORMATS[format].map((name) => gl[name]);
    const targets =
      target === gl.TEXTURE_2D ? [target] : [0, 1, 2, 3, 4, 5].map((i) => gl.TEXTURE_CUBE_MAP_POSITIVE_X + i);
    const bytes = Math.ceil(size[0] * size[1] * TEXEL_BYTES[format] * targets.length * (mipmapped ? 4 / 3 : 1));
    this.texture = gpu.createTexture(target, signal, bytes);
    for (const face of targets) gl.texImage2D(face, 0, internalFormat, ...size, 0, gl.RGBA, type, null);
    this.faces = targets.map((face) => gpu.createFramebuffer(face, this.texture, signal));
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

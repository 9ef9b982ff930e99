import * as GL from './gl.js';
import { onAbort, SharedCache } from '../lifetime.js';
import { Pacer } from '../playback/pacer.js';
import type { Filter, Wrap } from '../pipeline/pipeline.js';

/** Uploads use a unit that no pass does, so they disturb no binding. WebGL2 has at least 32. */
const EDIT_UNIT = 31;

const MIN_FILTERS = { nearest: GL.NEAREST, linear: GL.LINEAR, mipmap: GL.LINEAR_MIPMAP_LINEAR };
const WRAP_MODES = { clamp: GL.CLAMP_TO_EDGE, repeat: GL.REPEAT, mirror: GL.MIRRORED_REPEAT };

/**
 * One WebGL2 context, from creation to loss, and what its users share.
 *
 * It remembers what is bound so as to skip calls that change nothing. So programs, framebuffers, viewports, textures
 * and samplers are bound through it only, and any other state (pixel storage, blending, scissor) is put back after use.
 */
export class Gpu {
  /** Bytes of texture memory in use on all contexts. */
  static bytes = 0;

  readonly maxSize: number;
  /** Can draw into 32-bit floats. */
  readonly drawsFloat: boolean;
  /** Can draw into 16-bit floats. */
  readonly drawsHalf: boolean;
  /** Can filter 32-bit floats. 16-bit floats always filter. */
  readonly filtersFloat: boolean;
  readonly compilesInParallel: boolean;
  readonly pacer: Pacer;

  readonly #shared = new SharedCache<unknown>();
  readonly #samplers = new Map<string, WebGLSampler>();
  readonly #boundTextures: (WebGLTexture | GLenum)[] = [];
  readonly #boundSamplers: (WebGLSampler | null)[] = [];
  readonly #viewport = [0, 0, 0, 0];
  #unit = 0;
  #program?: WebGLProgram;
  #framebuffer: WebGLFramebuffer | null = null;

  /** `life` ends when the context is lost or given up. */
  constructor(
    readonly gl: WebGL2RenderingContext,
    readonly life: AbortSignal,
  ) {
    this.drawsFloat = !!gl.getExtension('EXT_color_buffer_float');
    this.drawsHalf = this.drawsFloat || !!gl.getExtension('EXT_color_buffer_half_float');
    this.filtersFloat = !!gl.getExtension('OES_texture_float_linear');
    this.compilesInParallel = !!gl.getExtension('KHR_parallel_shader_compile');
    this.maxSize = gl.getParameter(GL.MAX_TEXTURE_SIZE) as number;
    this.pacer = new Pacer(gl);
    onAbort(life, () => this.pacer.dropFence());
    gl.hint(GL.FRAGMENT_SHADER_DERIVATIVE_HINT, GL.NICEST);
  }

  /** Makes a thing once for everyone on this context. `key` must tell it from things of any other type. */
  share<T>(key: string, signal: AbortSignal, create: (life: AbortSignal) => Promise<T>): Promise<T> {
    return this.#shared.get(key, signal, create) as Promise<T>;
  }

  /** Frees GL objects when `signal` ends, unless the context has taken them with it. */
  own(signal: AbortSignal, free: () => void): void {
    onAbort(signal, () => {
      if (!this.life.aborted) free();
    });
  }

  /** A texture that lives as long as `signal`, bound for editing. `bytes` counts towards the page's budget. */
  createTexture(target: GLenum, signal: AbortSignal, bytes = 0): WebGLTexture {
    const texture = this.gl.createTexture();
    this.edit(target, texture);
    Gpu.bytes += bytes;
    onAbort(signal, () => (Gpu.bytes -= bytes));
    this.own(signal, () => this.gl.deleteTexture(texture));
    return texture;
  }

  /** A framebuffer on one level of a 2D texture or cube face. It lives as long as `signal`, and is left bound until the next `await`. */
  createFramebuffer(face: GLenum, texture: WebGLTexture, signal: AbortSignal, level = 0): WebGLFramebuffer {
    const framebuffer = this.gl.createFramebuffer();
    this.bindFramebuffer(framebuffer);
    this.gl.framebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, face, texture, level);
    this.own(signal, () => {
      // Deleting the bound one would bind the canvas behind the cache's back.
      this.bindFramebuffer(null);
      this.gl.deleteFramebuffer(framebuffer);
    });
    return framebuffer;
  }

  /** The context's one sampler object with these options. */
  sampler(filter: Filter | readonly [GLenum, GLenum], wrap: Wrap): WebGLSampler {
    const { gl } = this;
    const [min, mag] =
      typeof filter === 'string' ? [MIN_FILTERS[filter], filter === 'nearest' ? GL.NEAREST : GL.LINEAR] : filter;
    const key = `${min} ${mag} ${wrap}`;
    let sampler = this.#samplers.get(key);
    if (!sampler) {
      const made = (sampler = gl.createSampler());
      this.#samplers.set(key, made);
      gl.samplerParameteri(made, GL.TEXTURE_MIN_FILTER, min);
      gl.samplerParameteri(made, GL.TEXTURE_MAG_FILTER, mag);
      for (const axis of [GL.TEXTURE_WRAP_S, GL.TEXTURE_WRAP_T, GL.TEXTURE_WRAP_R]) {
        gl.samplerParameteri(made, axis, WRAP_MODES[wrap]);
      }
      onAbort(this.life, () => gl.deleteSampler(made));
    }
    return sampler;
  }

  /** Binds a texture for a program to read. */
  bind(unit: number, target: GLenum, texture: WebGLTexture | null, sampler: WebGLSampler | null): void {
    // A unit holds one texture of each target, so an empty binding is remembered by its target.
    if (this.#boundTextures[unit] !== (texture ?? target)) {
      this.#activate(unit);
      this.gl.bindTexture(target, texture);
      this.#boundTextures[unit] = texture ?? target;
    }
    if (this.#boundSamplers[unit] !== sampler) this.gl.bindSampler(unit, (this.#boundSamplers[unit] = sampler));
  }

  /** Binds a texture for `texImage2D`, `generateMipmap` and the like. */
  edit(target: GLenum, texture: WebGLTexture | null): void {
    this.#activate(EDIT_UNIT);
    this.gl.bindTexture(target, texture);
  }

  use(program: WebGLProgram): void {
    if (this.#program !== program) this.gl.useProgram((this.#program = program));
  }

  /** Binds a framebuffer, or with null the canvas, for both drawing and reading. */
  bindFramebuffer(framebuffer: WebGLFramebuffer | null): void {
    if (this.#framebuffer === framebuffer) return;
    // WebKitGTK attaches the canvas to whichever framebuffer is bound when it composites, so none stays bound.
    if (!this.#framebuffer) queueMicrotask(this.#unbind);
    this.gl.bindFramebuffer(GL.FRAMEBUFFER, (this.#framebuffer = framebuffer));
  }

  readonly #unbind = (): void => this.bindFramebuffer(null);

  /** Runs the program in use over a rectangle of `framebuffer`. */
  draw(framebuffer: WebGLFramebuffer | null, width: number, height: number, x = 0, y = 0): void {
    const port = this.#viewport;
    this.bindFramebuffer(framebuffer);
    if (port[0] !== x || port[1] !== y || port[2] !== width || port[3] !== height) {
      this.gl.viewport((port[0] = x), (port[1] = y), (port[2] = width), (port[3] = height));
    }
    this.gl.drawArrays(GL.TRIANGLES, 0, 3);
  }

  /** RGBA bytes from the bottom left of the canvas. It returns only once the GPU has done all it was given. */
  readCanvas(width: number, height: number): Uint8Array {
    const data = new Uint8Array(width * height * 4);
    this.bindFramebuffer(null);
    this.gl.readPixels(0, 0, width, height, GL.RGBA, GL.UNSIGNED_BYTE, data);
    return data;
  }

  #activate(unit: number): void {
    if (this.#unit !== unit) this.gl.activeTexture(GL.TEXTURE0 + (this.#unit = unit));
  }
}

import { setSamplerParameters } from 'twgl.js';
import { onAbort, SharedCache } from '../lifetime.js';
import type { Filter, Wrap } from '../pipeline/pipeline.js';

type Framebuffer = WebGLFramebuffer | null;
type Extent = readonly number[];

/** Uploads use a unit that no pass does, so they disturb no binding. WebGL2 has at least 32. */
const EDIT_UNIT = 31;

/** Its `then` stays inside the script engine, and so costs a frame less than `queueMicrotask`. */
const RESOLVED = Promise.resolve();

const MIN_FILTERS = { nearest: 'NEAREST', linear: 'LINEAR', mipmap: 'LINEAR_MIPMAP_LINEAR' } as const;
const WRAP_MODES = { clamp: 'CLAMP_TO_EDGE', repeat: 'REPEAT', mirror: 'MIRRORED_REPEAT' } as const;

/**
 * One WebGL2 context, from creation to loss, and what its users share.
 *
 * It remembers what is bound so as to skip calls that change nothing. So programs, framebuffers, viewports, textures
 * and samplers are bound through it only, and any other state (pixel storage, blending, scissor) is put back after use.
 */
export class Gpu {
  /** Bytes of texture memory in use on all contexts. */
  static bytes = 0;
  static readonly all = new Set<Gpu>();

  /** Counts the pieces of work that it has been given, its own set-up first, and those that it was seen to finish. */
  given = 1;
  finished = 0;

  readonly maxSize: number;
  /** Can draw into 32-bit floats. */
  readonly drawsFloat: boolean;
  /** Can draw into 16-bit floats. */
  readonly drawsHalf: boolean;
  /** Can filter 32-bit floats. 16-bit floats always filter. */
  readonly filtersFloat: boolean;
  readonly parallelCompile: KHR_parallel_shader_compile | null;

  readonly #shared = new SharedCache<unknown>();
  readonly #samplers = new Map<string, WebGLSampler>();
  readonly #boundTextures: (WebGLTexture | GLenum)[] = [];
  readonly #boundSamplers: (WebGLSampler | null)[] = [];
  readonly #viewport = [0, 0, 0, 0];
  #unit = 0;
  #program?: WebGLProgram;
  #framebuffer: Framebuffer = null;

  /** `life` ends when the context is lost or given up. */
  constructor(
    readonly gl: WebGL2RenderingContext,
    readonly life: AbortSignal,
  ) {
    this.drawsFloat = !!gl.getExtension('EXT_color_buffer_float');
    this.drawsHalf = this.drawsFloat || !!gl.getExtension('EXT_color_buffer_half_float');
    this.filtersFloat = !!gl.getExtension('OES_texture_float_linear');
    this.parallelCompile = gl.getExtension('KHR_parallel_shader_compile');
    this.maxSize = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number;
    Gpu.all.add(this);
    onAbort(life, () => Gpu.all.delete(this));
    gl.hint(gl.FRAGMENT_SHADER_DERIVATIVE_HINT, gl.NICEST);
  }

  get hasWork(): boolean {
    return this.given > this.finished;
  }

  /** True as soon as the context is lost, which is before the event that ends `life`. */
  get lost(): boolean {
    return this.life.aborted || this.gl.isContextLost();
  }

  /** Makes a thing once for everyone on this context. `key` must tell it from things of any other type. */
  share<T>(key: string, signal: AbortSignal, create: (life: AbortSignal) => Promise<T>): Promise<T> {
    return this.#shared.get(key, signal, create) as Promise<T>;
  }

  /** Frees GL objects when `signal` ends, unless they belong to a context that has since been restored. */
  own(signal: AbortSignal, free: () => void): void {
    onAbort(signal, () => {
      if (!this.life.aborted || this.gl.isContextLost()) free();
    });
  }

  /** A framebuffer on a 2D texture or cube face. It lives as long as `signal`, and is left bound until the next `await`. */
  createFramebuffer(face: GLenum, texture: WebGLTexture, signal: AbortSignal): WebGLFramebuffer {
    const framebuffer = this.gl.createFramebuffer();
    this.bindFramebuffer(framebuffer);
    this.gl.framebufferTexture2D(this.gl.FRAMEBUFFER, this.gl.COLOR_ATTACHMENT0, face, texture, 0);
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
      typeof filter === 'string' ? [gl[MIN_FILTERS[filter]], filter === 'nearest' ? gl.NEAREST : gl.LINEAR] : filter;
    const key = `${min} ${mag} ${wrap}`;
    let sampler = this.#samplers.get(key);
    if (!sampler) {
      const made = (sampler = gl.createSampler());
      setSamplerParameters(gl, made, { min, mag, wrap: gl[WRAP_MODES[wrap]] });
      this.#samplers.set(key, made);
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
  bindFramebuffer(framebuffer: Framebuffer): void {
    if (this.#framebuffer === framebuffer) return;
    // WebKitGTK attaches the canvas to whichever framebuffer is bound when it composites, so none stays bound.
    if (!this.#framebuffer) void RESOLVED.then(this.#unbind);
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, (this.#framebuffer = framebuffer));
  }

  readonly #unbind = (): void => this.bindFramebuffer(null);

  /** Runs the program in use over a rectangle of `framebuffer`. */
  draw(framebuffer: Framebuffer, width: number, height: number, x = 0, y = 0): void {
    const port = this.#viewport;
    this.bindFramebuffer(framebuffer);
    if (port[0] !== x || port[1] !== y || port[2] !== width || port[3] !== height) {
      this.gl.viewport((port[0] = x), (port[1] = y), (port[2] = width), (port[3] = height));
    }
    this.given++;
    this.gl.drawArrays(this.gl.TRIANGLES, 0, 3);
  }

  /** Copies the bottom left of one framebuffer to a rectangle of another. Null is the canvas. */
  copy(from: Framebuffer, to: Framebuffer, size: Extent, toSize: Extent, x = 0, y = 0, smooth = false): void {
    const { gl } = this;
    const filter = smooth ? gl.LINEAR : gl.NEAREST;
    this.given++;
    this.bindFramebuffer(to);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from);
    gl.blitFramebuffer(0, 0, size[0], size[1], x, y, x + toSize[0], y + toSize[1], gl.COLOR_BUFFER_BIT, filter);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, to);
  }

  /** RGBA bytes from the bottom left of the canvas. It returns only once the GPU has done all it was given. */
  readCanvas(width: number, height: number): Uint8Array {
    const data = new Uint8Array(width * height * 4);
    this.bindFramebuffer(null);
    this.gl.readPixels(0, 0, width, height, this.gl.RGBA, this.gl.UNSIGNED_BYTE, data);
    return data;
  }

  #activate(unit: number): void {
    if (this.#unit !== unit) this.gl.activeTexture(this.gl.TEXTURE0 + (this.#unit = unit));
  }
}

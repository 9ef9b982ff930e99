import type { Gpu } from '../gl/gpu.js';
import { onAbort } from '../lifetime.js';

/** While all is well, one frame in this many is checked. The browser's own back-pressure covers the others. */
const CHECK_EVERY = 30;

const pacers = new WeakMap<Gpu, Pacer>();

/** Keeps the users of one context from queueing frames faster than the GPU finishes them. */
export class Pacer {
  #fence: WebGLSync | null = null;
  /** The animation frame that `#busy` is for. Everyone on the context gets the same answer. */
  #now = 0;
  #busy = false;
  /** Animation frames let through since the fence was set. */
  #ahead = 0;
  /** Nothing is known yet, or frames are late: the next one waits for the fence. */
  #wary = false;

  private constructor(private readonly gl: WebGL2RenderingContext) {}

  static of(gpu: Gpu): Pacer {
    const pacer = pacers.get(gpu) ?? new Pacer(gpu.gl);
    if (!pacers.has(gpu)) onAbort(gpu.life, () => pacer.dropFence());
    pacers.set(gpu, pacer);
    return pacer;
  }

  mayDraw(now: number): boolean {
    if (now === this.#now) return !this.#busy;
    if (this.#fence && this.gl.getSyncParameter(this.#fence, this.gl.SYNC_STATUS) !== this.gl.UNSIGNALED)
      this.dropFence();
    this.#now = now;
    // A healthy GPU often runs one frame behind, and waiting for that would halve the rate.
    this.#busy = !!this.#fence && (this.#wary || this.#ahead > 0);
    if (!this.#busy) this.#ahead++;
    return !this.#busy;
  }

  /** `slow` says that frames are late, or that it is too early to tell. */
  drawn(slow: boolean): void {
    if (this.#fence || !(slow || this.#ahead >= CHECK_EVERY)) return;
    this.#fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.#wary = slow;
    this.#ahead = 0;
    this.gl.flush();
  }

  dropFence(): void {
    if (this.#fence) this.gl.deleteSync(this.#fence);
    this.#fence = null;
  }
}

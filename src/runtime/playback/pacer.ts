import type { Gpu } from '../gl/gpu.js';
import { onAbort } from '../lifetime.js';

/** One frame in this many gets a fence. The browser's own back-pressure covers the others. */
const CHECK_EVERY = 30;
/** Frames that may follow a fence before it must have answered. A healthy GPU runs behind, and some fences answer late. */
const LEAD_FRAMES = 6;
/** A GPU that holds frames up for this long has been given more than was thought. */
const STUCK_MS = 150;

const pacers = new WeakMap<Gpu, Pacer>();

/** Keeps the users of one context from queueing untimed frames faster than the GPU finishes them. */
export class Pacer {
  /** When the GPU was last found to be far behind. */
  stalledAt = 0;

  #fence: WebGLSync | null = null;
  /** The animation frame that `#busy` is for. Everyone on the context gets the same answer. */
  #now = 0;
  #busy = false;
  #busySince = 0;
  /** Animation frames let through since the last fence, and how many may be. */
  #ahead = 0;
  #lead = 0;

  private constructor(private readonly gl: WebGL2RenderingContext) {}

  static of(gpu: Gpu): Pacer {
    const known = pacers.get(gpu);
    if (known) return known;
    const pacer = new Pacer(gpu.gl);
    onAbort(gpu.life, () => pacer.#dropFence());
    pacers.set(gpu, pacer);
    return pacer;
  }

  mayDraw(now: number): boolean {
    const { gl } = this;
    if (now === this.#now) return !this.#busy;
    if (!this.#busy) this.#busySince = now;
    const due = this.#ahead >= this.#lead && this.#fence;
    this.#now = now;
    this.#busy = !!due && gl.getSyncParameter(due, gl.SYNC_STATUS) === gl.UNSIGNALED;
    if (this.#busy) {
      // Showing the canvas sends the fence on its way, but the frame may have drawn buffers only.
      gl.flush();
      return false;
    }
    if (due) this.#dropFence();
    if (now - this.#busySince > STUCK_MS) this.stalledAt = performance.now();
    this.#ahead++;
    return true;
  }

  /** With `first`, nothing is known of the shader yet, and the next frame waits for this one. */
  drawn(first: boolean): void {
    if (this.#fence || !(first || this.#ahead >= CHECK_EVERY)) return;
    this.#fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.#lead = first ? 0 : LEAD_FRAMES;
    this.#ahead = 0;
  }

  #dropFence(): void {
    if (this.#fence) this.gl.deleteSync(this.#fence);
    this.#fence = null;
  }
}

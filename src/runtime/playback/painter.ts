import { isUrgent } from '../gl/caught-up.js';
import { type Priority, takeTurn } from '../gl/queue.js';
import { drain, fenceLatency, timeWork } from '../gl/timing.js';
import type { Size } from '../pipeline/pipeline.js';
import type { LossCounter } from '../recovery/losses.js';
import { learn } from '../render/cost.js';
import { probe } from '../render/probe.js';
import type { Scene } from '../render/scene.js';
import { FRAME_BUDGET_MS } from './loop.js';
import type { Playback } from './playback.js';

/** The GPU time of one slice of a costly frame. The page's own frames come between two slices. */
const SLICE_MS = 20;
const FIRST_SLICES = 16;

export interface PainterHost {
  priority(): Priority;
  /** A slice has been timed; `last` if it completes the frame. */
  timed(scene: Scene, ms: number, last: boolean): void;
  /** Every pass has been drawn, and the picture can be shown. */
  painted(scene: Scene): void;
  failed(error: unknown): void;
}

/** One draw, as the painter is asked for it. */
export interface Job {
  /** The full size, and the fraction of each side that is to be drawn. Both may change while the job waits. */
  size(): Size;
  scale(): number;
  /** Begins the scene's frame, unless it is no longer wanted. */
  begin(): void;
}

/** Gets a scene's frame through the GPU: at once where it is known to be cheap, else in timed slices that take turns. */
export class Painter {
  #job?: AbortController;

  constructor(
    private readonly playback: Playback,
    private readonly losses: LossCounter,
    private readonly host: PainterHost,
  ) {}

  /** A frame is waiting for its turn, or is partly drawn. */
  get busy(): boolean {
    return !!this.#job;
  }

  /** Draws a frame that has begun. What does not fit into `budget` milliseconds follows in slices. */
  paint(scene: Scene, budget: number): void {
    this.cancel();
    if (this.playback.advance(budget)) this.#done(scene);
    else this.paintInSlices(scene);
  }

  /** Without a job, the frame has begun already. */
  paintInSlices(scene: Scene, job?: Job): void {
    const token = (this.#job = new AbortController());
    const wanted = (): boolean => this.#job === token && !scene.gpu.life.aborted;
    const slice = async (): Promise<void> => {
      const reserved = wanted() && job ? scene.reserve(job.size(), job.scale(), token.signal) : [];
      if (wanted()) await drain();
      if (wanted()) this.losses.beforeWork(scene.gpu);
      // Now that the GPU is idle, this holds nothing up.
      if (wanted()) for (const target of reserved) target.check();
      const unknown = wanted() && job && (await probe(scene, job.size(), job.scale(), token.signal));
      if (wanted()) job?.begin();
      job = undefined;
      if (wanted() && !scene.frame.extent) this.cancel();
      if (wanted() && scene.prefetchSound()) await drain();
      // What has just been probed goes on for a while, or its first picture would wait for all others to compile.
      for (let slices = unknown ? FIRST_SLICES : 1; slices-- && wanted();) await this.#drawSlice(scene, wanted);
      this.losses.afterWork(scene.gpu);
    };
    const work = async (): Promise<void> => {
      while (wanted()) await takeTurn(slice, this.host.priority);
    };
    work().catch((error: unknown) => (this.#job ?? token) === token && this.host.failed(error));
  }

  /** Drops the job. A frame that has begun is for the caller to finish or abandon. */
  cancel(): void {
    this.#job?.abort();
    this.#job = undefined;
  }

  async #drawSlice(scene: Scene, wanted: () => boolean): Promise<void> {
    const { gpu, frameCost } = scene;
    const { passes } = this.playback;
    for (const { cost } of passes) cost.slicePixels = 0;
    // Each slice loses a fence's latency, and a frame that is nearly cheap is best timed whole.
    const length = Math.max(SLICE_MS, 2 * fenceLatency(), frameCost > FRAME_BUDGET_MS ? 0 : FRAME_BUDGET_MS);
    let done = false;
    const timing = await timeWork(gpu, () => {
      done = this.playback.advance(isUrgent() ? Infinity : length * (this.host.priority() === 'first' ? 2 : 1));
    });
    if (!wanted()) return;
    learn(passes, timing);
    this.host.timed(scene, timing.least, done);
    if (!done || !wanted()) return;
    this.cancel();
    this.#done(scene);
  }

  #done(scene: Scene): void {
    if (this.losses.count) this.losses.afterFrame();
    this.host.painted(scene);
  }
}

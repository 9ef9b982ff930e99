import { ShaderError } from '../errors.js';
import type { Gpu } from '../gl/gpu.js';

export const MAX_LOSSES = 3;
/** A run of this many frames, or this long, after a lost context shows that the shader was not the cause. */
const GOOD_RUN_FRAMES = 30;
const GOOD_RUN_MS = 30000;

/** The counter of the shader whose drawing was seen to lose a context. Its neighbours there are not blamed. */
const culprits = new WeakMap<Gpu, LossCounter>();

export const lostTooOften = (): ShaderError =>
  new ShaderError(
    'context-lost',
    `The graphics context was lost ${MAX_LOSSES} times running, so this shader has been stopped.`,
  );

/** Counts the contexts that one shader has lost with no good run between, so that one which kills them is stopped. */
export class LossCounter {
  count = 0;
  #runSince = 0;
  #runFrames = 0;

  startRun(): void {
    this.#runSince = performance.now();
    this.#runFrames = 0;
  }

  /** Called after work that had the context to itself. Only a shader that has lost one before is held to blame. */
  blame(gpu: Gpu): void {
    if (this.count && gpu.lost && !culprits.has(gpu)) culprits.set(gpu, this);
  }

  afterFrame(gpu: Gpu): void {
    this.blame(gpu);
    if (!gpu.lost && ++this.#runFrames > GOOD_RUN_FRAMES) this.count = 0;
  }

  /** Counts a loss. Returns whether the shader is to be stopped. */
  lose(gpu: Gpu): boolean {
    const culprit = culprits.get(gpu);
    if (culprit !== this && performance.now() - this.#runSince > GOOD_RUN_MS) this.count = 0;
    if ((culprit ?? this) === this) this.count++;
    return this.count >= MAX_LOSSES;
  }
}

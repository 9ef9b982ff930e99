import { ShaderError } from '../errors.js';
import type { Gpu } from '../gl/gpu.js';

export const MAX_LOSSES = 3;
/** A run of this many frames, or this long, after a lost context shows that the shader was not the cause. */
const GOOD_RUN_FRAMES = 30;
const GOOD_RUN_MS = 30000;

/** The counter of the shader whose work a context is doing. If it is lost meanwhile, the others on it are not blamed. */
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

  /** Called before work that has the context to itself. Only a shader that has lost one before comes under suspicion. */
  beforeWork(gpu: Gpu): void {
    if (this.count && !gpu.lost) culprits.set(gpu, this);
  }

  afterWork(gpu: Gpu): void {
    if (!gpu.lost && culprits.get(gpu) === this) culprits.delete(gpu);
  }

  afterFrame(): void {
    if (++this.#runFrames > GOOD_RUN_FRAMES) this.count = 0;
  }

  /** Counts a loss. Returns whether the shader is to be stopped. */
  lose(gpu: Gpu): boolean {
    const culprit = culprits.get(gpu);
    if (culprit !== this && performance.now() - this.#runSince > GOOD_RUN_MS) this.count = 0;
    if ((culprit ?? this) === this) this.count++;
    return this.count >= MAX_LOSSES;
  }
}

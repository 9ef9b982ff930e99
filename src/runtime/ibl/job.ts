import { caughtUp } from '../gl/caught-up.js';
import type { Gpu } from '../gl/gpu.js';
import type { Step } from './filters.js';

/**
 * Gives the GPU one step to work on and one to go on with. Given all, it would hold up the next call that needs an
 * answer, from any element on the page, and so the main thread. Given one, it would idle until its end was noticed.
 */
export async function runSteps(gpu: Gpu, steps: Step[], signal: AbortSignal): Promise<void> {
  let last: Promise<void> | undefined;
  for (const step of steps) {
    if (signal.aborted) break;
    step();
    const before = last;
    last = caughtUp(gpu);
    await before;
  }
  await last;
}

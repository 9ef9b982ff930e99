/** Times work on the GPU with fences. The work has its turn in the queue, so a fence tells what it alone cost. */
import { caughtUp, isUrgent, lastSeenWorking } from './caught-up.js';
import { Gpu } from './gpu.js';

/** A wait this short says that fences answer promptly. */
const PROMPT_MS = 4;
const LATENCY_KEEPS_MS = 250;

/** The least and the most milliseconds that some work may have taken. A busy main thread sets them far apart. */
export interface Timing {
  least: number;
  most: number;
}

let fences = 0;
let latency = 0;
let latencyKnownAt = -Infinity;

/** Whether work is being timed. Anything drawn now would be counted towards it, and might wait long for it. */
export const isTiming = (): boolean => fences > 0;

/** How late a fence answers when the GPU has nothing to do. That time is ours, and no shader's. */
export const fenceLatency = (): number => latency;

async function holdingFrames<T>(wait: Promise<T>): Promise<T> {
  fences++;
  return wait.finally(() => fences--);
}

/** Waits for whatever has been drawn outside the queue, on any context. */
export async function drain(): Promise<void> {
  const working = [...Gpu.all].filter(({ hasWork }) => hasWork);
  if (working.length) await holdingFrames(Promise.all(working.map(caughtUp)));
}

async function emptyWait(gpu: Gpu): Promise<number> {
  const start = performance.now();
  return (await holdingFrames(lastSeenWorking(gpu))) - start;
}

/** Calls `draw`, and waits for the GPU to finish it. To be called in a turn, on a drained GPU. */
export async function timeWork(gpu: Gpu, draw: () => void): Promise<Timing> {
  const start = performance.now();
  draw();
  const submitted = performance.now() - start;
  const working = (await holdingFrames(lastSeenWorking(gpu))) - start;
  const finished = performance.now() - start;
  if (working - submitted < latency) latency = working - submitted;
  else if (working - submitted > PROMPT_MS && start > latencyKnownAt + LATENCY_KEEPS_MS && !isUrgent()) {
    latency = await emptyWait(gpu);
    // Something else may have had the GPU just then.
    if (latency > PROMPT_MS) latency = Math.min(latency, await emptyWait(gpu));
    latencyKnownAt = performance.now();
  }
  return isUrgent() ? { least: 0, most: Infinity } : { least: working - latency, most: finished - latency };
}

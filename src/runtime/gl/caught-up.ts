import type { Gpu } from './gpu.js';
import { delay } from '../lifetime.js';

/** Waits, without blocking, until the GPU has done all it was given. */
export async function caughtUp({ gl, life }: Gpu): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  gl.flush();
  do await delay();
  while (!life.aborted && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED);
  if (!life.aborted) gl.deleteSync(fence);
}

import { Context } from './context.js';
import { onAbort } from '../lifetime.js';
import type { Size } from '../pipeline/pipeline.js';
import { openSharedSurface } from './shared-surface.js';
import { type PlaceCanvas, resizeCanvas, type Surface } from './surface.js';

/** Android allows a page 8 contexts. With the shared one this takes 5, and leaves the rest to the page. */
const MAX_OWN_CONTEXTS = 4;

let ownContexts = 0;

/** Gives the first few callers a context each, since copying out of one is not free, and the rest a shared one. */
export async function openSurface(place: PlaceCanvas, signal: AbortSignal, size: Size): Promise<Surface> {
  if (ownContexts >= MAX_OWN_CONTEXTS) return openSharedSurface(place, signal);
  ownContexts++;
  const context = await Context.create(signal, place, size).catch((error: unknown) => {
    ownContexts--;
    throw error;
  });
  onAbort(signal, () => ownContexts--);
  return {
    shared: false,
    canvas: () => context.canvas,
    gpu: (signal) => context.gpu(signal),
    resize: (size) => resizeCanvas(context.canvas, size),
    present: (show) => show(0, 0),
    shrink: () => resizeCanvas(context.canvas, [1, 1]),
  };
}

import type { Gpu } from './gpu.js';
import type { Size } from '../pipeline/pipeline.js';

/** Draws the finished picture on the context's canvas, with its bottom left corner at (x, y). */
export type ShowPicture = (x: number, y: number) => void;

/** Where an element's picture ends up on the page, with the context that draws it. */
export interface Surface {
  /** Others use the context's canvas too, so the Image pass cannot draw straight into it. */
  readonly shared: boolean;
  /** Called before the picture is drawn or presented. Returns whether the size changed, which clears a canvas. */
  resize(size: Size): boolean;
  /** Called after the Image pass has drawn into a texture. */
  present(show: ShowPicture): void;
  /** The canvas that shows the picture, brought up to date. It may be replaced by another. */
  canvas(): HTMLCanvasElement;
  /** The context, once it is usable. */
  gpu(signal: AbortSignal): Promise<Gpu>;
  /** Gives back the canvas's memory. The next `resize` takes it again. */
  shrink(): void;
}

/** Puts a canvas on the page, in place of the one before. */
export type PlaceCanvas = (canvas: HTMLCanvasElement) => void;

/** Returns whether the size changed. */
export function resizeCanvas(canvas: HTMLCanvasElement, size: Size): boolean {
  if (canvas.width === size[0] && canvas.height === size[1]) return false;
  [canvas.width, canvas.height] = size;
  return true;
}

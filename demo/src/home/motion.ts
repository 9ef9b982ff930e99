/** Pauses the page's shaders when the visitor asks. */
import type { ShaderCanvasElement } from 'shader-canvas-element';

let held = false;
/** Only those that were playing start again. One that waits because of reduced motion goes on waiting. */
const stopped = new Set<ShaderCanvasElement>();

/** Call after adding shaders to the page, too. */
export function applyHolds(): void {
  if (!held) {
    for (const canvas of stopped) canvas.paused = false;
    return stopped.clear();
  }
  for (const canvas of document.querySelectorAll<ShaderCanvasElement>('main shader-canvas:not([paused])')) {
    canvas.paused = true;
    stopped.add(canvas);
  }
}

/** Starts them all, even where the visitor prefers reduced motion. */
export function playAll(): void {
  hold(false);
  for (const canvas of document.querySelectorAll<ShaderCanvasElement>('main shader-canvas')) canvas.play();
}

export function hold(now: boolean): void {
  held = now;
  applyHolds();
}

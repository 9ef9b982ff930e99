import { ShaderError } from '../errors.js';
import { delay, onAbort } from '../lifetime.js';
import type { Size } from '../pipeline/pipeline.js';
import { Gpu } from './gpu.js';
import { takeTurn } from './queue.js';
import { type PlaceCanvas, resizeCanvas } from './surface.js';
import { drain } from './timing.js';

const ATTRIBUTES: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  // `discard`, `readPixels` and a picture that is not drawn again all need the last frame to stay.
  preserveDrawingBuffer: true,
};

/** A browser that took the context to make room for another never gives it back. */
const RESTORE_PATIENCE_MS = 2000;
const POLL_MS = 25;
/** A larger canvas is sized once the device's limit is known. */
const SAFE_SIDE = 4096;

/** A WebGL2 canvas that outlives the loss of its context. */
export class Context {
  canvas!: HTMLCanvasElement;
  #gpu!: Gpu;
  #close?: () => void;

  private constructor(
    signal: AbortSignal,
    private readonly onCanvas: PlaceCanvas,
    size?: Size,
  ) {
    this.#open(size);
    onAbort(signal, () => this.#close?.());
  }

  /** Rejects where WebGL2 is missing. `onCanvas` is told of the first canvas and of each replacement. */
  static create(signal: AbortSignal, onCanvas: PlaceCanvas, size?: Size): Promise<Context> {
    return takeTurn(async () => {
      // Making a context blocks behind the work of all others. One that has just been made is about to compile.
      await drain();
      await drain();
      signal.throwIfAborted();
      return new Context(signal, onCanvas, size);
    });
  }

  /** The context, at once or when it is usable again. */
  async gpu(signal: AbortSignal): Promise<Gpu> {
    for (let waited = 0; ; waited += POLL_MS) {
      signal.throwIfAborted();
      if (!this.#gpu.lost) return this.#gpu;
      if (waited > RESTORE_PATIENCE_MS) {
        this.#open();
        waited = 0;
      }
      await delay(POLL_MS);
    }
  }

  #open(size: Size = [1, 1]): void {
    const canvas = document.createElement('canvas');
    // Resizing later waits for the GPU, once for each side.
    resizeCanvas(canvas, Math.max(...size) > SAFE_SIDE ? [1, 1] : size);
    const gl = canvas.getContext('webgl2', ATTRIBUTES);
    if (!gl) throw new ShaderError('no-webgl', 'WebGL2 is not available in this browser.');
    const listening = new AbortController();
    let life = new AbortController();
    const restore = (): void => {
      life = new AbortController();
      this.#gpu = new Gpu(gl, life.signal);
    };
    const lose = (event: Event): void => {
      event.preventDefault();
      life.abort();
    };
    canvas.addEventListener('webglcontextlost', lose, { signal: listening.signal });
    canvas.addEventListener(
      'webglcontextrestored',
      () => {
        // Chromium copies nothing from a restored canvas that is not on the page, until it is given a new size.
        resizeCanvas(canvas, [canvas.width > 1 ? 1 : 2, 1]);
        restore();
      },
      { signal: listening.signal },
    );

    this.#close?.();
    this.#close = () => {
      listening.abort();
      // Once the context's users, whose lifetimes end in the same task, have deleted their objects.
      queueMicrotask(() => {
        life.abort();
        if (!gl.isContextLost()) gl.getExtension('WEBGL_lose_context')?.loseContext();
      });
    };
    this.canvas = canvas;
    restore();
    this.onCanvas(canvas);
  }
}

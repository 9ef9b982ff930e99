import { Context } from './context.js';
import type { Gpu } from './gpu.js';
import { onAbort, SharedCache } from '../lifetime.js';
import type { Size } from '../pipeline/pipeline.js';
import { packShelves } from './shelves.js';
import { type PlaceCanvas, resizeCanvas, type ShowPicture, type Surface } from './surface.js';

/** Every WebGL2 device can draw a canvas of this side. */
const ATLAS_SIDE = 2048;
/** Frames in a row that one element must draw alone before the context's canvas moves into it. */
const SOLO_FRAMES = 10;
/** Frames in a row that the atlas must be too roomy before it shrinks. Resizing costs more than copying spare room. */
const ROOMY_FRAMES = 30;

/**
 * The shared context. Reading from a WebGL canvas waits for the GPU, so all the pictures of a frame are drawn side by
 * side on it, and only then copied out, each to its element's 2D canvas.
 */
class Atlas {
  context!: Context;
  /** The surface that the context's canvas has moved into, which needs no copying. */
  guest?: SharedSurface;

  readonly #waiting = new Set<SharedSurface>();
  #copy?: HTMLCanvasElement;
  #lastDrawn?: SharedSurface;
  #soloFrames = 0;
  #roomyFrames = 0;

  static async create(signal: AbortSignal): Promise<Atlas> {
    const atlas = new Atlas();
    atlas.context = await Context.create(signal, () => atlas.evict());
    return atlas;
  }

  add(surface: SharedSurface): void {
    if (!this.#waiting.size) queueMicrotask(() => this.flush());
    this.#waiting.add(surface);
  }

  remove(surface: SharedSurface): void {
    this.#waiting.delete(surface);
    if (this.#lastDrawn === surface) this.#lastDrawn = undefined;
    if (this.guest === surface) this.evict();
  }

  flush(): void {
    const surfaces = [...this.#waiting];
    const [first] = surfaces;
    const { canvas } = this.context;
    if (!first) return;
    this.#waiting.clear();
    this.#soloFrames = surfaces.length === 1 && first === this.#lastDrawn ? this.#soloFrames + 1 : 0;
    this.#lastDrawn = first;

    if (this.#soloFrames >= SOLO_FRAMES) {
      resizeCanvas(canvas, first.size);
      first.show?.(0, 0);
      if (this.guest !== first) first.place(canvas);
      this.guest = first;
      return;
    }
    this.evict();
    const sheets = packShelves(surfaces, ATLAS_SIDE);
    this.#makeRoom([Math.max(...sheets.map(({ size }) => size[0])), Math.max(...sheets.map(({ size }) => size[1]))]);
    for (const { spots } of sheets) {
      for (const { item, x, y } of spots) item.show?.(x, y);
      const source = spots.length > 1 ? this.#snapshot() : canvas;
      for (const { item, x, y } of spots) item.copy(source, x, canvas.height - y - item.size[1]);
    }
  }

  /** Takes the context's canvas back, leaving its picture behind. */
  evict(): void {
    this.guest?.copy(this.context.canvas, 0, 0);
    this.guest?.place(this.guest.own);
    this.guest = undefined;
  }

  /** Firefox reads the whole WebGL canvas back for each `drawImage`. Elsewhere a copy in between only costs time. */
  #snapshot(): HTMLCanvasElement {
    const { canvas } = this.context;
    if (!navigator.userAgent.includes('Gecko/')) return canvas;
    const copy = (this.#copy ??= document.createElement('canvas'));
    const painter = copy.getContext('2d');
    if (!resizeCanvas(copy, [canvas.width, canvas.height])) painter?.clearRect(0, 0, copy.width, copy.height);
    painter?.drawImage(canvas, 0, 0);
    return copy;
  }

  #makeRoom(size: Size): void {
    const { canvas } = this.context;
    const roomy = canvas.width * canvas.height > 1.3 * size[0] * size[1];
    this.#roomyFrames = roomy ? this.#roomyFrames + 1 : 0;
    const settled = this.#roomyFrames > ROOMY_FRAMES;
    resizeCanvas(canvas, settled ? size : [Math.max(canvas.width, size[0]), Math.max(canvas.height, size[1])]);
  }
}

class SharedSurface implements Surface {
  readonly shared = true;
  readonly own = document.createElement('canvas');
  size: Size = [1, 1];
  show?: ShowPicture;
  #painter?: CanvasRenderingContext2D | null;

  constructor(
    private readonly atlas: Atlas,
    readonly place: PlaceCanvas,
  ) {
    resizeCanvas(this.own, this.size);
    place(this.own);
    // A GPU reset clears 2D canvases too, and they may come back after the picture has been copied again.
    this.own.addEventListener('contextrestored', () => this.show && atlas.add(this));
  }

  canvas(): HTMLCanvasElement {
    this.atlas.flush();
    return this.atlas.guest === this ? this.atlas.context.canvas : this.own;
  }

  gpu(signal: AbortSignal): Promise<Gpu> {
    return this.atlas.context.gpu(signal);
  }

  resize(size: Size): boolean {
    const changed = size[0] !== this.size[0] || size[1] !== this.size[1];
    this.size = size;
    return changed;
  }

  present(show: ShowPicture): void {
    this.show = show;
    this.atlas.add(this);
  }

  shrink(): void {
    this.atlas.remove(this);
    this.show = undefined;
    resizeCanvas(this.own, (this.size = [1, 1]));
  }

  /** (x, y) is the picture's top left corner on `source`. */
  copy(source: HTMLCanvasElement, x: number, y: number): void {
    const [width, height] = this.size;
    const painter = (this.#painter ??= this.own.getContext('2d'));
    if (!resizeCanvas(this.own, this.size)) painter?.clearRect(0, 0, width, height);
    painter?.drawImage(source, x, y, width, height, 0, 0, width, height);
  }
}

const atlases = new SharedCache<Atlas>();

export async function openSharedSurface(place: PlaceCanvas, signal: AbortSignal): Promise<Surface> {
  const atlas = await atlases.get('', signal, Atlas.create);
  signal.throwIfAborted();
  const surface = new SharedSurface(atlas, place);
  onAbort(signal, () => surface.shrink());
  return surface;
}

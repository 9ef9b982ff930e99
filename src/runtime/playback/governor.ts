import { isUrgent } from '../gl/caught-up.js';
import type { Size } from '../pipeline/pipeline.js';
import type { Scene } from '../render/scene.js';
import type { PageState } from './page-state.js';
import { FRAME_BUDGET_MS } from './loop.js';

/** The fractions of each side that a picture is drawn at. */
const SCALES = [1, 0.85, 0.7, 0.6, 0.5, 0.42, 0.35, 0.3, 0.25];
const MIN_SCALE = 0.25;
/** A new size aims at this part of the budget, so that noise does not tip it straight back. */
const HEADROOM = 0.75;
/** A picture is blurred further than its floor only to bring a frame under this. */
const BEARABLE_MS = 125;
/** A smaller size that does not save at least this part of the time is not worth its blur. */
const WORTHWHILE = 0.25;
/** Frame 0 is drawn at full size unless that would take this long. Then it is sized to take a third of this. */
const FIRST_FRAME_MS = 1000;
/** A frame that takes this long at the smallest size is too slow to play, once it has for `PATIENCE_MS`. */
const TOO_SLOW_MS = 350;
const PATIENCE_MS = 1000;
/** A frame that takes this long at full size makes its element a rival of the others. */
export const COSTLY_MS = 4;
/** Timing a frame holds up the page's other elements, so they take turns this far apart, and ever less often. */
const TURN_MS = 100;
const MIN_WAIT_MS = 250;
const MAX_WAIT_MS = 4000;

let anyTimedAt = 0;

/** Weighs one element's frame rate against its drawing size, from what its own frames cost. */
export class Governor {
  timedAt = performance.now();
  costly = false;
  /** It was paused for being too slow, and a full-size picture would take many seconds more. */
  gaveUp = false;

  /** The fraction of each side to draw while it plays. */
  #scale = 1;
  /** What the frame before called for. It takes two in a row to change the size. */
  #lastWish = 1;
  #wait = MIN_WAIT_MS;
  #tooSlowMs = 0;
  #patience = PATIENCE_MS;

  constructor(private readonly page: PageState) {}

  mayShrink(scene: Scene): boolean {
    return this.#minScale(scene) < 1 && (!this.page.settings.paused || this.gaveUp) && !isUrgent();
  }

  /** The fraction of each side to draw now. */
  scaleFor(scene: Scene): number {
    return this.#scale < 1 && this.mayShrink(scene) ? this.#scale : 1;
  }

  /** Called before frame 0. A moving picture that would be long in coming starts small. */
  start(scene: Scene, size: Size): void {
    const cost = this.mayShrink(scene) && scene.passes.some(({ ticks }) => ticks) ? scene.estimate(size, 1, true) : 0;
    if (cost > FIRST_FRAME_MS) this.#scale = this.#lastWish = Math.min(0.5, Math.sqrt(FIRST_FRAME_MS / 3 / cost));
  }

  /** Whether it is this element's turn to have a frame timed. */
  isDue(): boolean {
    const now = performance.now();
    return now > this.timedAt + this.#wait && now > anyTimedAt + TURN_MS;
  }

  /**
   * Picks the scale after a timed frame. `share` is the element's part of the GPU's time, and `pixelRatio` its pixels
   * for each CSS pixel at full size.
   *
   * An element alone gives up sharpness for a smooth rate, down to half a pixel for each CSS pixel. Among costly rivals no
   * size would be smooth, so it keeps a whole one and takes a lower rate.
   */
  judge(scene: Scene, size: Size, share: number, pixelRatio: number): void {
    const costAt = (scale: number): number => scene.estimate(size, scale);
    const minScale = this.#minScale(scene);
    const before = this.#scale;
    const scales = SCALES.filter((scale) => scale >= minScale);
    const largestWithin = (ms: number): number =>
      scales.find((scale) => costAt(scale) <= ms * (scale === before ? 1 : HEADROOM)) ?? minScale;
    const floor = scales.findLast((scale) => scale * pixelRatio >= (share < 1 ? 0.99 : 0.49)) ?? 1;
    let wish = Math.min(largestWithin(BEARABLE_MS), Math.max(floor, largestWithin(FRAME_BUDGET_MS * share)));
    if (costAt(wish) > (1 - WORTHWHILE) * costAt(1) && costAt(1) < TOO_SLOW_MS && wish < before) wish = before;
    this.#scale = Math.max(minScale, [before, wish, this.#lastWish].sort((a, b) => a - b)[1]);
    this.#lastWish = wish;
    this.costly = costAt(1) > COSTLY_MS;
    this.#wait = wish === before ? Math.min(this.#wait * 2, MAX_WAIT_MS) : MIN_WAIT_MS;
    anyTimedAt = this.timedAt = performance.now();
  }

  /** Takes the time of a slice of work. Returns whether the shader is too slow to go on. */
  givesUp(scene: Scene, size: Size, sliceMs: number): boolean {
    const leastCost = scene.estimate(size, this.#minScale(scene));
    // One stall of a busy machine is not enough.
    this.#tooSlowMs = leastCost > TOO_SLOW_MS ? this.#tooSlowMs + Math.min(sliceMs, PATIENCE_MS / 2) : 0;
    if (this.#tooSlowMs <= this.#patience) return false;
    // If the visitor asks for it to go on, it gets longer each time.
    this.#patience += this.#tooSlowMs * 2;
    return (this.gaveUp = true);
  }

  /** The next motion starts at full size. */
  reset(): void {
    this.#scale = this.#lastWish = 1;
  }

  #minScale(scene: Scene): number {
    return this.page.settings.adaptive && scene.shrinkable ? MIN_SCALE : 1;
  }
}

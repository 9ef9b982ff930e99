import { tickers } from './loop.js';

/** A gap between frames longer than this is slow. It lets a display that runs at 30 Hz pass. */
const SLOW_GAP_MS = 40;
/** This much slow running, beyond the ordinary gaps, calls for a measurement. */
const SLOW_SPELL_MS = 300;
/** The time that the page's animating elements may take between them each frame, and the least share of one. */
const BUDGET_MS = 25;
const MIN_SHARE_MS = 6;
/** A new size aims at this part of the budget, so that noise does not tip it straight back. */
const HEADROOM = 0.6;
const MIN_QUALITY = 0.25;
/** A frame that takes this long at the smallest size is too slow to play. */
const TOO_SLOW_MS = 350;
/** Such frames in a row, at least two, must add up to this much. One stall of a busy machine does not. */
const PATIENCE_MS = 1200;
/** Measuring stalls the page's drawing, so its elements take turns this far apart, and ever less often. */
const TURN_MS = 100;
const MIN_WAIT_MS = 250;
const MAX_WAIT_TURNS = 40;

let lastMeasured = 0;

/**
 * Picks the fraction of the drawing size that keeps frames quick.
 *
 * Late frames may be another element's fault, or the page's. So they only prompt a measurement of this element's own
 * frame, and the size follows from that.
 */
export class Governor {
  quality = 1;
  /** Frames have been late recently, or it is too early to tell. */
  slow = true;

  #lastFrame = 0;
  #slowMs = 0;
  #wait = MIN_WAIT_MS;
  #measureAfter = 0;
  #tooSlowMs = 0;
  #patience = PATIENCE_MS;
  /** What a frame cost before the last step down. */
  #costBefore = 0;
  #futile = false;

  /** The gap up to the next frame says nothing; with `now`, it counts from then. */
  rest(now = 0): void {
    this.#lastFrame = now;
  }

  /** Notes a frame that is about to be drawn. Returns whether to time it and call `judge`. */
  wantsMeasure(maxFps: number, shrinkable: boolean): boolean {
    // The animation frame's own timestamp may date from before a stall.
    const now = performance.now();
    const gap = this.#lastFrame && now - this.#lastFrame - 1000 / maxFps;
    this.#slowMs = Math.max(
      0,
      Math.min(this.#slowMs + (gap > SLOW_GAP_MS ? gap : gap - SLOW_GAP_MS), 2 * SLOW_SPELL_MS),
    );
    this.slow = !this.#lastFrame || this.#slowMs > 0;
    this.#lastFrame = now;
    const myTurn = now >= lastMeasured + TURN_MS && (this.quality < 1 || (shrinkable && this.#slowMs > SLOW_SPELL_MS));
    // When frames are that slow, nobody waits for a turn: a cheap neighbour could take every one.
    if (now < this.#measureAfter || !(myTurn || gap > TOO_SLOW_MS)) return false;
    lastMeasured = now;
    return true;
  }

  /**
   * Takes the cost of one frame in milliseconds. `imageOnly` says that only the Image pass would shrink, which may be no
   * help. Returns whether to give up.
   */
  judge(cost: number, shrinkable: boolean, imageOnly: boolean): boolean {
    const before = this.quality;
    const share = Math.max(BUDGET_MS / tickers.size, MIN_SHARE_MS);
    // Cost goes with the number of pixels.
    const ideal = before * Math.sqrt((share * HEADROOM) / cost);
    const tooSlow = cost > TOO_SLOW_MS;
    if (imageOnly && this.#costBefore && cost > 0.9 * this.#costBefore && !tooSlow) this.#futile = true;

    if (!shrinkable || this.#futile) this.quality = 1;
    else if (cost > share) this.quality = Math.max(MIN_QUALITY, ideal);
    else if (ideal > Math.min(1, before * 1.2)) this.quality = Math.min(1, ideal, before * 2);

    const changed = this.quality !== before;
    this.#costBefore = this.quality < before ? cost : 0;
    const turns = TURN_MS * tickers.size;
    this.#wait = changed || tooSlow ? MIN_WAIT_MS : Math.min(this.#wait * 2 + turns, turns * MAX_WAIT_TURNS);
    this.#measureAfter = this.#lastFrame + this.#wait;
    this.#tooSlowMs = tooSlow && !changed ? this.#tooSlowMs + Math.min(cost, PATIENCE_MS) : 0;
    if (this.#tooSlowMs <= this.#patience) return false;
    // If the visitor asks for it to go on, it gets longer each time.
    this.#patience += this.#tooSlowMs * 2;
    return true;
  }
}

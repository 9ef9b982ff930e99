import type { Gpu } from '../gl/gpu.js';
import type { Picture } from './picture.js';
import type { RenderPass } from './render-pass.js';
import type { Values } from './values.js';

/** How much to draw: the Image pass; also the buffers that hold no state; or everything, which makes a new frame. */
export const IMAGE = 1;
export const STATELESS = 2;
export const FRAME = 3;

/** A smaller strip would cost little less. */
const MIN_STRIP_PIXELS = 2048;

/** Draws a scene's passes in order, in as many slices as the caller likes. A slice may end between two rows of a pass. */
export class Frame {
  /** How much is being drawn; 0 between frames. */
  extent = 0;
  /** Whether the Image pass has drawn. */
  drewPicture = false;

  #number = 0;
  #offscreen = false;
  /** The pass that is next, and how many of its rows are done, through all its faces and iterations. */
  #index = 0;
  #rows = -1;

  constructor(
    private readonly gpu: Gpu,
    private readonly values: Values,
    private readonly passes: RenderPass[],
    private readonly picture: Picture,
  ) {}

  /** With `offscreen`, nothing touches the canvas before the picture is closed. */
  begin(extent: number, number: number, offscreen: boolean): void {
    this.extent = extent;
    this.drewPicture = false;
    this.#number = number;
    this.#offscreen = offscreen;
    this.#index = 0;
    this.#rows = -1;
  }

  /** Draws what has changed, for about `budget` milliseconds of the GPU's time. Returns whether that was all. */
  advance(budget: number): boolean {
    const { passes, picture } = this;
    let left = budget;
    for (; this.#index < passes.length; this.#index++, this.#rows = -1) {
      const each = passes[this.#index];
      const { cost, size, pass } = each;
      const rowCost = cost.rate * cost.caution * size[0];
      const total = size[1] * each.repeats;
      if (this.#rows < 0 && !this.#start(each, rowCost * total > left)) continue;
      while (this.#rows < total) {
        const y = this.#rows % size[1];
        let rows = size[1] - y;
        if (rows * rowCost > left) {
          // Derivatives are taken over pairs of rows.
          const [affordable, fewest] = [Math.floor(left / rowCost / 2), Math.ceil(MIN_STRIP_PIXELS / size[0] / 2)];
          this.#offscreen = true;
          if (affordable < fewest && left < budget) return false;
          rows = Math.min(rows, 2 * Math.max(affordable, fewest));
        }
        const framebuffers = pass.type === 'image' ? picture.framebuffers : each.buffer.begin(pass.doubled);
        const repeat = Math.floor(this.#rows / size[1]);
        each.enter(undefined, Math.floor(repeat / framebuffers.length), repeat % framebuffers.length);
        each.bind(y > 0);
        this.gpu.draw(framebuffers[repeat % framebuffers.length], size[0], rows, 0, y);
        cost.slicePixels += rows * size[0];
        left -= rows * rowCost;
        this.#rows += rows;
        if (this.#rows % (size[1] * framebuffers.length) === 0) each.buffer.finish();
      }
    }
    return true;
  }

  /** Gives up the rest. A pass that is half drawn will be drawn again. */
  abandon(): void {
    if (this.#rows >= 0) this.passes[this.#index].lastDrawn = [];
    this.extent = 0;
    this.#rows = -1;
  }

  /** Returns whether a pass is to be drawn. `inStrips` says that it would not fit into this slice. */
  #start(each: RenderPass, inStrips: boolean): boolean {
    const { picture, values, extent } = this;
    const { type, stateful, once, discards, layer } = each.pass;
    const image = type === 'image';
    // A simulation waits for a new frame, but for the first one of a layer that has just been added.
    const waits = stateful && !once && !(layer && each.buffer.born === undefined);
    if (!image && extent < (waits ? FRAME : STATELESS)) return false;
    if (image) picture.open(each.size, this.#offscreen || inStrips);
    values.frame[0] = this.#number - (image ? 0 : (each.buffer.born ??= this.#number));
    each.enter();
    const draws = each.changed(true) || (image ? picture.blank : discards && !once);
    if (extent === FRAME) each.streak = draws ? each.streak + 1 : 0;
    if (!draws) return false;
    if (image) picture.start(discards);
    this.drewPicture = image;
    this.#rows = 0;
    return true;
  }
}

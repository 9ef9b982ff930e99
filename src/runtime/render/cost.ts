import type { Program } from '../gl/program.js';
import type { Timing } from '../gl/timing.js';

/** So few pixels are drawn on trust: they are no more than a probe would draw. */
export const TRUSTED_PIXELS = 4096;
/** What was learnt at one size holds for this many times the pixels. */
const TRUSTED_GROWTH = 16;
/** One quick strip may have been an easy part of the picture, so it lowers the estimate by this factor at most. */
const MAX_DROP = 8;
/** Beside other passes, a quick slice may say nothing about the strip at all. */
const MAX_SHARED_DROP = 1.5;
const PRECISE_MS = 4;
const LEAST_RATE = 1e-12;

/** What was last learnt of each program, which is the first guess for another pass that runs it. */
const known = new WeakMap<Program, Pick<PassCost, 'rate' | 'caution' | 'timedPixels'>>();

/** What is known of the GPU time that a pass takes. */
export class PassCost {
  /** Milliseconds a pixel. */
  rate = LEAST_RATE;
  /** The size, in pixels, at which that was found. */
  timedPixels = 0;
  /** A probe is rough, and times all passes together. Until a pass is timed itself it may be this many times dearer. */
  caution = 1;
  /** Pixels drawn in the slice of work that is being timed. */
  slicePixels = 0;

  constructor(private readonly program: Program) {
    Object.assign(this, known.get(program));
  }

  isKnownFor(pixels: number): boolean {
    return pixels <= this.timedPixels * TRUSTED_GROWTH;
  }

  /** `mostRate` is what it may be at worst. */
  set(rate: number, pixels: number, mostRate = rate): void {
    this.rate = Math.max(rate, LEAST_RATE);
    const caution = Math.max(1, mostRate / this.rate);
    this.timedPixels = Math.max(this.timedPixels, pixels);
    this.caution = caution;
    known.set(this.program, { rate: this.rate, caution, timedPixels: this.timedPixels });
  }
}

/** Corrects the rates of the passes in a slice. While timings are vague the rates halve, until one shows them too low. */
export function learn(passes: readonly { cost: PassCost; pixels: number }[], { least, most }: Timing): void {
  const drawn = passes.filter(({ cost }) => cost.slicePixels);
  const expected = drawn.reduce((sum, { cost }) => sum + cost.slicePixels * cost.rate * cost.caution, 0);
  const factor = (most - least < PRECISE_MS ? least : Math.min(Math.max(expected / 2, least), most)) / expected;
  for (const { cost, pixels } of drawn) {
    const floor = cost.slicePixels < pixels ? 1 / (drawn.length > 1 ? MAX_SHARED_DROP : MAX_DROP) : 0;
    cost.set(cost.rate * cost.caution * Math.max(factor, floor), pixels);
  }
}

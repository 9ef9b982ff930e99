import { afterTurn, noteForeground } from '../gl/queue.js';
import { isTiming } from '../gl/timing.js';

const FRAME_MS = 1000 / 60;
/** The GPU time that all elements together may be given at once. The page then still runs at 30 frames a second. */
export const FRAME_BUDGET_MS = 32;
/** The part of the GPU's time that the element under the pointer may have, when there is not enough for all. */
const HOVERED_SHARE = 0.7;
/** A gap between animation frames longer than this is late. It lets a display that runs at 30 Hz pass. */
const LATE_GAP_MS = 40;
/** This much late running, beyond the ordinary gaps, has the elements timed one by one. One stall has all timed at once. */
const LATE_SPELL_MS = 300;
const STALL_MS = 350;
/** A longer gap is no frame but a break: a dialog, a debugger or sleep. */
const BREAK_MS = 1000;

export interface Ticker {
  /** Milliseconds of the GPU's time that a frame takes, as far as that is known. */
  readonly cost: number;
  /** At full size its frames would take a good part of the GPU's time. */
  readonly costly: boolean;
  readonly hovered: boolean;
  tick(now: number): void;
  /** The time since the last tick is not to count. */
  skipBreak(): void;
}

const loops = new WeakMap<Window, Loop>();

/** A window's one animation loop. It asks for frames only while someone has something to draw, and shares them out. */
export class Loop {
  /** Frames have been late for a while, through anyone's fault. */
  late = false;
  /** When a frame last came very late. */
  stalledAt = 0;

  readonly #tickers = new Set<Ticker>();
  #request = 0;
  #now = NaN;
  #lateMs = 0;
  /** GPU time handed out in this tick, and the first ticker for which there was none left. */
  #spent = 0;
  #refused?: Ticker;
  /** The most GPU time for each 60th of a second that a ticker gets, and that the hovered one gets. */
  #allowance = Infinity;
  #hoveredAllowance = Infinity;

  private constructor(private readonly view: Window) {}

  static of(view: Window): Loop {
    const loop = loops.get(view) ?? new Loop(view);
    loops.set(view, loop);
    return loop;
  }

  add(ticker: Ticker): void {
    this.#tickers.add(ticker);
    this.#request ||= this.view.requestAnimationFrame(this.#onFrame);
  }

  delete(ticker: Ticker): void {
    if (!this.#tickers.delete(ticker) || this.#tickers.size) return;
    this.view.cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.#now = NaN;
  }

  /** The least time between a ticker's frames that leaves the others their share. */
  intervalFor({ cost, hovered }: Ticker): number {
    const allowance = hovered ? this.#hoveredAllowance : this.#allowance;
    return cost > allowance ? (FRAME_MS * cost) / allowance : 0;
  }

  /** The part of the GPU's time that a ticker could count on if all drew at full size. */
  shareFor(ticker: Ticker): number {
    const rivals = [...this.#tickers].filter((other) => other.costly && other !== ticker).length;
    return 1 / (rivals + 1);
  }

  /** Whether this tick has room for a ticker's frame. One that is refused comes first in the next. */
  hasRoomFor(ticker: Ticker): boolean {
    const room = !this.#spent || ticker.hovered || this.#spent + ticker.cost <= FRAME_BUDGET_MS;
    if (!room) this.#refused ??= ticker;
    return room;
  }

  spend(ms: number): void {
    this.#spent += ms;
  }

  readonly #onFrame = (now: number): void => {
    const gap = now - this.#now || 0;
    this.#lateMs = Math.max(0, Math.min(this.#lateMs + gap - (gap > LATE_GAP_MS ? 0 : LATE_GAP_MS), 2 * LATE_SPELL_MS));
    this.late = this.#lateMs > LATE_SPELL_MS;
    if (gap > STALL_MS) this.stalledAt = performance.now();
    if (gap > BREAK_MS) for (const ticker of this.#tickers) ticker.skipBreak();
    this.#now = now;
    const request = this.#request;
    if (isTiming()) afterTurn.add(this.#tickAll);
    else this.#tickAll();
    // Unless the loop has stopped meanwhile, or stopped and started again.
    if (this.#request === request) this.#request = this.view.requestAnimationFrame(this.#onFrame);
  };

  readonly #tickAll = (): void => {
    const tickers = this.#tickers;
    noteForeground();
    this.#spent = 0;
    this.#allowance = this.#hoveredAllowance = Infinity;
    if (tickers.size > 1) this.#shareOut();
    tickers.forEach(this.#tickOne);
    if (!this.#refused) return;
    for (const ticker of [...tickers]) {
      if (ticker === this.#refused) break;
      tickers.delete(ticker);
      tickers.add(ticker);
    }
    this.#refused = undefined;
  };

  readonly #tickOne = (ticker: Ticker): void => {
    // A ticker that has just started to time its work has the GPU to itself.
    if (isTiming() && ticker.cost <= FRAME_BUDGET_MS) this.#refused ??= ticker;
    else if (!isNaN(this.#now)) ticker.tick(this.#now);
  };

  /** Those that need less than an equal share get what they need, and the others divide the rest. */
  #shareOut(): void {
    let total = 0;
    for (const { cost } of this.#tickers) total += cost;
    if (total <= FRAME_BUDGET_MS) return;
    const hovered = [...this.#tickers].find((ticker) => ticker.hovered);
    const costs = [...this.#tickers].filter((ticker) => ticker !== hovered).map(({ cost }) => cost);
    const hoveredCost = hovered?.cost ?? 0;
    this.#hoveredAllowance = Math.max(HOVERED_SHARE * FRAME_MS, FRAME_MS - (total - hoveredCost));
    let left = FRAME_MS - Math.min(hoveredCost, this.#hoveredAllowance);
    costs.sort((a, b) => b - a);
    while (costs.length > 1 && costs[costs.length - 1] < left / costs.length) left -= costs.pop() ?? 0;
    this.#allowance = left / costs.length;
  }
}

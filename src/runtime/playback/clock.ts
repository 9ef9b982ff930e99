import type { Values } from '../render/values.js';

/** `iTimeDelta` on frame 0, and on the first frame after a break. */
export const FIRST_DELTA = 1 / 60;
const FRAME_RATE_PERIOD_MS = 500;
/** Timestamps of animation frames jitter by about this much. */
const JITTER_MS = 2;

/** Counts frames and time, in doubles, and writes the uniforms that tell of them. */
export class Clock {
  /** Frames drawn since the start. */
  frames = 0;
  /** `iTime` of the last frame, before any wrapping. */
  time = 0;

  /** NaN at rest. */
  #lastTick = NaN;
  #lastDue = -Infinity;
  #rateSince = 0;
  #rateFrames = 0;
  readonly #date = new Date();

  constructor(private readonly values: Values) {}

  reset(): void {
    this.frames = this.time = 0;
    this.rest();
  }

  /** Time stands still from now until the next tick. */
  rest(): void {
    this.#lastTick = NaN;
    this.#lastDue = -Infinity;
  }

  /** Whether `interval` milliseconds have passed since the last frame was due. If so, this frame is counted. */
  isDue(now: number, interval: number): boolean {
    const due = this.#lastDue + interval;
    if (now < due - JITTER_MS) return false;
    this.#lastDue = now - due > interval ? now : due;
    return true;
  }

  /** Seconds since the last tick. */
  tick(now: number): number {
    const last = this.#lastTick;
    const elapsed = now - this.#rateSince;
    this.#lastTick = now;
    this.#rateFrames++;
    if (isNaN(last) || elapsed > FRAME_RATE_PERIOD_MS) {
      if (!isNaN(last)) this.values.frameRate[0] = (this.#rateFrames * 1000) / elapsed;
      this.#rateSince = now;
      this.#rateFrames = 0;
    }
    return isNaN(last) ? FIRST_DELTA : (now - last) / 1000;
  }

  /** Moves on to the next frame. */
  advance(delta: number): void {
    const first = !this.frames++;
    this.values.delta[0] = first ? FIRST_DELTA : delta;
    if (!first) this.time += delta;
  }

  /** `period` is where `iTime` starts again from 0. */
  publish(period: number, withDate: boolean): void {
    const { time, date } = this.values;
    const now = this.#date;
    time[0] = period < Infinity ? this.time - period * Math.floor(this.time / period) : this.time;
    if (!withDate) return;
    now.setTime(Date.now());
    date[0] = now.getFullYear();
    date[1] = now.getMonth();
    date[2] = now.getDate();
    date[3] = now.getHours() * 3600 + now.getMinutes() * 60 + now.getSeconds() + now.getMilliseconds() / 1000;
  }
}

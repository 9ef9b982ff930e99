/** Plays a Sound pass in step with `iTime`, and shows it to the channels that read it. */
import { type InputContext, SAMPLE_RATE, type SoundInput } from '../input.js';
import { AudioTexture } from './audio-texture.js';
import { BLOCK_SAMPLES, Blocks, FULL_SCALE, SOUND_WRAPPER } from './blocks.js';
import { AHEAD_SECONDS, BLOCK_SECONDS, Queue } from './queue.js';
import { Speaker } from './speaker.js';
import { WINDOW } from './spectrum.js';

/** Playback has a timer of its own, since frames may be few and far between. */
const PUMP_MS = 25;
/** Sound this far from the picture jumps to it. Viewers notice about a tenth of a second. */
const MAX_DRIFT_SECONDS = 0.08;
/** One late frame is not drift, so it must last this many. */
const DRIFT_FRAMES = 4;
/** Further than any late frame explains. */
const JUMP_SECONDS = 1;
/** A slider, or a video in a channel, changes the pass on every frame. Rendering follows no more often than this. */
const REFRESH_MS = 150;

class SoundPass extends AudioTexture implements SoundInput {
  readonly wrapper = SOUND_WRAPPER;
  readonly consent: Speaker;
  sampled = false;
  time = 0;

  readonly #blocks: Blocks;
  #queue?: Queue;
  #timer?: number;
  #speed = 1;
  #playing = false;
  #drifting = 0;
  /** The time that the texture shows, if it is of the current program. */
  #shown?: number;
  /** Blocks are kept that an older program rendered. */
  #outdated = false;
  #refreshedAt = -Infinity;

  constructor(context: InputContext, wake: () => void) {
    super(context);
    this.#blocks = new Blocks(this.gpu, this.signal);
    this.consent = new Speaker(this.signal, () => {
      this.#silence();
      if (this.consent.output) wake();
    });
  }

  get live(): boolean {
    return this.sampled || this.consent.active;
  }

  get awaited(): boolean {
    return this.sampled && this.#blocks.pending;
  }

  attach(bind: (firstSample: number) => void): void {
    this.#blocks.bind = bind;
    this.#outdated = true;
    this.#refresh();
  }

  update(time: number): void {
    this.time = time;
    this.#refresh();
    this.#follow();
  }

  prefetch(): boolean {
    if (!this.sampled || this.time === this.#shown) return false;
    const first = Math.round(this.time * SAMPLE_RATE);
    return [first, first + WINDOW - 1]
      .map((at) => this.#blocks.poll(Math.floor(at / BLOCK_SAMPLES)))
      .includes(undefined);
  }

  /** The window starts at `iTime`, so that frame 0 and a paused picture show sound too. */
  show(): void {
    const { time, samples } = this;
    const first = Math.round(time * SAMPLE_RATE);
    const index = Math.floor(first / BLOCK_SAMPLES);
    this.#blocks.keepOnly(index - 1, index + 2 + Math.ceil((AHEAD_SECONDS * Math.abs(this.#speed)) / BLOCK_SECONDS));
    if (!this.sampled || time === this.#shown) return;
    for (let i = 0, next = index, at = first - index * BLOCK_SAMPLES; i < WINDOW; at = 0) {
      const block = this.#blocks.read(next++);
      for (; i < WINDOW && at < BLOCK_SAMPLES; at++)
        samples[i++] = (block[at * 2] + block[at * 2 + 1]) / 2 / FULL_SCALE;
    }
    this.showSamples(time - (this.#shown ?? -Infinity));
    this.#shown = time;
    if (this.#playing) for (const ahead of [1, 2]) this.#blocks.poll(index + ahead);
  }

  setPlaying(playing: boolean, speed: number): void {
    if (speed !== this.#speed) this.#silence();
    this.#speed = speed;
    this.#playing = playing;
    this.consent.setPlaying(playing && speed > 0);
  }

  seek(time: number): void {
    this.time = time;
    this.#shown = undefined;
    this.#silence();
  }

  #refresh(): void {
    if (!this.#outdated || (this.#queue && performance.now() - this.#refreshedAt < REFRESH_MS)) return;
    this.#refreshedAt = performance.now();
    this.#blocks.clear();
    this.#queue?.outdate();
    this.#outdated = false;
    this.#shown = undefined;
  }

  /** Starts playback at the frame's time, or starts it again there if it has strayed. */
  #follow(): void {
    const { output } = this.consent;
    if (!output) return;
    const drift = this.#queue ? Math.abs(this.#queue.time - this.time) / this.#speed : Infinity;
    this.#drifting = drift > MAX_DRIFT_SECONDS ? this.#drifting + 1 : 0;
    if (drift < JUMP_SECONDS && this.#drifting < DRIFT_FRAMES) return;
    this.#silence();
    const queue = (this.#queue = new Queue(output, this.time, this.#speed));
    this.#timer = setInterval(() => {
      this.#refresh();
      queue.fill(this.#blocks);
    }, PUMP_MS);
    queue.fill(this.#blocks);
  }

  #silence(): void {
    clearInterval(this.#timer);
    this.#queue?.stop();
    this.#queue = undefined;
    this.#drifting = 0;
  }
}

/** Playback starts with a frame, which `wake` asks for. */
export const openSound = (context: InputContext, wake: () => void): SoundInput => new SoundPass(context, wake);

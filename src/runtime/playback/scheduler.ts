import { type ShaderError, toShaderError } from '../errors.js';
import { Gpu } from '../gl/gpu.js';
import type { Size } from '../pipeline/pipeline.js';
import { checkBudget } from '../recovery/budget.js';
import type { LossCounter } from '../recovery/losses.js';
import { FRAME, IMAGE, STATELESS } from '../render/scene.js';
import { Governor } from './governor.js';
import { startTicking, stopTicking } from './loop.js';
import { Pacer } from './pacer.js';
import type { Playback } from './playback.js';

export interface PlaySettings {
  paused: boolean;
  speed: number;
  maxFps: number;
  /** `iTime` starts again from 0 after this many seconds. */
  timeWrap: number;
  /** May draw smaller while frames are slow. */
  adaptive: boolean;
}

export interface SchedulerHost {
  /** The full drawing size, as far as the device allows. */
  size(gpu: Gpu): Size;
  /** Something was drawn: a new frame, a new picture, or both. */
  drawn(frame: boolean, picture: boolean): void;
  fail(error: ShaderError): void;
  /** Frames are too slow to go on. */
  tooSlow(): void;
}

/** Decides when a playback draws, how much of it, and how large. */
export class Scheduler {
  settings: PlaySettings = { paused: true, speed: 1, maxFps: Infinity, timeWrap: Infinity, adaptive: false };
  visible = false;
  /** A draw has failed. Nothing more is tried until an edit or a resize. */
  failed = false;

  readonly #governor = new Governor();
  /** How much must be drawn again before the picture is right; 0 when it is. */
  #stale = 0;
  /** The next draw is to be timed, into `#cost`. */
  #measuring = false;
  #cost = 0;

  constructor(
    private readonly playback: Playback,
    private readonly losses: LossCounter,
    private readonly host: SchedulerHost,
  ) {}

  get playing(): boolean {
    return this.visible && !this.settings.paused && !this.failed && !!this.playback.scene;
  }

  /** Draws a new scene: frame 0, or after an edit what has changed. Throws if it cannot be drawn. */
  start(): void {
    const { clock, scene } = this.playback;
    const first = !clock.frames;
    const started = performance.now();
    this.failed = false;
    this.#draw(first ? FRAME : STATELESS, 0);
    this.sync();
    // It may be too early to know that it is in view.
    if (first && !this.settings.paused && scene?.animated) {
      this.#governor.rest(started);
      Pacer.of(scene.gpu).drawn(true);
    }
  }

  /** Something that the shader may read has changed, so that this much must be drawn again. */
  wake(extent: number): void {
    this.#stale = Math.max(this.#stale, extent);
    if (this.visible && this.playback.scene && !this.failed) startTicking(this);
  }

  /** Starts or stops whatever depends on playing and being in view. */
  sync(): void {
    const { playing, settings } = this;
    const { scene } = this.playback;
    if (!settings.adaptive && this.#governor.quality < 1) {
      this.#governor.quality = 1;
      this.#stale = STATELESS;
    }
    for (const input of this.playback.inputs) input.setPlaying?.(playing, settings.speed);
    if (!playing) this.#rest();
    if (scene && (this.#stale || (playing && scene.animated))) this.wake(0);
  }

  /** Brings the picture up to date now, in view or not. */
  flush(): void {
    if (this.#stale) this.#tryDraw(this.#stale, 0);
  }

  step(frames: number, delta: number): void {
    for (let i = 0; i < frames && this.playback.scene && !this.failed; i++) this.#tryDraw(FRAME, delta);
    this.playback.clock.rest();
    this.#governor.rest();
  }

  tick(now: number): boolean {
    const { scene, clock } = this.playback;
    const { speed, maxFps, adaptive } = this.settings;
    const governor = this.#governor;
    if (!scene || !this.playing) {
      this.flush();
      return this.playing || (this.visible && !this.failed && !!this.playback.transition);
    }
    const pacer = Pacer.of(scene.gpu);
    if (!pacer.mayDraw(now) || !clock.isDue(now, maxFps)) return true;

    const shrinkable = adaptive && scene.shrinkable;
    const measure = (this.#measuring = governor.wantsMeasure(maxFps, shrinkable));
    this.#tryDraw(FRAME, clock.tick(now) * speed);
    // A listener for the frame may have paused or removed the element.
    if (this.playing && (this.#stale || scene.animated)) {
      if (measure && governor.judge(this.#cost, shrinkable, scene.keepsBufferSize)) this.host.tooSlow();
      else pacer.drawn(governor.slow);
      return true;
    }
    this.#rest();
    return false;
  }

  #rest(): void {
    stopTicking(this);
    this.playback.clock.rest();
    this.#governor.rest();
  }

  #tryDraw(extent: number, delta: number): void {
    if (this.failed) return;
    try {
      this.#draw(extent, delta);
    } catch (error) {
      this.sync();
      this.host.fail(toShaderError(error));
    }
  }

  #draw(extent: number, delta: number): void {
    const { playback, losses } = this;
    const { scene } = playback;
    if (!scene || scene.gpu.life.aborted) return;
    const { gpu } = scene;
    const bytes = Gpu.bytes;
    let picture = false;
    try {
      this.#stale = 0;
      const started = this.#measuring && scene.finish();
      picture = playback.draw(extent, delta, this.host.size(gpu), this.#governor.quality, this.settings.timeWrap);
      // A transition goes on by the wall clock, paused or not.
      if (playback.transition) this.#stale ||= IMAGE;
      if (started || losses.count) this.#cost = scene.finish() - Number(started);
      this.#measuring = false;
    } catch (error) {
      // The loss of the context is dealt with when its event arrives.
      if (!gpu.lost) {
        this.failed = true;
        throw error;
      }
    }
    if (losses.count) losses.afterFrame(gpu);
    if (Gpu.bytes > bytes) checkBudget();
    this.host.drawn(extent === FRAME, picture);
  }
}

import { type ShaderError, toShaderError } from '../errors.js';
import { isUrgent } from '../gl/caught-up.js';
import type { Gpu } from '../gl/gpu.js';
import { isTiming } from '../gl/timing.js';
import type { Size } from '../pipeline/pipeline.js';
import { checkChange } from '../recovery/budget.js';
import type { LossCounter } from '../recovery/losses.js';
import { FRAME, IMAGE, STATELESS } from '../render/frame.js';
import type { Scene } from '../render/scene.js';
import { COSTLY_MS, Governor } from './governor.js';
import { FRAME_BUDGET_MS, Loop, type Ticker } from './loop.js';
import { Pacer } from './pacer.js';
import type { PageState } from './page-state.js';
import { Painter } from './painter.js';
import type { Playback } from './playback.js';

export interface SchedulerHost {
  /** The full drawing size, as far as the device allows. */
  size(gpu: Gpu): Size;
  /** Something was drawn: a new frame, a new picture, or both. */
  drawn(frame: boolean, picture: boolean): void;
  fail(error: ShaderError): void;
  /** Frames are too slow to go on. */
  tooSlow(): void;
}

interface Settlers {
  resolve(drawn: boolean): void;
  reject(error: unknown): void;
}

/** A picture that was drawn small and has rested this long is drawn again at full size. */
const SHARPEN_AFTER_MS = 200;

/** Decides when a playback draws, and how much of it. */
export class Scheduler implements Ticker {
  cost = 0;
  /** A draw has failed. Nothing more is tried until an edit or a resize. */
  failed = false;

  readonly #governor: Governor;
  readonly #painter: Painter;
  #loop?: Loop;
  /** How much must be drawn again before the picture is right; 0 when it is, and FRAME when frame 0 is due. */
  #stale = 0;
  #sharpening?: ReturnType<typeof setTimeout>;
  #starting?: Settlers;

  constructor(
    private readonly playback: Playback,
    private readonly page: PageState,
    private readonly losses: LossCounter,
    private readonly host: SchedulerHost,
  ) {
    this.#governor = new Governor(page);
    this.#painter = new Painter(playback, losses, {
      priority: () => (page.hovered ? 'first' : page.visible ? 'normal' : 'background'),
      timed: (scene, ms, last) => this.#judge(scene, ms, last),
      painted: (scene) => this.#show(scene),
      failed: (error) => this.#fail(error),
    });
  }

  get playing(): boolean {
    return this.page.visible && !this.page.settings.paused && !this.failed && !!this.playback.scene;
  }

  /** How much is due to be drawn again already. */
  get stale(): number {
    return this.#stale;
  }

  get costly(): boolean {
    return this.#governor.costly;
  }

  get hovered(): boolean {
    return this.page.hovered;
  }

  /** Draws a new scene: frame 0, or after an edit what has changed. Resolves as `Player.run` does. */
  start(): Promise<boolean> {
    return new Promise((resolve, reject) => {
      this.#starting = { resolve, reject };
      this.failed = false;
      this.#stale = this.playback.clock.frames ? STATELESS : FRAME;
      this.refresh();
      this.sync();
    });
  }

  /** Drops whatever is being drawn, ahead of a change to the scene. `drawn` is the answer to a `start` that waits. */
  interrupt(drawn?: boolean): void {
    this.#painter.cancel();
    if (this.playback.abandon()) this.#stale = this.playback.clock.frames ? STATELESS : FRAME;
    if (drawn !== undefined) this.#takeStarting()?.resolve(drawn);
  }

  /** Lets go of the playback for good. */
  stop(): void {
    this.interrupt(false);
    clearTimeout(this.#sharpening);
    this.#rest();
  }

  /** Something that the shader may read has changed, so that this much must be drawn again. */
  invalidate(extent: number): void {
    this.#stale = Math.max(this.#stale, extent);
  }

  /** As `invalidate`, and has it drawn on the next animation frame if it can be seen. */
  wake(extent: number): void {
    this.invalidate(extent);
    if (!this.page.visible || !this.playback.scene || this.failed) return;
    (this.#loop ??= Loop.of(this.page.view)).add(this);
  }

  /** Starts or stops whatever depends on playing, being in view and the window. */
  sync(): void {
    const { playing, page } = this;
    const { scene } = this.playback;
    for (const input of this.playback.inputs) input.setPlaying?.(playing, page.settings.speed);
    if (playing) this.#governor.gaveUp = false;
    if (!playing || this.#loop !== Loop.of(page.view)) this.#rest();
    if (!scene) return;
    if (scene.scale < 1 && !this.#governor.mayShrink(scene)) this.invalidate(STATELESS);
    if (!this.#painter.busy && (this.#stale || (playing && scene.animated))) this.wake(0);
  }

  /** Starts to bring the picture up to date, in view or not. A costly one follows in slices. */
  refresh(): void {
    const { scene } = this.playback;
    if (!scene || !this.#stale || this.#painter.busy) return;
    this.#draw(scene, this.#stale, 0, isTiming());
  }

  /** Brings the picture up to date now, whatever that costs. `fullSize` also undoes a smaller size. */
  flush(fullSize = false): void {
    const { scene, clock } = this.playback;
    if (!scene) return;
    this.#finish(scene);
    const whole = fullSize || clock.frames <= 1;
    if (scene.scale < 1 && (whole || !scene.animated)) this.invalidate(STATELESS);
    if (this.#stale) this.#drawNow(scene, this.#stale, 0, whole ? 1 : this.#governor.scaleFor(scene), Infinity);
  }

  step(frames: number, delta: number): void {
    const { playback } = this;
    if (!playback.scene || !(frames > 0)) return;
    this.#finish(playback.scene);
    if (!playback.clock.frames || (playback.clock.frames === 1 && playback.scene?.scale !== 1)) this.flush();
    for (let i = 0; i < frames && playback.scene && !this.failed; i++)
      this.#drawNow(playback.scene, FRAME, delta, 1, Infinity);
    playback.clock.rest();
  }

  reset(): void {
    this.interrupt();
    this.playback.rewind();
    const { scene } = this.playback;
    if (scene) this.#drawNow(scene, FRAME, 0, this.#governor.scaleFor(scene), FRAME_BUDGET_MS);
  }

  skipBreak(): void {
    this.playback.clock.rest();
  }

  tick(now: number): void {
    const { scene, clock } = this.playback;
    const { speed, maxFps } = this.page.settings;
    const loop = this.#loop;
    if (!scene || !loop || !this.playing || !clock.frames) {
      this.refresh();
      if (!this.playing && (!this.#stale || this.#painter.busy || this.failed)) this.#rest();
      return;
    }
    if (this.#painter.busy) return;
    const pacer = Pacer.of(scene.gpu);
    const interval = loop.intervalFor(this);
    const sliced = this.cost > FRAME_BUDGET_MS;
    if (!pacer.mayDraw(now) || !(sliced || loop.hasRoomFor(this))) return;
    if (!clock.isDue(now, Math.max(interval, 1000 / maxFps))) return;
    const governor = this.#governor;
    const stalled = governor.timedAt < Math.max(loop.stalledAt, pacer.stalledAt);
    const strained = loop.late || interval > 0 || scene.scale < 1;
    const due = strained && governor.isDue() && !scene.isTiny(this.host.size(scene.gpu));
    if (!sliced) loop.spend(this.cost);
    const timed = sliced || stalled || due || (strained && scene.awaitsSound);
    this.#draw(scene, FRAME, clock.tick(now) * speed, timed);
  }

  /** Draws without holding up the page. `timed` asks for slices even if the frame is thought to be cheap. */
  #draw(scene: Scene, extent: number, delta: number, timed: boolean): void {
    const { playback, host } = this;
    const scale = this.#governor.scaleFor(scene);
    // After a loss frames are waited for, so that the blame for the next one falls where it belongs.
    const careful = timed || this.losses.count || this.#isRisky(scene, host.size(scene.gpu), scale);
    if (this.failed) return;
    if (isUrgent()) return this.#drawNow(scene, extent, delta, scale, Infinity);
    if (!careful) return this.#drawNow(scene, extent, delta, this.#scaleToBegin(scene), FRAME_BUDGET_MS);
    const newFrame = extent === FRAME && playback.clock.frames;
    this.#painter.paintInSlices(scene, {
      size: () => host.size(scene.gpu),
      scale: () => this.#governor.scaleFor(scene),
      begin: () => {
        // It may have been paused while it waited for its turn.
        const wanted = newFrame && this.playing ? FRAME : this.#stale;
        if (wanted) this.#begin(scene, wanted, delta, this.#scaleToBegin(scene), true);
      },
    });
  }

  /** A new size takes calls that wait for all that the GPU has been given, and may cost more than is known. */
  #isRisky(scene: Scene, size: Size, scale: number): boolean {
    if (scene.isPreparedFor(size, scale)) return false;
    return !!scene.unmeasured(size, scale) || Math.max(this.cost, scene.estimate(size, scale, true)) > COSTLY_MS;
  }

  #scaleToBegin(scene: Scene): number {
    if (!this.playback.clock.frames) this.#governor.start(scene, this.host.size(scene.gpu));
    return this.#governor.scaleFor(scene);
  }

  #drawNow(scene: Scene, extent: number, delta: number, scale: number, budget: number): void {
    if (this.failed || scene.gpu.life.aborted) return;
    try {
      this.#begin(scene, extent, delta, scale, false);
      this.#painter.paint(scene, budget);
    } catch (error) {
      this.#fail(error);
    }
  }

  #finish(scene: Scene): void {
    this.#painter.cancel();
    try {
      if (scene.frame.extent) this.#painter.paint(scene, Infinity);
    } catch (error) {
      this.#fail(error);
    }
  }

  #begin(scene: Scene, extent: number, delta: number, scale: number, offscreen: boolean): void {
    this.#stale = 0;
    this.playback.begin(extent, delta, this.host.size(scene.gpu), scale, this.page.settings.timeWrap, offscreen);
  }

  #judge(scene: Scene, ms: number, last: boolean): void {
    if (scene.frame.extent < FRAME) return;
    const size = this.host.size(scene.gpu);
    const pixelRatio = size[0] / (this.playback.values.displayWidth || size[0]);
    if (last) this.#governor.judge(scene, size, Loop.of(this.page.view).shareFor(this), pixelRatio);
    if (this.playing && !this.#starting && this.#governor.givesUp(scene, size, ms)) this.host.tooSlow();
  }

  #show(scene: Scene): void {
    const { playback } = this;
    const { clock, transition } = playback;
    const { extent } = scene.frame;
    const scale = this.#governor.scaleFor(scene);
    const moves = !this.page.settings.paused && scene.animated;
    this.cost = scale === scene.scale ? scene.frameCost : scene.estimate(this.host.size(scene.gpu), scale);
    if (moves && extent === FRAME) Pacer.of(scene.gpu).drawn(clock.frames === 1 && scene.gpu.hasWork);
    this.cost += transition?.outgoing?.scene?.frameCost ?? 0;
    // A transition goes on by the wall clock, paused or not.
    if (transition) this.invalidate(IMAGE);
    const drewPicture = playback.end(moves && this.playing && (scale < 1 || this.cost > FRAME_BUDGET_MS));
    checkChange();
    const starting = this.#takeStarting();
    this.host.drawn(extent === FRAME, drewPicture);
    starting?.resolve(true);
    // A listener for the frame may have paused or removed the element.
    if (this.#painter.busy) return;
    if (this.#stale || (moves && this.playing)) return this.wake(0);
    this.#rest();
    if (scene.scale === 1 || this.#governor.gaveUp) return;
    clearTimeout(this.#sharpening);
    this.#sharpening = setTimeout(() => this.#sharpen(scene), SHARPEN_AFTER_MS);
  }

  #sharpen(scene: Scene): void {
    if (scene !== this.playback.scene || scene.scale === 1 || this.#loop || scene.animated) return;
    this.#governor.reset();
    this.invalidate(STATELESS);
    this.refresh();
  }

  #fail(error: unknown): void {
    const { scene } = this.playback;
    this.interrupt();
    // The loss of the context is dealt with when its event arrives.
    if (scene?.gpu.lost) return;
    const starting = this.#takeStarting();
    this.failed = true;
    this.sync();
    if (starting) starting.reject(error);
    else this.host.fail(toShaderError(error));
  }

  #takeStarting(): Settlers | undefined {
    const starting = this.#starting;
    this.#starting = undefined;
    return starting;
  }

  #rest(): void {
    this.#loop?.delete(this);
    this.#loop = undefined;
    this.playback.clock.rest();
    for (const each of this.playback.scene?.passes ?? []) each.streak = 0;
  }
}

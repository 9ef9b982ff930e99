import { contextLost, type ShaderError, toShaderError } from '../errors.js';
import { setUrgent } from '../gl/caught-up.js';
import type { Gpu } from '../gl/gpu.js';
import type { Consent } from '../input.js';
import { onAbort, SharedCache } from '../lifetime.js';
import { checkBuffers, limitCanvas } from '../pipeline/layout.js';
import type { Size } from '../pipeline/pipeline.js';
import { checkBudget, type MemoryUser, memoryUsers } from '../recovery/budget.js';
import { LossCounter, lostTooOften } from '../recovery/losses.js';
import { type BuilderHost, type BuiltScene, SceneBuilder, type SceneRequest } from '../render/builder.js';
import { IMAGE, STATELESS } from '../render/frame.js';
import type { Pixels } from '../render/picture.js';
import { warnOfUnfed } from '../render/unfed.js';
import { Values } from '../render/values.js';
import { Mouse, wholePixel } from './mouse.js';
import { Playback, type Transition } from './playback.js';
import { type Circumstances, type PlaySettings, Scheduler, type SchedulerHost } from './scheduler.js';

export type { BuiltScene, Pixels, PlaySettings, SceneRequest };
export { FIRST_DELTA } from './clock.js';

/** Compiles a transition on the context of the scene that it leads to. */
export type PrepareTransition = (gpu: Gpu) => Promise<Transition>;

export interface PlayerHost extends BuilderHost {
  /** Something was drawn: a new frame, a new picture, or both. */
  drawn(frame: boolean, picture: boolean): void;
  /** The scene has come or gone by itself. */
  changed(): void;
  /** Without an error: the failure is over, since a new size can be drawn. */
  fail(error?: ShaderError): void;
  /** Frames are too slow to go on. */
  tooSlow(): void;
}

/** The runtime as an element sees it: takes pipelines, settings and the pointer, and keeps a picture on the page. */
export class Player {
  readonly #builder: SceneBuilder;
  readonly #mouse = new Mouse();
  readonly #losses = new LossCounter();
  readonly #page: Circumstances = {
    settings: { paused: true, speed: 1, maxFps: Infinity, timeWrap: Infinity, adaptive: false },
    visible: false,
    hovered: false,
    view: window,
  };
  #playback = new Playback(new Values(), this.#mouse);
  #scheduler = this.#schedule(this.#playback);
  /** The drawing size asked for, and as far as the device allows. */
  #size: Size = [1, 1];
  #drawSize?: Size;
  #lastSeen = 0;
  #reviving?: Promise<void>;
  readonly #transitions = new WeakMap<BuiltScene, Transition>();
  #urgent = false;
  /** A scene is being swapped in, and will be drawn whatever is set meanwhile. */
  #swapping = false;

  constructor(
    private readonly host: PlayerHost,
    signal: AbortSignal,
  ) {
    const memory: MemoryUser = {
      lastSeen: () => (this.visible ? Infinity : this.#lastSeen),
      stateful: () => this.#playback.scene?.stateful,
      trim: () => {
        this.#scheduler.interrupt(true);
        this.#playback.scene?.trim();
        this.#scheduler.wake(STATELESS);
      },
      evict: () => this.#evict(),
      warn: (message) => host.warn(message),
    };
    this.#builder = new SceneBuilder(host, signal);
    memoryUsers.add(memory);
    onAbort(signal, () => {
      memoryUsers.delete(memory);
      this.setUrgent(false);
      this.#playback.request = undefined;
      this.#release(false);
    });
  }

  /** What is running, or was until it was lost or evicted. */
  get request(): SceneRequest | undefined {
    return this.#playback.request;
  }

  /** False before the first start, and while the scene is lost or evicted. */
  get hasScene(): boolean {
    return !!this.#playback.scene;
  }

  /** Whether the picture would move if it played. */
  get animated(): boolean {
    return !!this.#playback.scene?.animated;
  }

  get visible(): boolean {
    return this.#page.visible;
  }

  /** Frames drawn since the start. */
  get frame(): number {
    return this.#playback.clock.frames;
  }

  /** `iTime` of the last frame, before any wrapping. */
  get time(): number {
    return this.#playback.clock.time;
  }

  /** The inputs that wait for a visitor to press a button. */
  get consents(): Consent[] {
    return this.#playback.scene?.inputs.flatMap(({ consent }) => consent ?? []) ?? [];
  }

  /** The array is updated in place. */
  get iMouse(): readonly number[] {
    return this.#mouse.iMouse;
  }

  /** `iCanvasSize`. The array is updated in place. */
  get canvasSize(): readonly number[] {
    return this.#mouse.canvasSize;
  }

  /** The canvas that shows the picture. It may be replaced by another. */
  canvas(): HTMLCanvasElement | undefined {
    return this.#builder.surface?.canvas();
  }

  /** Whether a scene that is running, or on its way out, was built for a request with this signal. */
  uses(signal: AbortSignal): boolean {
    return [this.#playback, this.#playback.transition?.outgoing].some((each) => each?.request?.signal === signal);
  }

  /** Compiles a pipeline and opens its inputs, without disturbing the one that runs. Without `prepare` it comes as a cut. */
  async build(request: SceneRequest, prepare?: PrepareTransition): Promise<BuiltScene> {
    const playback = this.#playback;
    const afresh = request.fresh && request !== playback.request && (playback.request || playback.clock.frames);
    const getCache = (): SharedCache<unknown> => (request.fresh ? new SharedCache() : playback.cache);
    const values = afresh || prepare ? new Values() : playback.values;
    const built = await this.#builder.build(request, this.#size, values, getCache);
    if (prepare) this.#transitions.set(built, await prepare(built.scene.gpu));
    return built;
  }

  /**
   * Swaps in a built scene at once, calls `beforeDraw`, and draws: frame 0, or after an edit what has changed. Resolves
   * with true once that is on the canvas, or false if another scene came first. Rejects if it cannot be drawn; past a
   * limit, the scene before goes on.
   */
  async run(built: BuiltScene, beforeDraw?: () => void): Promise<boolean> {
    const { gpu } = built.scene;
    checkBuffers(built.plan, limitCanvas(this.#size, gpu), gpu.maxSize);
    this.#scheduler.interrupt(false);
    if (built.request !== this.request) this.#losses.count = 0;
    if (built.values !== this.#playback.values) this.#replacePlayback(built);
    else this.#playback.adopt(built);
    gpu.life.addEventListener('abort', () => this.#lose(gpu), { signal: built.life.signal });
    this.#drawSize = undefined;
    this.#lastSeen = performance.now();
    this.#losses.startRun();
    this.#swapping = true;
    try {
      beforeDraw?.();
    } finally {
      this.#swapping = false;
    }
    const drawn = await this.#scheduler.start();
    if (drawn) void warnOfUnfed(built, this.#page.view.document, (message) => this.host.warn(message));
    return drawn;
  }

  /** Builds a lost or evicted scene again. */
  revive(): Promise<void> | undefined {
    const { request } = this;
    if (this.hasScene || !request) return undefined;
    return (this.#reviving ??= this.#rebuild(request).finally(() => {
      this.#reviving = undefined;
      this.#sync();
    }));
  }

  configure(settings: PlaySettings, visible: boolean, size?: Size): void {
    const scheduler = this.#scheduler;
    const resized = size && `${size}` !== `${this.#size}`;
    const recovers = resized && scheduler.failed;
    const appeared = visible && !this.visible;
    if (this.visible) this.#lastSeen = performance.now();
    if (this.visible && !visible) checkBudget();
    if (resized || settings.timeWrap !== this.#page.settings.timeWrap) scheduler.invalidate(STATELESS);
    Object.assign(this.#page, { settings, visible });
    if (!visible) this.#playback.endTransition();
    if (resized) {
      this.#size = size;
      this.#drawSize = undefined;
      scheduler.failed = false;
    }
    // At once, so that the old picture is never seen stretched.
    if (appeared || recovers || (visible && resized)) scheduler.refresh();
    this.#sync();
    if (recovers && !scheduler.failed) this.host.fail();
  }

  /** Takes the element's width and its corner radii, clockwise from the top left, in CSS pixels. */
  setDisplay(width: number, cornerRadius: readonly number[] = this.#playback.values.cornerRadius): void {
    const { values } = this.#playback;
    if (width === values.displayWidth && cornerRadius.every((radius, i) => radius === values.cornerRadius[i])) return;
    values.cornerRadius.splice(0, 4, ...cornerRadius);
    values.setDisplayWidth(width);
    this.#wakeIfRead(STATELESS);
  }

  /** Takes the window whose animation frames are to be used. */
  setWindow(view: Window): void {
    if (view === this.#page.view) return;
    this.#page.view = view;
    this.#scheduler.sync();
  }

  /** The element under the pointer gets most of the GPU's time when there is not enough for all. */
  setHovered(hovered: boolean): void {
    this.#page.hovered = hovered;
  }

  /** While on, as for printing, pictures are full size and nothing on the page waits for a timer, a frame or a fence. */
  setUrgent(urgent: boolean): void {
    if (urgent === this.#urgent) return;
    setUrgent(this, (this.#urgent = urgent));
    if (urgent) this.#scheduler.flush(true);
  }

  /** Gives a custom uniform its components, or with none takes its value away. Draws again if that matters. */
  setUniform(name: string, components: readonly number[]): void {
    this.#playback.values.custom(name).splice(0, Infinity, ...components);
    this.#wakeIfRead(STATELESS);
  }

  getUniform(name: string): number[] | undefined {
    const value = this.#playback.values.custom(name);
    return value.length ? [...value] : undefined;
  }

  /** Positions are fractions of the canvas, from its bottom left. */
  pressPointer(position: Size, buttons: number): void {
    this.#mouse.press(position, buttons);
    this.#wakeIfRead(IMAGE);
  }

  /** `follow` has `iMouse.xy` go along. */
  movePointer(position: Size, buttons: number, follow: boolean): void {
    this.#mouse.move(position, buttons, follow);
    this.#wakeIfRead(IMAGE);
  }

  releasePointer(): void {
    this.#mouse.release();
    this.#wakeIfRead(IMAGE);
  }

  /** Turns fractions of the canvas into its whole pixels. */
  toPixels([x, y]: Size): Size {
    const [width, height] = this.#playback.values.canvasSize;
    return [wholePixel(x * width), wholePixel(y * height)];
  }

  /** An input has something new to show. Paused buffers are left alone. */
  inputChanged(): void {
    this.#scheduler.wake(IMAGE);
  }

  /** Brings the picture up to date now, in view or not. */
  flush(): void {
    this.#scheduler.flush();
  }

  step(frames: number, delta: number): void {
    this.#scheduler.step(frames, delta);
  }

  reset(): void {
    this.#scheduler.reset();
  }

  seek(time: number): void {
    this.#playback.seek(time);
    this.#scheduler.wake(STATELESS);
  }

  /** The picture as bytes, or a named buffer as floats, brought up to date first. */
  async readPixels(pass?: string): Promise<Pixels> {
    this.flush();
    const pixels = this.#playback.read(pass);
    if (!pixels) throw contextLost();
    return pixels;
  }

  #schedule(playback: Playback): Scheduler {
    const host: SchedulerHost = {
      size: (gpu) => this.#drawSize ?? this.#fitToDevice(gpu),
      drawn: (frame, picture) => {
        if (frame && playback.showsPress && this.#scheduler.playing) this.#wakeIfRead(IMAGE);
        this.host.drawn(frame, picture);
      },
      fail: (error) => this.host.fail(error),
      tooSlow: () => this.host.tooSlow(),
    };
    return new Scheduler(playback, this.#page, this.#losses, host);
  }

  /** Ends the running pipeline, or hands it to a transition, to make way for a new one. */
  #replacePlayback(built: BuiltScene): void {
    const [old, transition] = [this.#playback, this.#transitions.get(built)];
    built.values.inherit(old.values);
    this.#scheduler.stop();
    this.#playback = new Playback(built.values, this.#mouse);
    this.#playback.adopt(built);
    if (transition) transition.begin(old, this.#playback, !built.request.fresh);
    else old.release();
    this.#playback.transition = transition;
    if (!this.visible) this.#playback.endTransition();
    this.#scheduler = this.#schedule(this.#playback);
  }

  #fitToDevice(gpu: Gpu): Size {
    const [asked, size] = [this.#size, limitCanvas(this.#size, gpu)];
    this.#mouse.resize((this.#drawSize = size));
    if (size !== asked) {
      this.host.warn(`${asked.join('x')} is past this device's limit for a canvas: drawing at ${size.join('x')}.`);
    }
    return size;
  }

  #wakeIfRead(extent: number): void {
    if (!this.#swapping && this.#playback.outdated) this.#scheduler.wake(extent);
  }

  /** `drawn` is the answer to a `run` that still waits. */
  #release(drawn: boolean): void {
    this.#scheduler.interrupt(drawn);
    this.#playback.release();
    this.#scheduler.sync();
  }

  #sync(): void {
    this.#scheduler.sync();
    if (this.visible) void this.revive();
  }

  #lose(gpu: Gpu): void {
    const final = this.#losses.lose(gpu);
    if (final) this.#playback.request = undefined;
    this.#evict();
    if (final) this.host.fail(lostTooOften());
  }

  /** Frees the whole scene, until it is next in view or asked for. */
  #evict(): void {
    this.#release(true);
    if (!this.visible) this.#builder.surface?.shrink();
    this.#sync();
    this.host.changed();
  }

  async #rebuild(request: SceneRequest): Promise<void> {
    try {
      const built = await this.build(request);
      if (this.hasScene || this.request !== request) return built.life.abort();
      if (await this.run(built)) this.host.changed();
    } catch (error) {
      if (request.signal.aborted || this.request !== request) return;
      this.#playback.request = undefined;
      this.host.fail(toShaderError(error));
    }
  }
}

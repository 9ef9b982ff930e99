import { contextLost, type ShaderError, toShaderError } from '../errors.js';
import type { Gpu } from '../gl/gpu.js';
import type { Consent } from '../input.js';
import { onAbort, SharedCache } from '../lifetime.js';
import { checkBuffers, limitCanvas } from '../pipeline/layout.js';
import type { Size } from '../pipeline/pipeline.js';
import { checkBudget, type MemoryUser, memoryUsers } from '../recovery/budget.js';
import { LossCounter, lostTooOften } from '../recovery/losses.js';
import { type BuilderHost, type BuiltScene, SceneBuilder, type SceneRequest } from '../render/builder.js';
import { IMAGE, type Pixels, STATELESS } from '../render/scene.js';
import { Values } from '../render/values.js';
import { FIRST_DELTA } from './clock.js';
import { Mouse, wholePixel } from './mouse.js';
import { Playback, type Transition } from './playback.js';
import { type PlaySettings, Scheduler, type SchedulerHost } from './scheduler.js';

export type { BuiltScene, Pixels, PlaySettings, SceneRequest };
export { FIRST_DELTA };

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
  tooSlow?(): void;
  /** @deprecated */ hopeless?(): void;
}

/** The runtime as an element sees it: takes pipelines, settings and the pointer, and keeps a picture on the page. */
export class Player {
  readonly #builder: SceneBuilder;
  readonly #mouse = new Mouse();
  readonly #losses = new LossCounter();
  #playback = new Playback(new Values(), this.#mouse);
  #scheduler = this.#schedule(this.#playback);
  /** The drawing size asked for, and as far as the device allows. */
  #size: Size = [1, 1];
  #drawSize?: Size;
  #lastSeen = 0;
  #reviving?: Promise<void>;
  readonly #transitions = new WeakMap<BuiltScene, Transition>();

  constructor(
    private readonly host: PlayerHost,
    signal: AbortSignal,
  ) {
    const memory: MemoryUser = {
      lastSeen: () => (this.visible ? Infinity : this.#lastSeen),
      stateful: () => this.#playback.scene?.stateful,
      trim: () => {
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
      this.#playback.request = undefined;
      this.#playback.release();
      this.#scheduler.sync();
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
    return this.#scheduler.visible;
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
    const built = await this.#builder.build(
      request,
      this.#size,
      afresh || prepare ? new Values() : playback.values,
      getCache,
    );
    if (prepare) this.#transitions.set(built, await prepare(built.scene.gpu));
    return built;
  }

  /**
   * Swaps in a built scene at once, calls `beforeDraw`, and draws: frame 0, or after an edit what has changed. Resolves
   * with true once that is on the canvas, or false if another scene came first. Rejects if it cannot be drawn; past a
   * limit, the scene before goes on.
   */
  async run(built: BuiltScene, beforeDraw?: () => void): Promise<boolean> {
    this.start(built, beforeDraw);
    return true;
  }

  start(built: BuiltScene, beforeDraw?: () => void): void {
    const { gpu } = built.scene;
    checkBuffers(built.plan, limitCanvas(this.#size, gpu), gpu.maxSize);
    if (built.request !== this.request) this.#losses.count = 0;
    if (built.values !== this.#playback.values) this.#replacePlayback(built);
    else this.#playback.adopt(built);
    gpu.life.addEventListener('abort', () => this.#lose(gpu), { signal: built.life.signal });
    this.#drawSize = undefined;
    this.#lastSeen = performance.now();
    this.#losses.startRun();
    beforeDraw?.();
    this.#scheduler.start();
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
    if (resized || settings.timeWrap !== scheduler.settings.timeWrap) scheduler.wake(STATELESS);
    scheduler.settings = settings;
    scheduler.visible = visible;
    if (!visible) this.#playback.endTransition();
    if (resized) {
      this.#size = size;
      this.#drawSize = undefined;
      scheduler.failed = false;
    }
    // At once, so that the old picture is never seen stretched.
    if (appeared || recovers || (visible && resized)) scheduler.flush();
    this.#sync();
    if (recovers && !scheduler.failed) this.host.fail();
  }

  /** Takes the element's width and its corner radii, clockwise from the top left, in CSS pixels. */
  setDisplay(width: number, cornerRadius?: readonly number[]): void {
    const { values } = this.#playback;
    if (cornerRadius) values.cornerRadius.splice(0, 4, ...cornerRadius);
    values.setDisplayWidth(width);
    this.#wakeIfRead(STATELESS);
  }

  setWindow(view: Window): void {
    void view;
  }
  setHovered(hovered: boolean): void {
    void hovered;
  }
  setUrgent(urgent: boolean): void {
    void urgent;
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
    this.#playback.rewind();
    this.step(1, FIRST_DELTA);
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
        if (frame && this.#mouse.endFrame() && this.#scheduler.playing) this.#wakeIfRead(IMAGE);
        this.host.drawn(frame, picture);
      },
      fail: (error) => this.host.fail(error),
      tooSlow: () => (this.host.tooSlow ?? this.host.hopeless)?.(),
    };
    return new Scheduler(playback, this.#losses, host);
  }

  /** Ends the running pipeline, to make way for one with these values. */
  #replacePlayback(built: BuiltScene): void {
    const { settings, visible } = this.#scheduler;
    const [old, transition] = [this.#playback, this.#transitions.get(built)];
    built.values.inherit(old.values);
    this.#scheduler.visible = false;
    this.#scheduler.sync();
    this.#playback = new Playback(built.values, this.#mouse);
    this.#playback.adopt(built);
    if (transition) transition.begin(old, this.#playback, !built.request.fresh);
    else old.release();
    this.#playback.transition = transition;
    if (!visible) this.#playback.endTransition();
    this.#scheduler = Object.assign(this.#schedule(this.#playback), { settings, visible });
  }

  #fitToDevice(gpu: Gpu): Size {
    const [asked, size] = [this.#size, limitCanvas(this.#size, gpu)];
    this.#mouse.size = this.#drawSize = size;
    if (size !== asked) {
      this.host.warn(`${asked.join('x')} is past this device's limit for a canvas: drawing at ${size.join('x')}.`);
    }
    return size;
  }

  #wakeIfRead(extent: number): void {
    if (this.#playback.outdated) this.#scheduler.wake(extent);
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
    this.#playback.release();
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

  // The old members, until the elements have switched.
  /* eslint-disable */
  get values() {
    return this.#playback.values;
  }
  get clock() {
    return this.#playback.clock;
  }
  get scene() {
    return this.#playback.scene;
  }
  get mouse() {
    return this.#mouse;
  }
  get size() {
    return this.#size;
  }
  get keeper() {
    const p = this;
    return {
      get surface() {
        return p.#builder.surface;
      },
      get order() {
        return p.request;
      },
      get scene() {
        return p.scene;
      },
      build: async (order: SceneRequest, _: Size) => Object.assign(await p.build(order), { order }),
    };
  }
  wake(): void {
    this.inputChanged();
  }
  wakeIfRead(extent = IMAGE): void {
    this.#wakeIfRead(extent);
  }
}

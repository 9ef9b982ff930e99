import { type ShaderError, toShaderError } from '../errors.js';
import type { Gpu } from '../gl/gpu.js';
import { onAbort, SharedCache } from '../lifetime.js';
import { checkBuffers, limitCanvas } from '../pipeline/layout.js';
import type { Size } from '../pipeline/pipeline.js';
import { checkBudget, type MemoryUser, memoryUsers } from '../recovery/budget.js';
import { LossCounter, lostTooOften } from '../recovery/losses.js';
import { type BuilderHost, type BuiltScene, SceneBuilder, type SceneRequest } from '../render/builder.js';
import { IMAGE, STATELESS } from '../render/frame.js';
import { warnOfUnfed } from '../render/unfed.js';
import { Values } from '../render/values.js';
import type { PageState, PlaySettings } from './page-state.js';
import type { Mouse } from './mouse.js';
import { Playback, type Transition } from './playback.js';
import { Scheduler, type SchedulerHost } from './scheduler.js';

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

/** Keeps a scene running for a player: builds it, swaps it in, and builds it again after a lost context or an eviction. */
export class SceneManager {
  playback: Playback;
  scheduler: Scheduler;

  readonly #builder: SceneBuilder;
  readonly #losses = new LossCounter();
  /** The drawing size asked for, and as far as the device allows. */
  #size: Size = [1, 1];
  #drawSize?: Size;
  #lastSeen = 0;
  #reviving?: Promise<void>;
  readonly #transitions = new WeakMap<BuiltScene, Transition>();
  /** A scene is being swapped in, and will be drawn whatever is set meanwhile. */
  #swapping = false;

  constructor(
    private readonly host: PlayerHost,
    private readonly page: PageState,
    private readonly mouse: Mouse,
    signal: AbortSignal,
  ) {
    const memory: MemoryUser = {
      lastSeen: () => (this.page.visible ? Infinity : this.#lastSeen),
      stateful: () => this.playback.scene?.stateful,
      trim: () => {
        this.scheduler.interrupt(true);
        this.playback.scene?.trim();
        this.scheduler.wake(STATELESS);
      },
      evict: () => this.#evict(),
      warn: (message) => host.warn(message),
    };
    this.playback = new Playback(new Values(), mouse);
    this.scheduler = this.#schedule(this.playback);
    this.#builder = new SceneBuilder(host, signal);
    memoryUsers.add(memory);
    onAbort(signal, () => {
      memoryUsers.delete(memory);
      this.playback.request = undefined;
      this.#release(false);
    });
  }

  canvas(): HTMLCanvasElement | undefined {
    return this.#builder.surface?.canvas();
  }

  warmUp(): void {
    // A failure comes up again in `build`.
    this.#builder.open(this.#size).catch(() => {});
  }

  async build(request: SceneRequest, prepare?: PrepareTransition): Promise<BuiltScene> {
    const playback = this.playback;
    const afresh = request.fresh && request !== playback.request && (playback.request || playback.clock.frames);
    const getCache = (): SharedCache<unknown> => (request.fresh ? new SharedCache() : playback.cache);
    const values = afresh || prepare ? new Values() : playback.values;
    const built = await this.#builder.build(request, this.#size, values, getCache);
    if (prepare) this.#transitions.set(built, await prepare(built.scene.gpu));
    return built;
  }

  async run(built: BuiltScene, beforeDraw?: () => void): Promise<boolean> {
    const { gpu } = built.scene;
    checkBuffers(built.plan, limitCanvas(this.#size, gpu), gpu.maxSize);
    this.scheduler.interrupt(false);
    if (built.request !== this.playback.request) this.#losses.count = 0;
    if (built.values !== this.playback.values) this.#replacePlayback(built);
    else this.playback.adopt(built);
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
    const drawn = await this.scheduler.start();
    if (drawn) void warnOfUnfed(built, this.page.view.document, (message) => this.host.warn(message));
    return drawn;
  }

  revive(): Promise<void> | undefined {
    const { request } = this.playback;
    if (this.playback.scene || !request) return undefined;
    return (this.#reviving ??= this.#rebuild(request).finally(() => {
      this.#reviving = undefined;
      this.#sync();
    }));
  }

  configure(settings: PlaySettings, visible: boolean, size?: Size): void {
    const scheduler = this.scheduler;
    const resized = size && `${size}` !== `${this.#size}`;
    const recovers = resized && scheduler.failed;
    const appeared = visible && !this.page.visible;
    if (this.page.visible) this.#lastSeen = performance.now();
    if (this.page.visible && !visible) checkBudget();
    if (resized || settings.timeWrap !== this.page.settings.timeWrap) scheduler.invalidate(STATELESS);
    Object.assign(this.page, { settings, visible });
    if (!visible) this.playback.endTransition();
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

  /** Has this much drawn again, if the shader reads something that has changed. */
  wakeIfRead(extent: number): void {
    if (this.#swapping) return;
    // Of many changes in a row, as when a look glides, only the first needs to be looked into.
    if (this.scheduler.stale >= extent || this.playback.outdated) this.scheduler.wake(extent);
  }

  #schedule(playback: Playback): Scheduler {
    const host: SchedulerHost = {
      size: (gpu) => this.#drawSize ?? this.#fitToDevice(gpu),
      drawn: (frame, picture) => {
        if (frame && playback.showsPress && this.scheduler.playing) this.wakeIfRead(IMAGE);
        this.host.drawn(frame, picture);
      },
      fail: (error) => this.host.fail(error),
      tooSlow: () => this.host.tooSlow(),
    };
    return new Scheduler(playback, this.page, this.#losses, host);
  }

  /** Ends the running pipeline, or hands it to a transition, to make way for a new one. */
  #replacePlayback(built: BuiltScene): void {
    const [old, transition] = [this.playback, this.#transitions.get(built)];
    built.values.inherit(old.values);
    this.scheduler.stop();
    this.playback = new Playback(built.values, this.mouse);
    this.playback.adopt(built);
    if (transition) transition.begin(old, this.playback, !built.request.fresh);
    else old.release();
    this.playback.transition = transition;
    if (!this.page.visible) this.playback.endTransition();
    this.scheduler = this.#schedule(this.playback);
  }

  #fitToDevice(gpu: Gpu): Size {
    const [asked, size] = [this.#size, limitCanvas(this.#size, gpu)];
    this.mouse.resize((this.#drawSize = size));
    if (size !== asked) {
      this.host.warn(`${asked.join('x')} is past this device's limit for a canvas: drawing at ${size.join('x')}.`);
    }
    return size;
  }

  /** `drawn` is the answer to a `run` that still waits. */
  #release(drawn: boolean): void {
    this.scheduler.interrupt(drawn);
    this.playback.release();
    this.scheduler.sync();
  }

  #sync(): void {
    this.scheduler.sync();
    if (this.page.visible) void this.revive();
  }

  #lose(gpu: Gpu): void {
    const final = this.#losses.lose(gpu);
    if (final) this.playback.request = undefined;
    this.#evict();
    if (final) this.host.fail(lostTooOften());
  }

  /** Frees the whole scene, until it is next in view or asked for. */
  #evict(): void {
    this.#release(true);
    if (!this.page.visible) this.#builder.surface?.shrink();
    this.#sync();
    this.host.changed();
  }

  async #rebuild(request: SceneRequest): Promise<void> {
    try {
      const built = await this.build(request);
      if (this.playback.scene || this.playback.request !== request) return built.life.abort();
      if (await this.run(built)) this.host.changed();
    } catch (error) {
      if (request.signal.aborted || this.playback.request !== request) return;
      this.playback.request = undefined;
      this.host.fail(toShaderError(error));
    }
  }
}

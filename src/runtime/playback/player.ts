import { Clock, FIRST_DELTA } from './clock.js';
import { contextLost, type ShaderError, toShaderError } from '../errors.js';
import { Governor } from './governor.js';
import { Gpu } from '../gl/gpu.js';
import {
  type BuiltScene,
  type Draft,
  Keeper,
  type KeeperHost,
  type Order,
  type SceneRequest,
} from '../recovery/keeper.js';
import { checkBuffers, limitCanvas } from '../pipeline/layout.js';
import { onAbort } from '../lifetime.js';
import { MEMORY_BUDGET_BYTES } from '../pipeline/limits.js';
import { startTicking, stopTicking } from './loop.js';
import type { Consent } from '../input.js';
import { Mouse, wholePixel } from './mouse.js';
import type { Size } from '../pipeline/pipeline.js';
import { FRAME, IMAGE, type Pixels, type Scene, STATELESS } from '../render/scene.js';
import { Values } from '../render/values.js';

export type { BuiltScene, Pixels, SceneRequest };
export { FIRST_DELTA };

export interface PlaySettings {
  paused: boolean;
  speed: number;
  maxFps: number;
  /** `iTime` starts again from 0 after this many seconds. */
  timeWrap: number;
  /** May draw smaller while frames are slow. */
  adaptive: boolean;
}

export interface PlayerHost extends KeeperHost {
  /** Something was drawn: a new frame, a new picture, or both. */
  drawn(frame: boolean, picture: boolean): void;
  /** The scene has come or gone by itself. */
  changed(): void;
  /** Without an error: the failure is over, since a new size can be drawn. */
  fail(error?: ShaderError): void;
  /** Frames are too slow to go on. */
  tooSlow?(): void;
  /** @deprecated Use `tooSlow`. */
  hopeless?(): void;
}

/** A run of this many frames, or this long, after a lost context shows that the shader was not the cause. */
const GOOD_RUN_FRAMES = 30;
const GOOD_RUN_MS = 30000;

const players = new Set<Player>();

function checkBudget(): void {
  if (Gpu.bytes <= MEMORY_BUDGET_BYTES) return;
  // Without the chunk the memory merely stays in use.
  import('../recovery/budget.js').then(({ enforceBudget }) => enforceBudget(players)).catch(() => {});
}

/** Runs one element's pipeline in time: decides when to draw, and how much. */
export class Player {
  readonly values = new Values();
  readonly clock = new Clock(this.values);
  readonly mouse = new Mouse(this.values);
  readonly keeper: Keeper;
  visible = false;
  hovered = false;
  view?: Window;
  /** When it was last in view, or loaded. */
  lastSeen = 0;
  /** The drawing size asked for. */
  size: Size = [1, 1];

  #governor = new Governor();
  #settings: PlaySettings = { paused: true, speed: 1, maxFps: Infinity, timeWrap: Infinity, adaptive: false };
  /** `size` as far as the device allows. */
  #drawSize?: Size;
  /** How much must be drawn again before the picture is right; 0 when it is. */
  #stale = 0;
  /** A draw has failed. Nothing more is tried until an edit or a resize. */
  #halted = false;
  #reviving?: Promise<void>;
  /** The next draw is to be timed, into `#cost`. */
  #measuring = false;
  #cost = 0;
  #runSince = 0;
  #runFrames = 0;

  constructor(
    readonly host: PlayerHost,
    signal: AbortSignal,
  ) {
    this.keeper = new Keeper(host, this.values, signal, (error) => {
      this.evict();
      if (error) host.fail(error);
    });
    players.add(this);
    onAbort(signal, () => {
      players.delete(this);
      this.keeper.order = undefined;
      this.keeper.release();
      this.#rest();
    });
  }

  get scene(): Scene | undefined {
    return this.keeper.scene;
  }

  /** What is running, or was until it was lost or evicted. */
  get request(): SceneRequest | undefined {
    return this.keeper.order;
  }

  /** False before the first start, and while the scene is lost or evicted. */
  get hasScene(): boolean {
    return !!this.scene;
  }

  /** Whether the picture would move if it played. */
  get animated(): boolean {
    return !!this.scene?.restless;
  }

  /** Frames drawn since the start. */
  get frame(): number {
    return this.clock.frames;
  }

  /** `iTime` of the last frame, before any wrapping. */
  get time(): number {
    return this.clock.time;
  }

  /** The inputs that wait for a visitor to press a button. */
  get consents(): Consent[] {
    return this.scene?.inputs.flatMap(({ consent }) => consent ?? []) ?? [];
  }

  /** `iMouse`. The array is updated in place. */
  get iMouse(): readonly number[] {
    return this.values.mouse;
  }

  /** The canvas that shows the picture. It may be replaced by another. */
  canvas(): HTMLCanvasElement | undefined {
    return this.keeper.surface?.canvas();
  }

  /** Compiles a pipeline and opens its inputs, without disturbing the one that runs. */
  build(request: SceneRequest): Promise<BuiltScene> {
    return this.keeper.build(request, this.size);
  }

  /** As `start`, but resolves with true once the first picture is drawn, or false if another scene came first. */
  async run(built: BuiltScene, beforeDraw?: () => void): Promise<boolean> {
    this.start(built, beforeDraw);
    return true;
  }

  /** Takes the element's width and its corner radii, clockwise from the top left, in CSS pixels. */
  setDisplay(width: number, cornerRadius: readonly number[] = this.values.cornerRadius): void {
    if (width === this.values.displayWidth && `${cornerRadius}` === `${this.values.cornerRadius}`) return;
    this.values.displayWidth = width;
    this.values.cornerRadius.splice(0, 4, ...cornerRadius);
    this.wake(STATELESS);
  }

  /** Takes the window whose animation frames are to be used. */
  setWindow(view: Window): void {
    this.view = view;
  }

  /** An element under the pointer gets a larger share of the GPU. */
  setHovered(hovered: boolean): void {
    this.hovered = hovered;
  }

  /** Gives a custom uniform its components, or with none takes its value away. Draws again if that matters. */
  setUniform(name: string, components: readonly number[]): void {
    this.values.custom(name).splice(0, Infinity, ...components);
    this.wakeIfRead(STATELESS);
  }

  getUniform(name: string): number[] | undefined {
    const value = this.values.custom(name);
    return value.length ? [...value] : undefined;
  }

  /** Positions are fractions of the canvas, from its bottom left. */
  pressPointer(position: Size, buttons: number): void {
    this.mouse.press(position, buttons);
    this.wakeIfRead();
  }

  /** `follow` has `iMouse.xy` go along. */
  movePointer(position: Size, buttons: number, follow: boolean): void {
    this.mouse.move(position, buttons, follow);
    this.wakeIfRead();
  }

  releasePointer(): void {
    this.mouse.release();
    this.wakeIfRead();
  }

  /** Turns fractions of the canvas into its whole pixels. */
  toPixels([x, y]: Size): Size {
    const [width, height] = this.values.canvasSize;
    return [wholePixel(x * width), wholePixel(y * height)];
  }

  /** An input has something new to show. */
  inputChanged(): void {
    this.wake();
  }

  /** The picture as bytes, or a named buffer as floats, brought up to date first. There must be a scene. */
  async readPixels(pass?: string): Promise<Pixels> {
    this.flush();
    if (!this.scene) throw contextLost();
    return this.scene.read(pass);
  }

  /**
   * Swaps in a built scene, calls `beforeDraw`, and draws: frame 0, or after an edit what has changed. Throws if it
   * cannot be drawn; past a limit, the scene before goes on.
   */
  start(draft: Draft, beforeDraw?: () => void): void {
    const { scene, order, plan } = draft;
    const { keeper, clock } = this;
    checkBuffers(plan, limitCanvas(this.size, scene.gpu), scene.gpu.maxSize);
    const afresh = order.fresh && order !== keeper.order;
    const continues = keeper.commit(draft);
    if (clock.frames && !continues && (afresh || scene.stateful)) {
      clock.reset();
      scene.clear();
    }
    if (afresh) this.#governor = new Governor();
    if (!continues) for (const input of scene.inputs) if (clock.time) input.seek?.(clock.time);
    this.mouse.idle = order.pipeline.idleMouse ?? 0;
    this.#halted = false;
    this.#drawSize = undefined;
    this.lastSeen = this.#runSince = performance.now();
    this.#runFrames = 0;
    beforeDraw?.();
    const first = !clock.frames;
    this.#draw(first ? FRAME : STATELESS, 0);
    this.#sync();
    // It may be too early to know that it is in view.
    if (first && !this.#settings.paused && scene.restless) {
      this.#governor.rest(this.#runSince);
      scene.gpu.pacer.drawn(true);
    }
  }

  configure(settings: PlaySettings, visible: boolean, size?: Size): void {
    const resized = size && `${size}` !== `${this.size}`;
    const recovers = resized && this.#halted;
    const appeared = visible && !this.visible;
    if (this.visible) this.lastSeen = performance.now();
    if (this.visible && !visible) checkBudget();
    if (!settings.adaptive && this.#governor.quality < 1) {
      this.#governor.quality = 1;
      this.#stale = STATELESS;
    }
    if (settings.timeWrap !== this.#settings.timeWrap) this.#stale = STATELESS;
    this.#settings = settings;
    this.visible = visible;
    if (resized) {
      this.size = size;
      this.#drawSize = undefined;
      this.#stale = STATELESS;
      this.#halted = false;
    }
    // At once, so that the old picture is never seen stretched.
    if (appeared || recovers || (visible && resized)) this.flush();
    this.#sync();
    if (recovers && !this.#halted) this.host.fail();
  }

  /** Something that the shader may read has changed: by default an input, which leaves paused buffers alone. */
  wake(extent = IMAGE): void {
    this.#stale = Math.max(this.#stale, extent);
    if (this.visible && this.scene && !this.#halted) startTicking(this);
  }

  /** As `wake`, if the shader reads the uniform or the part of the mouse that has changed. */
  wakeIfRead(extent?: number): void {
    this.mouse.publish();
    if (this.scene?.outdated) this.wake(extent);
  }

  /** Brings the picture up to date now, in view or not. */
  flush(): void {
    if (this.#stale) this.#tryDraw(this.#stale, 0);
  }

  step(frames: number, delta: number): void {
    for (let i = 0; i < frames && this.scene && !this.#halted; i++) this.#tryDraw(FRAME, delta);
    this.clock.rest();
    this.#governor.rest();
  }

  reset(): void {
    this.clock.reset();
    this.scene?.clear();
    this.seek(0);
    this.step(1, FIRST_DELTA);
  }

  seek(time: number): void {
    this.clock.time = time;
    for (const input of this.scene?.inputs ?? []) input.seek?.(time);
    this.wake(STATELESS);
  }

  /** Frees the whole scene, until it is next in view or asked for. */
  evict(): void {
    this.keeper.release();
    if (!this.visible) this.keeper.surface?.shrink();
    this.#sync();
    this.host.changed();
  }

  /** Builds a lost or evicted scene again. */
  revive(): Promise<void> | undefined {
    const { keeper } = this;
    const { order } = keeper;
    if (this.scene || !order) return undefined;
    return (this.#reviving ??= this.#rebuild(order).finally(() => {
      this.#reviving = undefined;
      this.#sync();
    }));
  }

  tick(now: number): boolean {
    const { scene } = this;
    const { speed, maxFps, adaptive } = this.#settings;
    const governor = this.#governor;
    if (!scene || !this.#playing) {
      this.flush();
      return this.#playing;
    }
    if (!scene.gpu.pacer.mayDraw(now) || !this.clock.isDue(now, maxFps)) return true;

    const shrinkable = adaptive && scene.shrinkable;
    const measure = (this.#measuring = governor.wantsMeasure(maxFps, shrinkable));
    this.#tryDraw(FRAME, this.clock.tick(now) * speed);
    // A listener for the frame may have paused or removed the element.
    if (this.#playing && (this.#stale || scene.restless)) {
      if (measure && governor.judge(this.#cost, shrinkable, scene.rigid)) (this.host.tooSlow ?? this.host.hopeless)?.();
      else scene.gpu.pacer.drawn(governor.slow);
      return true;
    }
    this.#rest();
    return false;
  }

  get #playing(): boolean {
    return this.visible && !this.#settings.paused && !this.#halted && !!this.scene;
  }

  async #rebuild(order: Order): Promise<void> {
    try {
      const draft = await this.keeper.build(order, this.size);
      if (this.scene || this.keeper.order !== order) return draft.life.abort();
      this.start(draft);
      this.host.changed();
    } catch (error) {
      if (order.signal.aborted || this.keeper.order !== order) return;
      this.keeper.order = undefined;
      this.host.fail(toShaderError(error));
    }
  }

  /** Starts or stops whatever depends on playing and being in view. */
  #sync(): void {
    const { scene, visible } = this;
    const playing = this.#playing;
    for (const input of scene?.inputs ?? []) input.setPlaying?.(playing, this.#settings.speed);
    if (!playing) this.#rest();
    if (visible) void this.revive();
    if (scene && (this.#stale || (playing && scene.restless))) this.wake(0);
  }

  #rest(): void {
    stopTicking(this);
    this.clock.rest();
    this.#governor.rest();
  }

  #tryDraw(extent: number, delta: number): void {
    if (this.#halted) return;
    try {
      this.#draw(extent, delta);
    } catch (error) {
      this.#sync();
      this.host.fail(toShaderError(error));
    }
  }

  #draw(extent: number, delta: number): void {
    const { scene, clock, mouse, keeper } = this;
    if (!scene || scene.gpu.life.aborted) return;
    const { gpu } = scene;
    const bytes = Gpu.bytes;
    const frame = extent === FRAME;
    let picture = false;
    try {
      if (!this.#drawSize) {
        mouse.size = this.#drawSize = limitCanvas(this.size, gpu);
        if (this.#drawSize !== this.size) {
          this.host.warn(
            `${this.size.join('x')} is past this device's limit for a canvas: drawing at ${this.#drawSize.join('x')}.`,
          );
        }
      }
      scene.prepare(this.#drawSize, this.#governor.quality);
      if (frame) clock.advance(delta);
      clock.publish(this.#settings.timeWrap, scene.usesDate);
      mouse.publish();
      this.#stale = 0;
      const started = this.#measuring && scene.finish();
      picture = scene.draw(extent, clock.frames - 1);
      if (started) this.#cost = scene.finish() - started;
      this.#measuring = false;
    } catch (error) {
      // The loss of the context is dealt with when its event arrives.
      if (!gpu.gl.isContextLost()) {
        this.#halted = true;
        throw error;
      }
    }
    if (frame && mouse.endFrame() && this.#playing) this.wakeIfRead();
    if (keeper.losses) {
      keeper.checkFrame(scene);
      if (++this.#runFrames > GOOD_RUN_FRAMES || performance.now() - this.#runSince > GOOD_RUN_MS) keeper.losses = 0;
    }
    if (Gpu.bytes > bytes) checkBudget();
    this.host.drawn(frame, picture);
  }
}

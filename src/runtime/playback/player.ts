import { contextLost } from '../errors.js';
import { setUrgent } from '../gl/caught-up.js';
import type { Consent } from '../input.js';
import { onAbort } from '../lifetime.js';
import type { Size } from '../pipeline/pipeline.js';
import type { BuiltScene, SceneRequest } from '../render/builder.js';
import { IMAGE, STATELESS } from '../render/frame.js';
import type { Pixels } from '../render/picture.js';
import type { PageState, PlaySettings } from './page-state.js';
import { Mouse, wholePixel } from './mouse.js';
import type { Playback } from './playback.js';
import { type PlayerHost, type PrepareTransition, SceneManager } from './scene-manager.js';

export type { BuiltScene, Pixels, PlayerHost, PlaySettings, PrepareTransition, SceneRequest };
export { FIRST_DELTA } from './clock.js';

/** The runtime as an element sees it: takes pipelines, settings and the pointer, and keeps a picture on the page. */
export class Player {
  readonly #mouse = new Mouse();
  readonly #page: PageState = {
    settings: { paused: true, speed: 1, maxFps: Infinity, timeWrap: Infinity, adaptive: false },
    visible: false,
    hovered: false,
    view: window,
  };
  readonly #scenes: SceneManager;
  #urgent = false;

  constructor(host: PlayerHost, signal: AbortSignal) {
    this.#scenes = new SceneManager(host, this.#page, this.#mouse, signal);
    onAbort(signal, () => this.setUrgent(false));
  }

  get #playback(): Playback {
    return this.#scenes.playback;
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
    return !!this.#playback.scene?.movesByItself;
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
    return this.#scenes.canvas();
  }

  /** Whether a scene that is running, or on its way out, was built for a request with this signal. */
  uses(signal: AbortSignal): boolean {
    return [this.#playback, this.#playback.transition?.outgoing].some((each) => each?.request?.signal === signal);
  }

  /** Gets a context ready, so that doing so overlaps with downloading a pipeline. */
  warmUp(): void {
    this.#scenes.warmUp();
  }

  /** Compiles a pipeline and opens its inputs, without disturbing the one that runs. Without `prepare` it comes as a cut. */
  build(request: SceneRequest, prepare?: PrepareTransition): Promise<BuiltScene> {
    return this.#scenes.build(request, prepare);
  }

  /**
   * Swaps in a built scene at once, calls `beforeDraw`, and draws: frame 0, or after an edit what has changed. Resolves
   * with true once that is on the canvas, or false if another scene came first. Rejects if it cannot be drawn; past a
   * limit, the scene before goes on.
   */
  run(built: BuiltScene, beforeDraw?: () => void): Promise<boolean> {
    return this.#scenes.run(built, beforeDraw);
  }

  /** Builds a lost or evicted scene again. */
  revive(): Promise<void> | undefined {
    return this.#scenes.revive();
  }

  /** `size` is the drawing size. Without one, the last holds. */
  configure(settings: PlaySettings, visible: boolean, size?: Size): void {
    this.#scenes.configure(settings, visible, size);
  }

  /** Takes the element's width and its corner radii, clockwise from the top left, in CSS pixels. */
  setDisplay(width: number, cornerRadius: readonly number[] = this.#playback.values.cornerRadius): void {
    const { values } = this.#playback;
    if (width === values.displayWidth && cornerRadius.every((radius, i) => radius === values.cornerRadius[i])) return;
    values.cornerRadius.splice(0, 4, ...cornerRadius);
    values.setDisplayWidth(width);
    this.#scenes.wakeIfRead(STATELESS);
  }

  /** Takes the window whose animation frames are to be used. */
  setWindow(view: Window): void {
    if (view === this.#page.view) return;
    this.#page.view = view;
    this.#scenes.scheduler.sync();
  }

  /** The element under the pointer gets most of the GPU's time when there is not enough for all. */
  setHovered(hovered: boolean): void {
    this.#page.hovered = hovered;
  }

  /** While on, as for printing, pictures are full size and nothing on the page waits for a timer, a frame or a fence. */
  setUrgent(urgent: boolean): void {
    if (urgent === this.#urgent) return;
    setUrgent(this, (this.#urgent = urgent));
    if (urgent) this.#scenes.scheduler.flush(true);
  }

  /** Gives a custom uniform its components, or with none takes its value away. Draws again if that matters. */
  setUniform(name: string, components: readonly number[]): void {
    this.#playback.values.custom(name).splice(0, Infinity, ...components);
    this.#scenes.wakeIfRead(STATELESS);
  }

  /** Positions are fractions of the canvas, from its bottom left. */
  pressPointer(position: Size, buttons: number): void {
    this.#mouse.press(position, buttons);
    this.#scenes.wakeIfRead(IMAGE);
  }

  /** `follow` has `iMouse.xy` go along. */
  movePointer(position: Size, buttons: number, follow: boolean): void {
    this.#mouse.move(position, buttons, follow);
    this.#scenes.wakeIfRead(IMAGE);
  }

  releasePointer(): void {
    this.#mouse.release();
    this.#scenes.wakeIfRead(IMAGE);
  }

  /** Turns fractions of the canvas into its whole pixels. */
  toPixels([x, y]: Size): Size {
    const [width, height] = this.#playback.values.canvasSize;
    return [wholePixel(x * width), wholePixel(y * height)];
  }

  /** An input has something new to show. While paused, buffers without state follow it only with `redrawBuffers`. */
  inputChanged(redrawBuffers = false): void {
    this.#scenes.scheduler.wake(redrawBuffers ? STATELESS : IMAGE);
  }

  /** Brings the picture up to date now, in view or not. */
  flush(): void {
    this.#scenes.scheduler.flush();
  }

  step(frames: number, delta: number): void {
    this.#scenes.scheduler.step(frames, delta);
  }

  reset(): void {
    this.#scenes.scheduler.reset();
  }

  seek(time: number): void {
    this.#playback.seek(time);
    this.#scenes.scheduler.wake(STATELESS);
  }

  /** The picture as bytes, or a named buffer as floats, brought up to date first. */
  async readPixels(pass?: string): Promise<Pixels> {
    this.flush();
    const pixels = this.#playback.read(pass);
    if (!pixels) throw contextLost();
    return pixels;
  }
}

import { type PropertyDeclarations, type PropertyValues, ReactiveElement } from '@lit/reactive-element';
import { LEND_PICTURE, type PictureLender } from '../inputs/host.js';
import { FIRST_DELTA } from '../runtime/playback/clock.js';
import { ShaderError } from '../runtime/errors.js';
import type { Pipeline, UniformValue } from '../runtime/pipeline/pipeline.js';
import type { Player } from '../runtime/playback/player.js';
import type { Pixels, Scene } from '../runtime/render/scene.js';
import { FLAG, NUMBER, TEXT } from './markup/attributes.js';
import { ShaderWarningEvent } from './events.js';
import { sourceOf } from './load-queue.js';
import { Readiness } from './readiness.js';
import { Mount } from './mount.js';
import { type PointerMode, readSettings } from './markup/settings.js';
import type { Overrides } from './controllers/uniform-controller.js';
import { STYLES, View } from './view.js';

/** For a failure to load, which has had its event. */
const REPORTED = (): void => {};

/**
 * Runs a shader: a preset, a file, or the code, passes and channels inside it.
 *
 * @tag shader-canvas
 * @fires {ShaderReadyEvent} shader-ready - A new or edited shader has drawn its first picture.
 * @fires {ShaderErrorEvent} shader-error - It failed to load, compile or run. See `event.error`.
 * @fires {ShaderWarningEvent} shader-warning - It runs, but not quite as declared. See `event.message`.
 * @fires {ShaderProgressEvent} shader-progress - More of a file has arrived. See `event.url`, `loaded` and `total`.
 * @fires {ShaderFrameEvent} shader-frame - A frame has been drawn. Does not bubble.
 * @slot fallback - Shown where WebGL2 is missing.
 * @csspart canvas - The picture.
 * @csspart poster - The `poster` image.
 * @csspart error - The error message.
 * @csspart controls - The bar of controls.
 * @csspart buttons - Without `controls`, the bar that holds the buttons for sound, camera and microphone.
 * @csspart button - Every button.
 * @csspart play - The play and pause buttons.
 * @csspart held - The large play button, shown when the element has paused by itself.
 * @csspart restart - The restart button.
 * @csspart time - The time read-out.
 * @csspart sound - The button that turns sound on and off.
 * @csspart camera - The button that turns the camera on and off.
 * @csspart microphone - The button that turns the microphone on and off.
 * @csspart settings - The button that opens the panel of uniforms.
 * @csspart fullscreen - The full-screen button.
 * @csspart credit - The title and author.
 * @csspart uniforms - The panel of uniforms.
 * @csspart uniform - One row of that panel.
 * @csspart notice - A message for the visitor, such as why the camera was refused.
 * @csspart loading - The loading indicator.
 * @cssprop [--shader-canvas-background=#14141ad9] - Background of the controls.
 * @cssprop [--shader-canvas-color=#fff] - Colour of their text and icons.
 * @cssprop [--shader-canvas-accent=#9ec5ff] - Colour of sliders, switches and focus rings.
 * @cssprop [--shader-canvas-radius=12px] - Corner radius of the bar and the panel.
 * @cssprop [--shader-canvas-button-size=34px] - Width and height of a button. 44px on touch screens.
 * @cssprop --shader-canvas-font - Font of the controls, as the `font` shorthand.
 * @cssstate loading - The markup as it stands has not been drawn yet.
 * @cssstate playing - It has a shader and is not paused.
 * @cssstate error - `error` is set.
 */
export class ShaderCanvasElement extends ReactiveElement implements PictureLender {
  static override styles = STYLES;

  static override properties: PropertyDeclarations = {
    preset: TEXT,
    src: TEXT,
    shader: TEXT,
    mediaBase: { ...TEXT, attribute: 'media-base' },
    width: NUMBER,
    height: NUMBER,
    resolution: TEXT,
    maxPixelRatio: { ...NUMBER, attribute: 'max-pixel-ratio' },
    maxFps: { ...NUMBER, attribute: 'max-fps' },
    speed: NUMBER,
    timeWrap: { ...NUMBER, attribute: 'time-wrap' },
    quality: TEXT,
    paused: FLAG,
    loading: TEXT,
    controls: FLAG,
    poster: TEXT,
    alt: TEXT,
    transparent: FLAG,
    pointer: TEXT,
  };

  /** A registered pipeline. Wins over `src`, which wins over inline code. */
  preset: string | null = null;
  /** A GLSL file, Shadertoy JSON, or `#id` of an element whose text is either. */
  src: string | null = null;
  /** Id or title of one shader in a JSON bundle. Default: the first. */
  shader: string | null = null;
  /** URL of a folder holding the files that a Shadertoy export names as `/media/a/NAME`. */
  mediaBase: string | null = null;
  /** Display width in CSS pixels; with `height`, also the aspect ratio. Default: full width, 16:9. CSS wins. */
  width: number | null = null;
  /** Display height in CSS pixels. CSS wins. */
  height: number | null = null;
  /** `WxH`: a fixed drawing size, never adapted. Default: display size times pixel ratio. */
  resolution: string | null = null;
  /** The highest pixel ratio to draw at. */
  maxPixelRatio = 2;
  /** The most frames to draw a second. Default: the display's rate. */
  maxFps: number | null = null;
  /** Seconds of `iTime` for each real second. */
  speed = 1;
  /** `iTime` starts again from 0 after this many seconds, for pages that stay open until 32 bits get coarse. */
  timeWrap: number | null = null;
  /** `auto` lowers the drawing size while frames are slow; `full` never does. */
  quality: 'auto' | 'full' = 'auto';
  /** Shows frame 0 and waits. Follows `play()` and `pause()`. */
  paused = false;
  /** `lazy`: nothing is fetched or compiled until the element is near the viewport. `eager`: at once. */
  loading: 'lazy' | 'eager' = 'lazy';
  /** Shows play, restart, time, sound, full screen, uniform sliders and the author's credit. */
  controls = false;
  /** A picture shown until the first frame, and on failure. */
  poster: string | null = null;
  /** The accessible name. Default: the shader's title. Empty for decoration. */
  alt: string | null = null;
  /** The Image pass's alpha (straight) blends with the page. */
  transparent = false;
  /** `drag` is as Shadertoy; with `hover`, `iMouse.xy` also follows hover; `window` hears the whole page. */
  pointer: PointerMode = 'drag';

  readonly #internals = this.attachInternals();
  readonly #readiness = new Readiness();
  readonly #overrides: Overrides = new Map();
  readonly #warned = new Set<string>();
  #view?: View;
  #mount?: Mount;
  #life?: AbortController;
  /** A `currentTime` that was set before there was a clock. */
  #startTime = 0;

  /**
   * A promise for the markup as it stands. It resolves once frame 0 is drawn with all files loaded, and rejects with
   * the ShaderError. Reading it does not make a lazy element load.
   */
  get ready(): Promise<void> {
    this.#flush()?.loads.check();
    return this.#readiness.promise;
  }

  /** Why the markup as it stands does not run, or null. */
  get error(): ShaderError | null {
    return this.#mount?.error ?? null;
  }

  /** What is running, as plain data, with files fetched and includes expanded. */
  get pipeline(): Pipeline | null {
    return this.#mount?.pipeline ?? null;
  }

  /** Frames drawn since the start. */
  get frame(): number {
    return this.#mount?.player.clock.frames ?? 0;
  }

  /** `iTime` of the last frame, in double precision and before `time-wrap`. Can be set. */
  get currentTime(): number {
    return this.#mount?.player.clock.time ?? this.#startTime;
  }

  set currentTime(time: number) {
    if (!Number.isFinite(Number(time))) this.#warn(`currentTime = ${time} is ignored: it must be a number.`);
    else if (this.#mount) this.#mount.player.seek(Number(time));
    else this.#startTime = Number(time);
    this.#mount?.renderOverlay();
  }

  /** Starts the clock, even where the visitor prefers reduced motion. */
  play(): void {
    if (this.#mount) this.#mount.insisted = true;
    this.paused = false;
    this.#flush();
  }

  /** Stops the clock. */
  pause(): void {
    this.paused = true;
    this.#flush();
  }

  /** Clears the buffers and the clock, and draws frame 0. */
  reset(): void {
    this.#withScene((player) => player.reset()).catch(REPORTED);
  }

  /** Draws `frames` frames now, visible or not, advancing `iTime` by `dt` each. Before `ready`, it waits for that. */
  step(frames = 1, dt = FIRST_DELTA): void {
    this.#withScene((player) => player.step(frames, dt)).catch(REPORTED);
  }

  /** RGBA, bottom row first: bytes for the picture, floats for a named buffer. A cube's faces follow each other. */
  async readPixels(pass?: string): Promise<Pixels> {
    return await this.#withScene((_, scene) => scene.read(pass), true);
  }

  /** The current picture as an image file. */
  async toBlob(type?: string, quality?: number): Promise<Blob> {
    const blob = await this.#withScene(
      ({ keeper }) => new Promise<Blob | null>((done) => keeper.surface?.canvas().toBlob(done, type, quality)),
      true,
    );
    if (!blob) throw new ShaderError('limit', 'The browser could not encode the picture.');
    return blob;
  }

  /** Sets a uniform from the next frame on, with no recompile. It holds until `preset` or `src` changes. */
  setUniform(name: string, value: UniformValue): void {
    const source = this.pipeline ? sourceOf(this) : undefined;
    this.#overrides.set(name, { value: typeof value === 'object' ? Array.from(value) : value, source });
    this.#mount?.uniforms?.set(name);
  }

  /** A custom uniform's components as the shader gets them. A colour has four, sRGB from 0 to 1. */
  getUniform(name: string): number[] | undefined {
    const value = this.#mount?.player.values.custom(name);
    return value?.length ? [...value] : undefined;
  }

  /** @internal */
  async [LEND_PICTURE](signal: AbortSignal, onDraw: () => void): Promise<() => HTMLCanvasElement | undefined> {
    const { lend } = await import('./input-host.js');
    await this.updateComplete;
    if (this.#mount) lend(this.#mount, signal, onDraw);
    await this.#withScene(() => {}, true);
    return () => this.#mount?.player.keeper.surface?.canvas();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#mount) this.#readiness.renew();
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#mount?.update();
    // An element that is only being moved is back before this runs.
    setTimeout(() => {
      if (this.isConnected) return;
      this.#life?.abort();
      this.#mount = undefined;
      this.#internals.states?.clear();
      if (this.#readiness.pending)
        this.#readiness.settle(new ShaderError('aborted', 'The element was removed while loading.'));
    });
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.isConnected) return;
    if (changed.has('preset') || changed.has('src')) this.#warned.clear();
    const settings = readSettings(this, this.#warn);
    if (!this.#mount) {
      const host = {
        element: this,
        internals: this.#internals,
        view: (this.#view ??= new View(this.renderRoot as ShadowRoot)),
        readiness: this.#readiness,
        overrides: this.#overrides,
        warn: this.#warn,
      };
      this.#life = new AbortController();
      this.#mount = new Mount(host, settings, this.#life.signal);
      this.#mount.player.clock.time = this.#startTime;
      this.#startTime = 0;
    }
    this.#mount.configure(settings);
  }

  /** Applies property changes now rather than in a microtask. */
  #flush(): Mount | undefined {
    if (this.isUpdatePending && this.hasUpdated) this.performUpdate();
    return this.#mount;
  }

  /** Acts at once if a scene is running, else as soon as one is. `fresh` brings the picture up to date first. */
  async #withScene<T>(act: (player: Player, scene: Scene) => T, fresh?: boolean): Promise<T> {
    this.#flush()?.loads.check();
    if (!this.#mount?.player.scene) {
      if (!this.pipeline) await this.ready;
      await this.#mount?.player.revive();
    }
    const player = this.#mount?.player;
    if (!player?.scene) throw this.error ?? new ShaderError('aborted', 'The element is not on a page.');
    if (fresh) player.flush();
    return act(player, player.scene);
  }

  readonly #warn = (message: string): void => {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    console.warn(`<shader-canvas> ${message}`);
    this.dispatchEvent(new ShaderWarningEvent(message));
  };
}

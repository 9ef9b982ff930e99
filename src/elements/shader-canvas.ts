import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { readsContent } from '../formats/content.js';
import { LEND_PICTURE, type PictureLender } from '../inputs/host.js';
import { ShaderError } from '../runtime/errors.js';
import type { Pipeline, UniformValue } from '../runtime/pipeline/pipeline.js';
import { FIRST_DELTA, type Pixels, type Player } from '../runtime/playback/player.js';
import { connectControllers } from './controllers.js';
import { sourceOf } from './controllers/loading.js';
import { ShaderWarningEvent } from './events.js';
import { FLAG, NUMBER, TEXT } from './markup/attributes.js';
import { type PointerMode, readSettings, type Settings } from './markup/settings.js';
import { STYLES } from './styles.js';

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
 * @slot content - The picture or text that the shader works on. An `<img>`, `<picture>`, `<video>`, `<svg>` or heading needs no `slot`.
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
 * @csspart look - The row with the choice of looks.
 * @csspart colors - A row with a list of colours.
 * @csspart layer - The rows of one layer.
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
export class ShaderCanvasElement extends LitElement implements PictureLender {
  static override styles = STYLES;

  static override properties: PropertyDeclarations = {
    preset: TEXT,
    src: TEXT,
    look: TEXT,
    colors: TEXT,
    transition: TEXT,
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
  /** One of the preset's named sets of values. */
  look: string | null = null;
  /** Up to eight CSS colours with commas between, `var()` included, for the preset's own. */
  colors: string | null = null;
  /** How a change of shader, content, look or colours arrives: `0.6s`, `1s wipe ease-in`, `1s url(a.glsl)`. Default: a cut. */
  transition: string | null = null;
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
  /** The accessible name. Default: the content's, else the shader's title. Empty for decoration. */
  alt: string | null = null;
  /** The Image pass's alpha (straight) blends with the page. */
  transparent = false;
  /** `drag` is as Shadertoy; with `hover`, `iMouse.xy` also follows hover; `window` hears the whole page. */
  pointer: PointerMode = 'drag';

  readonly #warned = new Set<string>();
  #settings?: Settings;
  #stage?: HTMLElement;

  readonly #controllers = connectControllers(this, {
    styles: (this.constructor as typeof LitElement).elementStyles,
    settings: () => (this.#settings ??= readSettings(this, this.#warn)),
    stage: () => (this.#stage ??= this.renderRoot.querySelector('.stage') as HTMLElement),
    flush: () => this.#flush(),
    warn: (message) => this.#warn(message),
  });

  /**
   * A promise for the markup as it stands. It resolves once frame 0 is drawn with all files loaded, and rejects with
   * the ShaderError. Reading it does not make a lazy element load.
   */
  get ready(): Promise<void> {
    this.#catchUp();
    return this.#controllers.status.ready;
  }

  /** Why the markup as it stands does not run, or null. */
  get error(): ShaderError | null {
    return this.#controllers.status.error;
  }

  /** What is running, as plain data, with files fetched and includes expanded. */
  get pipeline(): Pipeline | null {
    return this.#controllers.status.pipeline;
  }

  /** Frames drawn since the start. */
  get frame(): number {
    return this.#controllers.playback.player?.frame ?? 0;
  }

  /** `iTime` of the last frame, in double precision and before `time-wrap`. Can be set. */
  get currentTime(): number {
    return this.#controllers.playback.time;
  }

  set currentTime(time: number) {
    if (Number.isFinite(Number(time))) this.#controllers.playback.time = Number(time);
    else this.#warn(`currentTime = ${time} is ignored: it must be a number.`);
    if (this.controls) this.requestUpdate();
  }

  /** Starts the clock, even where the visitor prefers reduced motion. */
  play(): void {
    this.#controllers.autoPause.playRequested = true;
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
    return await this.#withScene((player) => player.readPixels(pass));
  }

  /** The current picture as an image file. */
  async toBlob(type?: string, quality?: number): Promise<Blob> {
    const blob = await this.#withScene((player) => {
      player.flush();
      return new Promise<Blob | null>((done) => player.canvas()?.toBlob(done, type, quality));
    });
    if (!blob) throw new ShaderError('limit', 'The browser could not encode the picture.');
    return blob;
  }

  /**
   * Sets a uniform from the next frame on, with no recompile. It holds until `preset` or `src` changes, or until it is
   * set to null. A layer's uniform is named `LAYER.NAME`.
   */
  setUniform(name: string, value: UniformValue | null): void {
    this.#controllers.uniforms.set(name, value, this.pipeline ? sourceOf(this) : undefined);
  }

  /** A custom uniform's components as the shader gets them. A colour has four, sRGB from 0 to 1. */
  getUniform(name: string): number[] | undefined {
    return this.#controllers.uniforms.get(name);
  }

  /** @internal */
  async [LEND_PICTURE](signal: AbortSignal, onDraw: () => void): Promise<() => HTMLCanvasElement | undefined> {
    const { playback } = this.#controllers;
    playback.addViewer(onDraw, signal);
    await this.updateComplete;
    await this.#withScene((player) => player.flush());
    return () => playback.player?.canvas();
  }

  /** @internal */
  override connectedCallback(): void {
    // A value that was set before the script arrived hides the accessor. Lit sees to its own properties.
    if (Object.hasOwn(this, 'currentTime')) {
      const { currentTime } = this;
      Reflect.deleteProperty(this, 'currentTime');
      this.currentTime = currentTime;
    }
    super.connectedCallback();
  }

  /** Controllers fill the slots, and adopt the styles in whichever document the element is. */
  protected override createRenderRoot(): ShadowRoot {
    return this.attachShadow({ mode: 'open', slotAssignment: 'manual' });
  }

  protected override update(changed: PropertyValues): void {
    if (changed.has('preset') || changed.has('src')) this.#warned.clear();
    if (changed.size) {
      this.#settings = undefined;
      this.#controllers.loading.invalidate();
    }
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const { status, playback, autoPause, content, controls } = this.#controllers;
    const { error, progress } = status;
    // Content names itself.
    const label = this.alt ?? (content.element ? undefined : this.pipeline?.title);
    const renamed = content.kind === 'picture' && typeof this.alt === 'string';
    const covered = playback.hasPicture && this.pipeline && readsContent(this.pipeline);
    const noWebGl = error?.code === 'no-webgl';
    // That a browser lacks WebGL2 is no fault to show to a visitor who has something else to look at.
    const shownError =
      noWebGl && (this.poster || content.element || this.querySelector(':scope>[slot=fallback]')) ? null : error;
    const excerpt = shownError?.excerpt && html`<code>${shownError.line} | ${shownError.excerpt.trim()}</code>`;
    // prettier-ignore
    return html`
      <div class="stage" role=${label ? 'img' : nothing} aria-label=${label || nothing} @transitionend=${playback.describeBox}>
        <img part="poster" alt="" loading="lazy" src=${this.poster || nothing} ?hidden=${!this.poster || playback.hasPicture} />
      </div>
      <slot class="content ${content.kind} ${covered ? 'covered' : ''}" aria-hidden=${renamed ? 'true' : nothing} @dragstart=${this.#keepDrag}></slot>
      <slot class="fallback" name="fallback" ?hidden=${!noWebGl}></slot>
      <div class="error" part="error" role="alert" tabindex="0" ?hidden=${!shownError}>${shownError?.message}${excerpt}</div>
      ${controls.render({ held: autoPause.reason, hasContent: !!covered, consents: playback.player?.consents ?? [], progress })}
    `;
  }

  /** Dragging a picture belongs to the shader. The browser would carry the file off instead. */
  #keepDrag(event: DragEvent): void {
    if (this.#controllers.content.kind === 'picture' && this.#settings?.pointer !== 'none') event.preventDefault();
  }

  /** Applies property changes now rather than in a microtask. */
  #flush(): void {
    if (this.isUpdatePending && this.hasUpdated) this.performUpdate();
  }

  /** Takes in whatever a script has only just edited. */
  #catchUp(): void {
    this.#flush();
    this.#controllers.loading.checkIfEdited();
  }

  /** Acts at once if a scene is running, else as soon as one is. */
  async #withScene<T>(act: (player: Player) => T): Promise<T> {
    const { playback, uniforms } = this.#controllers;
    this.#catchUp();
    if (!playback.player?.hasScene) {
      if (!this.pipeline) await this.ready;
      await playback.player?.revive();
    }
    const { player } = playback;
    if (!player?.hasScene) throw this.error ?? new ShaderError('aborted', 'The element is not on a page.');
    uniforms.refresh();
    return act(player);
  }

  readonly #warn = (message: string): void => {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    console.warn(`<shader-canvas> ${message}`);
    this.dispatchEvent(new ShaderWarningEvent(message));
  };
}

import type { ShaderError } from '../runtime/errors.js';
import { onAbort } from '../runtime/lifetime.js';
import type { Pipeline, Size } from '../runtime/pipeline/pipeline.js';
import { Player } from '../runtime/playback/player.js';
import type { Warn } from './markup/attributes.js';
import { ShaderErrorEvent, ShaderFrameEvent, ShaderReadyEvent } from './events.js';
import { LoadQueue } from './load-queue.js';
import { OverlayController } from './controllers/overlay-controller.js';
import type { OverlayState } from './overlay-host.js';
import { followPointer } from './controllers/pointer-controller.js';
import type { Readiness } from './readiness.js';
import type { Settings } from './markup/settings.js';
import type { ShaderCanvasElement } from './shader-canvas.js';
import { SizeController } from './controllers/size-controller.js';
import type { Overrides, UniformController } from './controllers/uniform-controller.js';
import type { View } from './view.js';
import { VisibilityController } from './controllers/visibility-controller.js';

/** What lasts as long as the element does. */
export interface MountHost {
  element: ShaderCanvasElement;
  internals: ElementInternals;
  view: View;
  readiness: Readiness;
  overrides: Overrides;
  warn: Warn;
}

/** For an element that another samples, but that is not displayed and has no `resolution`. */
const UNSEEN_SIZE: Size = [640, 360];

/** Everything that an element runs while it is on a page. It all ends with `signal`. */
export class Mount {
  readonly player: Player;
  readonly loads: LoadQueue;
  /** Comes with the first pipeline that may have custom uniforms. */
  uniforms?: UniformController;
  pipeline: Pipeline | null = null;
  error: ShaderError | null = null;
  /** Set while a long load is under way: the fraction done, or NaN. */
  progress?: number;
  /** Told the accessible name whenever the element is brought up to date. */
  onRender?: (label?: string) => void;
  /** Other elements that sample this one's picture. */
  readonly borrowers = new Set<() => void>();
  /** `play()` was called, which counts for more than a preference for reduced motion. */
  insisted = false;

  readonly #size: SizeController;
  readonly #visibility: VisibilityController;
  readonly #overlay: OverlayController;
  readonly #calm = matchMedia('(prefers-reduced-motion:reduce)');
  #pointer?: AbortController;
  #held: OverlayState['held'];
  #drawn = false;

  constructor(
    readonly host: MountHost,
    public settings: Settings,
    readonly signal: AbortSignal,
  ) {
    const { element, view, warn } = host;
    const update = (): void => this.update();
    const frameEvent = new ShaderFrameEvent();
    this.player = new Player(
      {
        warn,
        place: (canvas) => signal.aborted || view.place(canvas),
        opener: async () => (await import('./input-host.js')).openerOf(this),
        drawn: (frame, picture) => {
          if (picture) this.borrowers.forEach((onDraw) => onDraw());
          if (frame) frameEvent.fire(element);
        },
        changed: () => {
          this.#drawn = !!this.player.scene;
          update();
        },
        fail: (error) => (error ? this.fail(error) : this.#recover()),
        hopeless: () => {
          this.#hold('too-slow');
          warn('This shader is too slow for this device, and has been paused.');
        },
      },
      signal,
    );
    this.#size = new SizeController(view.stage, signal, update);
    this.#visibility = new VisibilityController(element, signal, update);
    this.#overlay = new OverlayController(element, warn, signal);
    this.loads = new LoadQueue(this, signal);
    this.#calm.addEventListener('change', update, { signal });
    onAbort(signal, () => {
      this.#pointer?.abort();
      view.place();
    });
  }

  /** Takes new attribute values. */
  configure(settings: Settings): void {
    const { element, view } = this.host;
    if (!this.#pointer || settings.pointer !== this.settings.pointer) {
      this.#pointer?.abort();
      this.#pointer = new AbortController();
      followPointer(element, view.stage, this.player, settings.pointer, this.#pointer.signal);
    }
    if (this.#held && !settings.paused) {
      this.#held = undefined;
      this.insisted = true;
    }
    this.settings = settings;
    if (view.style(settings) && this.pipeline) this.#size.measure();
    this.loads.check();
    this.update();
  }

  /** Brings the player and the shadow tree in line with all that may have changed. */
  update(): void {
    if (this.signal.aborted) return;
    const { player } = this;
    const wasVisible = player.visible;
    const calm = this.#calm.matches && !this.insisted;
    if (calm && !this.settings.paused && player.scene?.restless) this.#hold('reduced-motion');
    else if (!calm && this.#held === 'reduced-motion') this.#hold();
    this.#configure();
    if (player.visible && !wasVisible) this.uniforms?.refreshColors();
    this.loads.recheck();
    this.render();
  }

  get mayLoad(): boolean {
    return this.settings.eager || this.#visibility.near || this.borrowers.size > 0;
  }

  /** Whether there is a size to draw at. If none is known, it looks, rather than wait a frame to be told. */
  findSize(): boolean {
    if (!this.#drawSize()) this.#size.measure();
    return !!this.#configure();
  }

  #drawSize(): Size | undefined {
    const { resolution, maxPixelRatio } = this.settings;
    return resolution ?? this.#size.pixels(maxPixelRatio) ?? (this.borrowers.size ? UNSEEN_SIZE : undefined);
  }

  #configure(): Size | undefined {
    const size = this.#drawSize();
    this.player.values.displayWidth = this.#size.width;
    const shown = this.#visibility.inViewport && this.host.element.isConnected && !!size;
    this.player.configure(this.settings, !document.hidden && (shown || this.borrowers.size > 0), size);
    return size;
  }

  /** Pauses for a reason that the visitor can overrule, or with none plays on. */
  #hold(reason?: OverlayState['held']): void {
    this.#held = reason;
    this.settings = { ...this.settings, paused: !!reason };
    this.host.element.paused = !!reason;
  }

  /** A load is over. `quiet` is for an element that declares nothing yet, as frameworks fill theirs late. */
  ended(error?: ShaderError, quiet?: boolean): void {
    const { element, readiness } = this.host;
    this.progress = undefined;
    if (error && !quiet) return this.fail(error, true);
    this.error = null;
    this.#drawn ||= !error;
    // Another shader has not yet been found too slow.
    if (this.#held === 'too-slow' && this.player.clock.frames === 1) this.#hold();
    readiness.settle(error);
    this.update();
    if (!error) element.dispatchEvent(new ShaderReadyEvent());
  }

  fail(error: ShaderError, ofLoad?: boolean): void {
    const { element, readiness } = this.host;
    if (this.signal.aborted) return;
    this.error = error;
    if (ofLoad || !readiness.pending) readiness.settle(error);
    this.update();
    console.error(`<shader-canvas> ${error.message}`);
    element.dispatchEvent(new ShaderErrorEvent(error));
  }

  #recover(): void {
    const { readiness } = this.host;
    if (readiness.pending) return;
    readiness.renew();
    this.ended();
  }

  render(): void {
    const { element, internals, view, readiness } = this.host;
    const { error, pipeline } = this;
    const label = element.alt ?? pipeline?.title;
    const states = {
      loading: readiness.pending,
      playing: !!this.player.keeper.order && !this.settings.paused,
      error: !!error,
    };
    for (const [state, on] of Object.entries(states)) setState(internals, state, on);
    this.onRender?.(label);
    view.render({ drawn: this.#drawn, error, poster: element.poster, label });
    this.renderOverlay();
  }

  renderOverlay(): void {
    this.#overlay.update({
      held: this.#held,
      consents: this.player.scene?.inputs.flatMap(({ consent }) => consent ?? []) ?? [],
      progress: this.progress,
    });
  }
}

function setState({ states }: ElementInternals, state: string, on: boolean): void {
  try {
    states[on ? 'add' : 'delete'](state);
  } catch {
    // Browsers from before 2024 have no such states, or only dashed ones.
  }
}

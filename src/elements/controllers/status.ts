import type { ReactiveController } from 'lit';
import type { Progress } from '../../formats/fetch.js';
import type { ShaderError } from '../../runtime/errors.js';
import type { Pipeline } from '../../runtime/pipeline/pipeline.js';
import { ShaderErrorEvent, ShaderProgressEvent, ShaderReadyEvent } from '../events.js';
import type { ControllerHost } from './controller.js';

export interface StatusHost {
  isPlaying(): boolean;
  /** The accessible name. */
  label(): string | undefined;
  /** Renders now, so that a listener finds the element up to date. */
  flush(): void;
}

/** A load that has been downloading for this long gets an indicator. */
const LONG_LOAD_MS = 500;

/** Tells the page how things stand: `ready`, `error`, the events, the custom states and the role. */
export class StatusController implements ReactiveController {
  /** One that is still pending when the markup changes goes on to stand for the new markup. */
  ready!: Promise<void>;
  loading = false;
  error: ShaderError | null = null;
  pipeline: Pipeline | null = null;
  /** Set while a long load is under way: the fraction done, or NaN. */
  progress?: number;

  readonly #internals: ElementInternals;
  #settle!: (error?: ShaderError) => void;
  /** The fraction that has arrived of each file of this load. */
  readonly #downloads = new Map<string, number>();
  #longLoadTimer?: number;

  constructor(
    private readonly host: ControllerHost,
    private readonly parts: StatusHost,
  ) {
    this.#internals = host.attachInternals();
    this.#renew();
    host.addController(this);
  }

  hostUpdated(): void {
    const internals = this.#internals;
    if (!this.host.isConnected) return;
    this.#setState('loading', this.loading);
    this.#setState('playing', this.parts.isPlaying());
    this.#setState('error', !!this.error);
    // An element that takes keys has the focus itself, and so needs a role and a name of its own.
    const takesKeys = this.pipeline?.passes.some((pass) => pass.channels?.some(({ type }) => type === 'keyboard'));
    internals.role = takesKeys ? 'application' : null;
    internals.ariaLabel = takesKeys ? this.parts.label() || 'Interactive picture' : null;
  }

  /** The markup has changed, and has yet to be drawn. */
  begin(): void {
    this.#renew();
    this.#setState('loading', true);
  }

  succeed(): void {
    this.error = null;
    this.#finish();
    this.host.dispatchEvent(new ShaderReadyEvent());
  }

  /** `ofLoad` is false for a fault of the running shader, which says nothing about a load that is under way. */
  fail(error: ShaderError, ofLoad: boolean): void {
    this.error = error;
    if (ofLoad || !this.loading) this.#finish(error);
    else this.#render();
    console.error(`<shader-canvas> ${error.message}`);
    this.host.dispatchEvent(new ShaderErrorEvent(error));
  }

  /** Rejects `ready` and shows nothing: for an element that declares nothing yet, as frameworks fill theirs late. */
  failQuietly(error: ShaderError): void {
    this.error = null;
    this.#finish(error);
  }

  /** The fault of the running shader is over. */
  recover(): void {
    if (this.loading) return;
    this.#renew();
    this.succeed();
  }

  /** The element has left the page. `error` is for a load that was under way. */
  clear(error: ShaderError): void {
    this.error = this.pipeline = null;
    if (this.loading) this.#finish(error);
    this.#internals.states?.clear();
    this.host.requestUpdate();
  }

  readonly reportDownload: Progress = (url, loaded, total) => {
    if (this.loading) {
      this.#longLoadTimer ??= setTimeout(this.#showProgress, LONG_LOAD_MS);
      this.#downloads.set(url, total ? loaded / total : NaN);
      if (this.progress !== undefined) this.#showProgress();
    }
    this.host.dispatchEvent(new ShaderProgressEvent(url, loaded, total));
  };

  readonly #showProgress = (): void => {
    this.progress = [...this.#downloads.values()].reduce((sum, fraction) => sum + fraction) / this.#downloads.size;
    this.host.requestUpdate();
  };

  #renew(): void {
    if (this.loading) return;
    this.loading = true;
    this.ready = new Promise((resolve, reject) => (this.#settle = (error) => (error ? reject(error) : resolve())));
    // Nobody has to look at it.
    this.ready.catch(() => {});
  }

  #finish(error?: ShaderError): void {
    if (error) this.#renew();
    this.loading = false;
    this.#settle(error);
    clearTimeout(this.#longLoadTimer);
    this.#longLoadTimer = this.progress = undefined;
    this.#downloads.clear();
    this.#render();
  }

  #render(): void {
    this.host.requestUpdate();
    this.parts.flush();
  }

  #setState(state: string, on: boolean): void {
    try {
      this.#internals.states[on ? 'add' : 'delete'](state);
    } catch {
      // Browsers from before 2024 have no such states, or only dashed ones.
    }
  }
}

import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import type { Pipeline } from '../../runtime/pipeline/pipeline.js';
import type { CreateOverlay, OverlayElement, OverlayState } from '../overlay-host.js';
import { button } from './button.js';
import { ConsentButtons } from './consent-buttons.js';
import { credit } from './credit.js';
import { OVERLAY_STYLES } from './overlay-styles.js';
import { PANEL_STYLES } from './panel-styles.js';
import { TimeReadout } from './time-readout.js';
import { UniformPanel } from './uniform-panel.js';

/** In full screen, the bar leaves after this long without input. */
const IDLE_MS = 3000;

function loadingRing(fraction: number): TemplateResult {
  const percent = Number.isFinite(fraction) ? Math.round(100 * Math.min(fraction, 1)) : undefined;
  return html`<div
    part="loading"
    class="loading"
    role="progressbar"
    aria-label="Loading"
    aria-valuenow=${percent ?? nothing}
  >
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <circle cx="12" cy="12" r="10" opacity=".25" />
      <circle class="done" cx="12" cy="12" r="10" pathLength="100" stroke-dasharray="${percent ?? 25} 100" />
    </svg>
  </div>`;
}

/** Everything that is drawn over the picture, in one layer that takes no room and lets the pointer through. */
class Overlay {
  readonly #layer = document.createElement('div');
  readonly #sheets = [OVERLAY_STYLES, PANEL_STYLES].flatMap(({ styleSheet }) => styleSheet ?? []);
  readonly #life = new AbortController();
  readonly #time: TimeReadout;
  readonly #consents: ConsentButtons;
  readonly #uniforms: UniformPanel;
  #state: OverlayState = { consents: [] };
  #panelOpen = false;
  /** The visitor started what had paused by itself, and so needs a way to pause it again. */
  #overruled = false;
  #queued = false;
  #idleTimer?: number;

  constructor(
    private readonly element: OverlayElement,
    private readonly root: ShadowRoot,
    private readonly warn: (message: string) => void,
  ) {
    const options = { signal: this.#life.signal, passive: true };
    this.#time = new TimeReadout(element as never);
    this.#consents = new ConsentButtons(warn, this.#requestRender);
    this.#uniforms = new UniformPanel(element as never);
    this.#layer.className = 'ui';
    this.#layer.addEventListener('click', this.#returnKeys, options);
    this.#layer.addEventListener('keydown', this.#closeOnEscape, { signal: options.signal });
    element.addEventListener('fullscreenchange', this.#requestRender, options);
    for (const type of ['fullscreenchange', 'pointermove', 'pointerup']) {
      element.addEventListener(type, this.#wake, options);
    }
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...this.#sheets];
    root.append(this.#layer);
  }

  update(state: OverlayState): void {
    this.#state = state;
    this.#requestRender();
  }

  remove(): void {
    this.#life.abort();
    this.#time.follow(false);
    this.#consents.dismiss();
    clearTimeout(this.#idleTimer);
    this.#layer.remove();
    this.root.adoptedStyleSheets = this.root.adoptedStyleSheets.filter((sheet) => !this.#sheets.includes(sheet));
  }

  /** A page that sets ten uniforms a frame pays for one render. */
  readonly #requestRender = (): void => {
    if (!this.#queued) queueMicrotask(() => this.#render());
    this.#queued = true;
  };

  #render(): void {
    this.#queued = false;
    if (this.#life.signal.aborted) return;
    const { held, progress } = this.#state;
    const pipeline = this.element.controls ? this.element.pipeline : null;
    const uniforms = pipeline?.uniforms ?? [];
    const open = this.#panelOpen && uniforms.length > 0;
    this.#time.follow(!!pipeline);
    this.#layer.classList.toggle('open', open);
    const content = html`
      <div class="middle">${progress !== undefined ? loadingRing(progress) : held ? this.#heldButton() : nothing}</div>
      ${pipeline ? this.#bar(pipeline, open) : this.#loneButtons()}
      ${
        uniforms.length
          ? html`<div part="uniforms" class="panel" role="group" aria-label="Settings" ?hidden=${!open}>
              ${this.#uniforms.rows(uniforms)}
            </div>`
          : nothing
      }
      ${this.#consents.notice()}
    `;
    render(content, this.#layer);
  }

  #heldButton(): TemplateResult {
    const press = (): void => {
      this.#overruled = true;
      this.element.play();
      this.#render();
      // This button has just gone, and the focus would be lost with it.
      this.#part('play')?.focus({ preventScroll: true });
    };
    return html`${button({ part: 'play held', icon: 'play', label: 'Play', press })}
    ${
      this.#state.held === 'too-slow'
        ? html`<div part="notice" class="notice" role="status">Paused: too slow for this device</div>`
        : nothing
    }`;
  }

  #playButton(): TemplateResult {
    const { element } = this;
    return element.paused
      ? button({ part: 'play', icon: 'play', label: 'Play', press: () => element.play() })
      : button({ part: 'play', icon: 'pause', label: 'Pause', press: () => element.pause() });
  }

  /** What a visitor must be able to reach even without `controls`. */
  #loneButtons(): TemplateResult | typeof nothing {
    const { held, consents } = this.#state;
    const pausable = this.#overruled && !held;
    if (!pausable && !consents.length) return nothing;
    return html`<div part="buttons" class="bar">
      ${pausable ? this.#playButton() : nothing}${this.#consents.buttons(consents, true)}
    </div>`;
  }

  #bar(pipeline: Pipeline, open: boolean): TemplateResult {
    const { element } = this;
    const full = element.matches(':fullscreen');
    const settings = button({
      part: 'settings',
      icon: 'uniforms',
      label: 'Settings',
      expanded: open,
      press: () => this.#showPanel(!open),
    });
    const fullScreen = button({
      part: 'fullscreen',
      icon: full ? 'shrink' : 'expand',
      label: full ? 'Exit full screen' : 'Full screen',
      press: () =>
        (full ? element.ownerDocument.exitFullscreen() : element.requestFullscreen()).catch((error: Error) =>
          this.warn(`Full screen was refused: ${error.message}`),
        ),
    });
    return html`<div part="controls" class="bar" role="group" aria-label="Playback">
      ${this.#playButton()}
      ${button({ part: 'restart', icon: 'restart', label: 'Restart', press: () => element.reset() })}
      <span part="time" class="time" role="timer">${this.#time.node}</span>
      ${this.#consents.buttons(this.#state.consents, false)} ${pipeline.uniforms?.length ? settings : nothing}
      ${element.ownerDocument.fullscreenEnabled ? fullScreen : nothing} ${credit(pipeline)}
    </div>`;
  }

  #part(name: string): HTMLElement | null {
    return this.#layer.querySelector(`.bar [part~=${name}]`);
  }

  #showPanel(open: boolean): void {
    this.#panelOpen = open;
    this.#render();
  }

  readonly #closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !this.#layer.classList.contains('open')) return;
    // One press closes one thing, and not a <dialog> around the element too.
    event.preventDefault();
    event.stopPropagation();
    this.#showPanel(false);
    this.#part('settings')?.focus({ preventScroll: true });
  };

  /** After a click on Restart, the space bar should go to the game and not restart it again. */
  readonly #returnKeys = (event: MouseEvent): void => {
    const byPointer = event.detail > 0;
    const onButton = event.composedPath().some((node) => node instanceof HTMLButtonElement);
    if (byPointer && onButton && this.element.tabIndex >= 0) this.element.focus({ preventScroll: true });
  };

  readonly #wake = (): void => {
    const { classList } = this.#layer;
    clearTimeout(this.#idleTimer);
    classList.toggle('idle', false);
    if (this.element.matches(':fullscreen')) this.#idleTimer = setTimeout(() => classList.add('idle'), IDLE_MS);
  };
}

export const createOverlay: CreateOverlay = (element, root, warn) => new Overlay(element, root, warn);

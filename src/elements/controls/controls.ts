import { type CSSResult, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Pipeline } from '../../runtime/pipeline/pipeline.js';
import { button } from './button.js';
import { ConsentButtons } from './consent-buttons.js';
import { credit } from './credit.js';
import type { ControlsHost, ControlsState } from './host.js';
import { OVERLAY_STYLES } from './overlay-styles.js';
import { PANEL_STYLES } from './panel-styles.js';
import { TimeReadout } from './time-readout.js';
import { UniformPanel } from './uniform-panel.js';

export const styles: CSSResult[] = [OVERLAY_STYLES, PANEL_STYLES];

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
export class Controls implements ReactiveController {
  readonly #time: TimeReadout;
  readonly #consents: ConsentButtons;
  readonly #uniforms: UniformPanel;
  #listening?: AbortController;
  #panelOpen = false;
  /** The visitor started what had paused by itself, and so needs a way to pause it again. */
  #overruled = false;
  #idle = false;
  #idleTimer?: number;
  /** The part of the button that gets the focus once it has been rendered. */
  #focusNext?: string;

  constructor(
    private readonly element: ControlsHost,
    private readonly warn: (message: string) => void,
  ) {
    this.#time = new TimeReadout(element);
    this.#consents = new ConsentButtons(warn, () => element.requestUpdate());
    this.#uniforms = new UniformPanel(element);
    element.addController(this);
  }

  hostConnected(): void {
    const { element } = this;
    this.#listening?.abort();
    const options = { signal: (this.#listening = new AbortController()).signal, passive: true };
    element.addEventListener('fullscreenchange', () => element.requestUpdate(), options);
    for (const type of ['fullscreenchange', 'pointermove', 'pointerup']) {
      element.addEventListener(type, this.#wake, options);
    }
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#time.follow(false);
    this.#consents.dismiss();
    clearTimeout(this.#idleTimer);
  }

  hostUpdated(): void {
    const button = this.#focusNext && this.element.shadowRoot?.querySelector(`.bar [part~=${this.#focusNext}]`);
    this.#focusNext = undefined;
    if (button) (button as HTMLElement).focus({ preventScroll: true });
  }

  render(state: ControlsState): TemplateResult {
    const { held, progress } = state;
    const pipeline = this.element.controls ? this.element.pipeline : null;
    const tunable = !!pipeline?.uniforms?.length;
    const open = this.#panelOpen && tunable;
    this.#time.follow(!!pipeline);
    return html`<div
      class="ui ${open ? 'open' : ''} ${this.#idle ? 'idle' : ''}"
      @click=${this.#returnKeys}
      @keydown=${open ? this.#closeOnEscape : nothing}
    >
      <div class="middle ${held && state.hasContent ? 'aside' : ''}">
        ${progress !== undefined ? loadingRing(progress) : held ? this.#heldButton(held) : nothing}
      </div>
      ${pipeline ? this.#bar(pipeline, state, open) : this.#loneButtons(state)}
      ${
        tunable
          ? html`<div part="uniforms" class="panel" role="group" aria-label="Settings" ?hidden=${!open}>
              ${this.#uniforms.render(pipeline)}
            </div>`
          : nothing
      }
      ${this.#consents.notice()}
    </div>`;
  }

  #heldButton(held: ControlsState['held']): TemplateResult {
    const press = (): void => {
      this.#overruled = true;
      // This button is about to go, and the focus would be lost with it.
      this.#focusNext = 'play';
      this.element.requestUpdate();
      this.element.play();
    };
    return html`${button({ part: 'play held', icon: 'play', label: 'Play', press })}
    ${
      held === 'too-slow'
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
  #loneButtons({ held, consents }: ControlsState): TemplateResult | typeof nothing {
    const pausable = this.#overruled && !held;
    if (!pausable && !consents.length) return nothing;
    return html`<div part="buttons" class="bar">
      ${pausable ? this.#playButton() : nothing}${this.#consents.buttons(consents, true)}
    </div>`;
  }

  #bar(pipeline: Pipeline, { consents }: ControlsState, open: boolean): TemplateResult {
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
      ${this.#consents.buttons(consents, false)} ${pipeline.uniforms?.length ? settings : nothing}
      ${element.ownerDocument.fullscreenEnabled ? fullScreen : nothing} ${credit(pipeline)}
    </div>`;
  }

  #showPanel(open: boolean): void {
    this.#panelOpen = open;
    this.element.requestUpdate();
  }

  readonly #closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // One press closes one thing, and not a <dialog> around the element too.
    event.preventDefault();
    event.stopPropagation();
    this.#showPanel(false);
    this.#focusNext = 'settings';
  };

  /** After a click on Restart, the space bar should go to the game and not restart it again. */
  readonly #returnKeys = (event: MouseEvent): void => {
    const byPointer = event.detail > 0;
    const onButton = event.composedPath().some((node) => (node as Element).localName === 'button');
    if (byPointer && onButton && this.element.tabIndex >= 0) this.element.focus({ preventScroll: true });
  };

  readonly #wake = (): void => {
    clearTimeout(this.#idleTimer);
    this.#setIdle(false);
    if (this.element.matches(':fullscreen')) this.#idleTimer = setTimeout(() => this.#setIdle(true), IDLE_MS);
  };

  #setIdle(idle: boolean): void {
    if (idle !== this.#idle) this.element.requestUpdate();
    this.#idle = idle;
  }
}

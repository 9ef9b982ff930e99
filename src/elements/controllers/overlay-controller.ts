import type { Warn } from '../markup/attributes.js';
import type { CreateOverlay, OverlayElement, OverlayState } from '../overlay-host.js';

/** Fetches the controls, buttons and loading indicator when one of them is first needed, and keeps them up to date. */
export class OverlayController {
  #overlay?: ReturnType<CreateOverlay>;
  #state?: OverlayState;
  #requested = false;

  constructor(
    private readonly element: OverlayElement,
    private readonly warn: Warn,
    private readonly signal: AbortSignal,
  ) {}

  update(state: OverlayState): void {
    const { element, signal, warn } = this;
    const { shadowRoot } = element;
    this.#state = state;
    this.#overlay?.update(state);
    const needed =
      (element.controls && element.pipeline) || state.held || state.consents.length || state.progress !== undefined;
    if (this.#requested || !needed || !shadowRoot) return;
    this.#requested = true;
    import('../controls/overlay.js')
      .then(({ createOverlay }) => {
        if (signal.aborted) return;
        const overlay = (this.#overlay = createOverlay(element, shadowRoot, warn));
        overlay.update(this.#state ?? state);
        signal.addEventListener('abort', () => overlay.remove());
      })
      .catch((error: Error) => warn(`The controls could not be loaded: ${error.message}`));
  }
}

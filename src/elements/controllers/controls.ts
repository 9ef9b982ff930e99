import { type CSSResult, nothing, type TemplateResult } from 'lit';
import type { Warn } from '../../runtime/errors.js';
import type { Controls } from '../controls/controls.js';
import type { ControlsHost, ControlsState } from '../controls/host.js';

/** Fetches the controls, buttons and loading indicator when one of them is first needed. */
export class ControlsController {
  #controls?: Controls;
  #requested = false;

  constructor(
    private readonly host: ControlsHost,
    private readonly parts: { warn: Warn; addStyles(styles: readonly CSSResult[]): void },
  ) {}

  render(state: ControlsState): TemplateResult | typeof nothing {
    const { controls, pipeline } = this.host;
    const needed = (controls && pipeline) || state.held || state.consents.length || state.progress !== undefined;
    if (needed && !this.#requested) void this.#load();
    return this.#controls?.render(state) ?? nothing;
  }

  async #load(): Promise<void> {
    const { host, parts } = this;
    this.#requested = true;
    try {
      const { Controls, styles } = await import('../controls/controls.js');
      parts.addStyles(styles);
      this.#controls = new Controls(host, parts.warn);
      host.requestUpdate();
    } catch (error) {
      parts.warn(`The controls could not be loaded: ${(error as Error).message}`);
    }
  }
}

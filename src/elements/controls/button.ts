import { html, nothing, type TemplateResult } from 'lit/html.js';
import { icon, type IconName } from './icons.js';

export interface ButtonOptions {
  /** Part names besides `button`. */
  part: string;
  icon: IconName;
  /** What a press does. */
  label: string;
  press(): void;
  /** The label is written beside the icon where there is room. */
  worded?: boolean;
  /** For a button that opens something. */
  expanded?: boolean;
}

export const button = (options: ButtonOptions): TemplateResult =>
  html`<button
    type="button"
    part="button ${options.part}"
    title=${options.label}
    aria-label=${options.label}
    aria-expanded=${options.expanded ?? nothing}
    @click=${options.press}
  >
    ${icon(options.icon)}${options.worded ? html`<span>${options.label}</span>` : nothing}
  </button>`;

/** The rows of the panel that are not for one number: a look, and a list of colours. */
import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { MAX_COLORS } from '../../runtime/pipeline/pipeline.js';

export const clamp = (value: number, min = -Infinity, max = Infinity): number => Math.min(Math.max(value, min), max);
export const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

const toHex = (color: number[]): string =>
  `#${[0, 1, 2].map((i) => (256 + Math.round(255 * clamp(color[i] ?? 0, 0, 1))).toString(16).slice(1)).join('')}`;

const fromHex = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);

/** The browser's picker, which has no alpha. */
export const colorInput = (color: number[], pick: (rgb: number[]) => void, label?: string): TemplateResult =>
  html`<input
    type="color"
    aria-label=${label ?? nothing}
    .value=${live(toHex(color))}
    @input=${(event: Event) => pick(fromHex(inputOf(event).value))}
  />`;

/** `choose` gets null for the default. */
export const lookRow = (looks: string[], chosen: string, choose: (look: string | null) => void): TemplateResult =>
  html`<div part="uniform look" class="row">
    <label
      ><span class="name"><bdi>Look</bdi></span
      ><select @change=${(event: Event) => choose(inputOf(event).value || null)}>
        ${['', ...looks].map(
          (look) => html`<option value=${look} .selected=${live(look === chosen)}>${look || 'default'}</option>`,
        )}
      </select></label
    >
  </div>`;

/** `components` has four for each colour. */
export function colorsRow(label: string, components: number[], set: (components: number[]) => void): TemplateResult {
  const count = Math.floor(components.length / 4);
  const swatch = (_: unknown, i: number): TemplateResult =>
    colorInput(
      components.slice(i * 4, i * 4 + 3),
      (rgb) => set([...components.slice(0, i * 4), ...rgb, ...components.slice(i * 4 + 3)]),
      `${label} ${i + 1}`,
    );
  // A button that was `disabled` would lose the focus at the end of its range.
  const resize = (name: string, path: string, possible: boolean, result: number[]): TemplateResult =>
    html`<button
      type="button"
      title=${name}
      aria-label=${name}
      aria-disabled=${!possible}
      @click=${() => possible && set(result)}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>
    </button>`;
  const added = [...components, ...(count ? components.slice(-4) : [1, 1, 1, 1])];
  return html`<div part="uniform colors" class="row palette" role="group" aria-label=${label}>
    <span class="name" title=${label}><bdi>${label}</bdi></span>
    <span class="swatches">${Array.from({ length: count }, swatch)}</span>
    ${resize('Remove the last colour', 'M6 12h12', count > 1, components.slice(0, -4))}
    ${resize('Add a colour', 'M6 12h12M12 6v12', count < MAX_COLORS, added)}
  </div>`;
}

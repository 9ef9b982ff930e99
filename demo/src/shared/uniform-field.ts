/** The control for one uniform: sliders, a colour well or a switch. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Uniform } from 'shader-canvas-element';
import { parseNumbers } from '../../../src/formats/uniforms.js';
import { isChecked, valueOf } from './light-element.js';

/** A uniform as a preset or a project has it. */
export type Adjustable = Omit<Uniform, 'type'> & { type?: string };

/** Gets the new value as the `value` attribute takes it. */
type Change = (value: string) => void;

const SLIDER_STEPS = 200;

let palette: CanvasRenderingContext2D | null | undefined;

/** A colour well takes only `#rrggbb`. Painting a pixel has the browser convert any other CSS colour. */
export function toHex(value: Uniform['value']): string {
  const numbers = parseNumbers(value);
  palette ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!palette) return '#000000';
  palette.reset();
  palette.fillStyle = numbers ? `color(srgb ${[0, 1, 2].map((i) => numbers[i] ?? numbers[0]).join(' ')})` : `${value}`;
  palette.fillRect(0, 0, 1, 1);
  const bytes = [...palette.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function slider(uniform: Adjustable, numbers: number[], i: number, change: Change): TemplateResult {
  const [min, max, given] = [uniform.min, uniform.max, uniform.step].map((bound) =>
    typeof bound === 'object' ? bound[i] : bound,
  );
  const ranged = min !== undefined && max !== undefined && max > min;
  const fine = ranged ? Number(`1e${Math.floor(Math.log10((max - min) / SLIDER_STEPS))}`) : 'any';
  const step = given ?? (uniform.type?.startsWith('i') ? 1 : fine);
  const label = `${uniform.label ?? uniform.name}${numbers.length > 1 ? ` ${'xyzw'[i]}` : ''}`;
  const set = (event: Event): void => {
    if (valueOf(event)) change(numbers.with(i, Number(valueOf(event))).join(' '));
  };
  const value = live(`${numbers[i]}`);
  return html`<div class="uniform">
    <span aria-hidden="true">${label}</span>
    ${
      ranged
        ? html`<input
            type="range"
            aria-label=${label}
            min=${min}
            max=${max}
            step=${step}
            .value=${value}
            @input=${set}
          />`
        : nothing
    }
    <input type="number" aria-label="${label}, as a number" step=${step} .value=${`${numbers[i]}`} @change=${set} />
  </div>`;
}

export function uniformField(uniform: Adjustable, change: Change): TemplateResult {
  const { name, label = name, type = '', value } = uniform;
  const numbers = parseNumbers(value);
  if (type === 'colors') {
    return html`<label class="uniform list">
      <span>${label}</span>
      <input type="text" spellcheck="false" .value=${`${value}`} @change=${(event: Event) => change(valueOf(event))} />
    </label>`;
  }
  if (type === 'color' || !numbers) {
    const hex = toHex(value);
    return html`<label class="uniform">
      <span>${label}</span>
      <input type="color" .value=${live(hex)} @input=${(event: Event) => change(valueOf(event))} />
    </label>`;
  }
  if (type === 'bool' || /^(true|false)$/.test(`${value}`)) {
    const toggle = (event: Event): void => change(`${isChecked(event)}`);
    return html`<label class="uniform">
      <span>${label}</span>
      <input type="checkbox" role="switch" .checked=${live(!!numbers[0])} @change=${toggle} />
    </label>`;
  }
  const length = Math.min(4, Number(/\d/.exec(type) ?? (numbers.length || 1)));
  const components = Array.from({ length }, (_, i) => numbers[i] ?? numbers[0] ?? 0);
  return html`${components.map((_, i) => slider(uniform, components, i, change))}`;
}

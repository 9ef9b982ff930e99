import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { parseNumbers } from '../../formats/uniforms.js';
import type { Uniform } from '../../runtime/pipeline/pipeline.js';
import type { ControlsHost } from './host.js';
import { sliderRange, type SliderRange, statedRange } from './slider-range.js';

/** A matrix's worth. The rest of a longer array keeps its values. */
const MAX_SLIDERS = 16;

const clamp = (value: number, min = -Infinity, max = Infinity): number => Math.min(Math.max(value, min), max);
const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
const labelOf = ({ label, name }: Uniform): string => label?.trim() || name;

const toHex = (color: number[]): string =>
  `#${[0, 1, 2].map((i) => (256 + Math.round(255 * clamp(color[i] ?? 0, 0, 1))).toString(16).slice(1)).join('')}`;

const fromHex = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);

/** Short enough for its field: four significant digits, or all of a whole part. */
const display = (value: number): string =>
  `${Math.abs(value) < 1000 ? Number(value.toPrecision(4)) : Math.round(value)}`;

/** A slider, switch or colour picker for each uniform. The values themselves live in the element. */
export class UniformPanel {
  readonly #ranges = new WeakMap<Uniform, SliderRange[]>();

  constructor(private readonly element: ControlsHost) {}

  rows(uniforms: Uniform[]): unknown[] {
    return uniforms.map((uniform) => {
      const values = this.#values(uniform);
      if (uniform.type === 'color' || !parseNumbers(uniform.value)) return this.#picker(uniform, values);
      if (uniform.type === 'bool' && values.length === 1) return this.#switch(uniform, values);
      return values.slice(0, MAX_SLIDERS).map((value, i) => {
        const component = values.length === 1 ? '' : ` ${values.length > 4 ? i : 'xyzw'[i]}`;
        return this.#slider(uniform, i, value, component);
      });
    });
  }

  /** One for each component. A single number stands for all of a vector's. */
  #values({ name, type = 'float' }: Uniform): number[] {
    const values = this.element.getUniform(name) ?? [];
    const length = Math.max(values.length, type === 'color' ? 4 : Number(/\d/.exec(type) ?? 1));
    return Array.from({ length }, (_, i) => values[i] ?? values[0] ?? 0);
  }

  /** Replaces components from `first` on. */
  #set(uniform: Uniform, first: number, ...components: number[]): void {
    const values = this.#values(uniform);
    values.splice(first, components.length, ...components);
    this.element.setUniform(uniform.name, values);
  }

  #row(uniform: Uniform, component: string, control: TemplateResult, field?: TemplateResult): TemplateResult {
    const label = labelOf(uniform);
    return html`<div part="uniform" class="row">
      <label
        ><span class="name" title=${label}><bdi>${label}</bdi><span>${component}</span></span
        >${control}</label
      >${field}
    </div>`;
  }

  #picker(uniform: Uniform, color: number[]): unknown[] {
    const input = html`<input
      type="color"
      .value=${live(toHex(color))}
      @input=${(event: Event) => this.#set(uniform, 0, ...fromHex(inputOf(event).value))}
    />`;
    // The browser's picker has no alpha. A colour that has ever had some gets a slider for it.
    const translucent = color[3] < 1 || this.#ranges.has(uniform);
    return [
      this.#row(uniform, '', input),
      translucent ? this.#slider(uniform, 3, color[3], ' alpha', { min: 0, max: 1 }) : nothing,
    ];
  }

  #switch(uniform: Uniform, [value]: number[]): TemplateResult {
    const input = html`<input
      type="checkbox"
      role="switch"
      .checked=${live(!!value)}
      @input=${(event: Event) => this.#set(uniform, 0, Number(inputOf(event).checked))}
    />`;
    return this.#row(uniform, '', input);
  }

  #slider(
    uniform: Uniform,
    i: number,
    value: number,
    component: string,
    stated = statedRange(uniform, i),
  ): TemplateResult {
    const whole = /^(i|bool)/.test(uniform.type ?? '');
    const ranges = this.#ranges.get(uniform) ?? [];
    const { min, max, step } = (ranges[i] = sliderRange(stated, value, whole, ranges[i]));
    this.#ranges.set(uniform, ranges);
    const onTyped = (event: Event): void => {
      const field = inputOf(event);
      const typed = clamp(whole ? Math.round(field.valueAsNumber) : field.valueAsNumber, stated.min, stated.max);
      if (Number.isFinite(typed)) this.#set(uniform, i, typed);
      field.value = display(this.#values(uniform)[i]);
    };
    return this.#row(
      uniform,
      component,
      html`<input
        type="range"
        min=${min}
        max=${max}
        step=${step}
        .value=${live(`${value}`)}
        @input=${(event: Event) => this.#set(uniform, i, inputOf(event).valueAsNumber)}
      />`,
      html`<input
        type="number"
        step=${whole ? 1 : 'any'}
        aria-label="${labelOf(uniform)}${component}, exact value"
        .value=${display(value)}
        @change=${onTyped}
      />`,
    );
  }
}

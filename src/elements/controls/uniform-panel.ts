import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { isColorList, usesVariables } from '../../formats/uniforms.js';
import { type Layer, type Pipeline, type Uniform, uniformsOf } from '../../runtime/pipeline/pipeline.js';
import { readText } from '../markup/attributes.js';
import { findLayer } from '../markup/layers.js';
import type { ControlsHost } from './host.js';
import { clamp, colorInput, colorsRow, inputOf, lookRow } from './rows.js';
import { sliderRange, type SliderRange, statedRange } from './slider-range.js';

/** A matrix's worth. The rest of a longer array keeps its values. */
const MAX_SLIDERS = 16;

const labelOf = ({ label, name }: Uniform): string => label?.trim() || name.slice(name.lastIndexOf('.') + 1);

/** Short enough for its field: four significant digits, or all of a whole part. */
const display = (value: number): string =>
  `${Math.abs(value) < 1000 ? Number(value.toPrecision(4)) : Math.round(value)}`;

/** A vector that is given as a colour is picked as one. */
const isColor = ({ type, value }: Uniform): boolean =>
  type === 'color' || (!usesVariables(value) && isColorList(`${value}`));

/** A choice of looks, and a slider, switch or colour picker for each uniform. The values themselves live in the element. */
export class UniformPanel {
  readonly #ranges = new WeakMap<Uniform, SliderRange[]>();

  constructor(private readonly element: ControlsHost) {}

  /** The element's own rows, then a group for each layer that has any. */
  render({ uniforms = [], layers = [], looks }: Pipeline): unknown[] {
    const rowsOf = (layer?: Layer): unknown[] => {
      const own = uniforms.filter((uniform) => uniformsOf([uniform], layer?.name).length);
      const owner = layer ? findLayer(this.element, layer.name) : this.element;
      return [owner ? this.#look(owner, layer ? layer.looks : looks, own) : nothing, this.#rows(own)];
    };
    const group = (layer: Layer): unknown => {
      const heading = (layer.name === layer.preset && layer.title) || layer.name;
      return uniformsOf(uniforms, layer.name).length
        ? html`<div part="layer" class="layer" role="group" aria-label=${heading}>
            <div class="row heading" aria-hidden="true">
              <span class="name"><bdi>${heading}</bdi></span>
            </div>
            ${rowsOf(layer)}
          </div>`
        : nothing;
    };
    return [rowsOf(), layers.map(group)];
  }

  #look(owner: Element & { look?: unknown }, looks: Pipeline['looks'] = {}, uniforms: Uniform[]): unknown {
    const names = Object.keys(looks);
    const wanted = (readText(owner, 'look') ?? this.element.getAttribute('look'))?.toLowerCase();
    const choose = (look: string | null): void => {
      owner.look = look;
      // What the visitor has set would otherwise win over the look that they now ask for.
      for (const { name } of uniforms) {
        const local = name.slice(name.lastIndexOf('.') + 1);
        if (Object.values(looks).some((values) => local in values)) this.element.setUniform(name, null);
      }
    };
    return names.length ? lookRow(names, names.find((name) => name.toLowerCase() === wanted) ?? '', choose) : nothing;
  }

  #rows(uniforms: Uniform[]): unknown[] {
    return uniforms.map((uniform) => {
      const values = this.#values(uniform);
      if (uniform.type === 'colors') {
        const colors = this.element.getUniform(uniform.name) ?? [];
        return colorsRow(labelOf(uniform), colors, (changed) => this.element.setUniform(uniform.name, changed));
      }
      if (isColor(uniform)) return this.#picker(uniform, values);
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
    const input = colorInput(color, (rgb) => this.#set(uniform, 0, ...rgb));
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

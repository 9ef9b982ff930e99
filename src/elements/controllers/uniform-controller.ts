import type { Declaration } from '../../formats/declaration.js';
import { resolveUniforms } from '../../formats/uniform-types.js';
import { parseNumbers, splitColors } from '../../formats/uniforms.js';
import { brief } from '../../runtime/errors.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Pipeline, Uniform, UniformValue } from '../../runtime/pipeline/pipeline.js';
import { STATELESS } from '../../runtime/render/scene.js';
import type { Mount } from '../mount.js';

/** What `setUniform` was given, and for which `preset` or `src`; that is left open until one has loaded. */
export type Overrides = Map<string, { value: UniformValue; source?: string }>;

/** Turns declared and set values into the numbers that the shader gets. Whichever was written last wins. */
export class UniformController {
  #declared = new Map<string, Uniform>();
  #source?: string;
  readonly #written = new Set<string>();
  /** Each colour is resolved by an element that has it as its `color`, in the place where `var()` means something. */
  readonly #probes = new Map<string, HTMLElement>();

  readonly #overrides: Overrides;

  constructor(private readonly mount: Mount) {
    this.#overrides = mount.host.overrides;
    onAbort(mount.signal, () => this.#probes.forEach((probe) => probe.remove()));
  }

  /** Takes the uniforms of the pipeline that is about to run. */
  declare(uniforms: Uniform[], source: string): void {
    const before = source === this.#source ? this.#declared : undefined;
    this.#declared = new Map(uniforms.map((uniform) => [uniform.name, uniform]));
    this.#source = source;
    for (const [name, override] of this.#overrides) {
      const edited = before?.has(name) && `${before.get(name)?.value}` !== `${this.#declared.get(name)?.value}`;
      if (edited || (override.source ??= source) !== source) this.#overrides.delete(name);
    }
    for (const name of new Set([...this.#written, ...this.#declared.keys(), ...this.#overrides.keys()]))
      this.#write(name);
  }

  /** Takes new numbers for uniforms that are declared already, ahead of the load that checks them. */
  edit(uniforms: Uniform[]): void {
    for (const { name, value } of uniforms) {
      const declared = this.#declared.get(name);
      if (!declared || value === undefined || value === declared.value || !parseNumbers(value)) continue;
      this.#declared.set(name, { ...declared, value });
      this.#overrides.delete(name);
      this.#write(name);
    }
  }

  /** Applies what `setUniform` has stored. */
  set(name: string): void {
    this.#write(name);
    this.#changed();
  }

  #changed(): void {
    this.mount.player.wakeIfRead(STATELESS);
    this.mount.renderOverlay();
  }

  #write(name: string): void {
    const override = this.#overrides.get(name);
    const declared = this.#declared.get(name);
    const value = override?.source === this.#source ? (override ?? declared)?.value : declared?.value;
    const numbers = value === undefined ? [] : parseNumbers(value);
    if (!numbers && !splitColors(`${value}`).every((color) => CSS.supports('color', color))) {
      return this.mount.host.warn(
        `Uniform "${name}" ignores "${brief(`${value}`)}", which is neither numbers nor a colour.`,
      );
    }
    const old = this.#probes.get(name);
    this.#written.add(name);
    if (!numbers && old?.title === value) return this.#readColor(name);
    old?.remove();
    this.#probes.delete(name);
    if (numbers)
      return this.#store(
        name,
        declared?.type === 'color'
          ? [...[0, 1, 2].map((i) => numbers[i] ?? numbers[0] ?? 0), numbers[3] ?? 1]
          : numbers,
      );

    const probe = document.createElement('i');
    probe.title = `${value}`;
    for (const color of splitColors(probe.title)) {
      // Mixing a colour with itself has the browser convert it to sRGB, from whatever space it is in.
      const { style } = probe.appendChild(document.createElement('i'));
      style.color = `color-mix(in srgb,${color},${color})`;
      style.transition = 'inherit';
    }
    // The style sheet gives probes a transition, whose end tells that a custom property has changed.
    probe.ontransitionend = () => {
      this.#readColor(name);
      this.#changed();
    };
    this.#probes.set(name, this.mount.host.view.stage.appendChild(probe));
    this.#readColor(name);
  }

  /** Transitions do not run while the element is not rendered. */
  refreshColors(): void {
    for (const name of this.#probes.keys()) this.#readColor(name);
    if (this.#probes.size) this.#changed();
  }

  #readColor(name: string): void {
    const colors = [...(this.#probes.get(name)?.children ?? [])].flatMap((probe) => {
      const { color } = getComputedStyle(probe);
      const [r = 0, g = 0, b = 0, alpha = 1] = color.match(/-?[\d.]+(e[-+]?\d+)?/g)?.map(Number) ?? [];
      const range = color.startsWith('rgb') ? 255 : 1;
      return [r / range, g / range, b / range, alpha];
    });
    this.#store(name, colors);
  }

  #store(name: string, numbers: number[]): void {
    this.mount.player.values.custom(name).splice(0, Infinity, ...numbers);
    if (this.#declared.get(name)?.type === 'colors') this.#store(`${name}Count`, [Math.ceil(numbers.length / 4)]);
  }
}

/** The pipeline with the page's uniforms in it. The mount gets a controller for their values, if it has none. */
export function withUniforms(pipeline: Pipeline, styling: Declaration, mount: Mount): Pipeline {
  mount.uniforms ??= new UniformController(mount);
  return { ...pipeline, uniforms: resolveUniforms(pipeline, styling, { warn: mount.host.warn, substitute: () => '' }) };
}

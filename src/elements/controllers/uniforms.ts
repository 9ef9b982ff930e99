import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { type Declaration, writtenUniforms } from '../../formats/declaration.js';
import { resolveUniforms } from '../../formats/uniform-types.js';
import { parseNumbers } from '../../formats/uniforms.js';
import { MAX_COLORS, type Pipeline, type Uniform, type UniformValue } from '../../runtime/pipeline/pipeline.js';
import { eased, type TransitionSetting } from '../markup/transition.js';
import { CssValues } from './css-values.js';
import { interpolate } from './glide.js';

export type UniformsHost = ReactiveControllerHost & Element & { readonly controls: boolean };

export interface UniformsOptions {
  /** Where the numbers go, while there is anything to draw. No numbers unset a uniform. */
  player(): { readonly visible: boolean; setUniform(name: string, numbers: number[]): void } | undefined;
  /** A box in the shadow tree, in which values from CSS are computed. */
  stage(): HTMLElement | null | undefined;
  /** How a change of `look` or `colors` would glide now. Undefined for a cut. */
  glide(): TransitionSetting | undefined;
  warn(message: string): void;
}

interface Glide {
  from: Map<string, number[]>;
  transition: TransitionSetting;
  start: number;
  progress: number;
}

const stylingOf = (declaration?: Declaration): string =>
  JSON.stringify(
    [declaration, ...(declaration?.layers ?? [])].flatMap((part, i) =>
      (part?.look ?? part?.colors) ? [i, part.look, part.colors] : [],
    ),
  );

/** Turns the values of the pipeline, of the page's CSS and of `setUniform` into the numbers that the shader gets. */
export class UniformsController implements ReactiveController {
  #declared = new Map<string, Uniform>();
  #declaration?: Declaration;
  #source?: string;
  /** What `setUniform` was given, and for which `preset` or `src`; that is left open until one has loaded. */
  readonly #overrides = new Map<string, { value: UniformValue; source?: string }>();
  /** What the shader has. */
  readonly #numbers = new Map<string, number[]>();
  readonly #css: CssValues;
  #glide?: Glide;

  constructor(
    private readonly host: UniformsHost,
    private readonly options: UniformsOptions,
  ) {
    this.#css = new CssValues({
      element: host,
      stage: () => options.stage(),
      visible: () => !!options.player()?.visible,
      update: (name) => this.#write(name),
      warn: (message) => options.warn(message),
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#writeAll();
    this.#css.followAnimations();
  }

  hostDisconnected(): void {
    this.#glide = undefined;
    this.#css.clear();
  }

  /** The pipeline with the page's uniforms in it. Throws a ShaderError for one that does not fit. */
  resolve(pipeline: Pipeline, declaration: Declaration): Pipeline {
    const substitute = (text: string): string => this.#css.substitute(text);
    return { ...pipeline, uniforms: resolveUniforms(pipeline, declaration, { warn: this.options.warn, substitute }) };
  }

  /** Takes the uniforms of the pipeline that is about to run. `source` tells one `preset` or `src` from another. */
  declare({ uniforms = [] }: Pipeline, declaration: Declaration, source: string): void {
    const [before, last] = source === this.#source ? [this.#declared, this.#declaration] : [];
    const restyled = !!last && stylingOf(last) !== stylingOf(declaration);
    const swapped = (name: string): boolean =>
      !!last?.layers?.some(
        (old) =>
          name.startsWith(`${old.name}.`) &&
          !declaration.layers?.some((layer) => layer.name === old.name && layer.preset === old.preset),
      );
    const writtenValue = (name: string, markup = declaration): unknown =>
      writtenUniforms(markup).findLast((uniform) => uniform.name === name)?.value;
    this.#declared = new Map(uniforms.map((uniform) => [uniform.name, uniform]));
    const changed = (name: string): boolean =>
      !!before?.has(name) && `${before.get(name)?.value}` !== `${this.#declared.get(name)?.value}`;

    // An edit of a uniform's own value is newer than what was set. A look or colours are weaker.
    for (const [name, override] of this.#overrides) {
      const edited = changed(name) && (!restyled || writtenValue(name) !== writtenValue(name, last));
      if (edited || swapped(name) || (override.source ??= source) !== source) this.#overrides.delete(name);
    }
    const transition = restyled && this.options.glide();
    if (restyled || !before) this.#glide = undefined;
    if (transition) {
      const from = [...this.#numbers].filter(([name]) => !swapped(name) && writtenValue(name) === undefined);
      this.#startGlide({ from: new Map(from), transition, start: performance.now(), progress: 0 });
    }
    this.#source = source;
    this.#declaration = declaration;
    this.#writeAll(true);
    this.#css.followAnimations();
  }

  /** Takes new numbers for uniforms that are declared already, ahead of the load that checks them. */
  edit(declaration: Declaration): void {
    for (const [name, value] of new Map(writtenUniforms(declaration).map(({ name, value }) => [name, value]))) {
      const declared = this.#declared.get(name);
      if (!declared || value === undefined || value === declared.value || !parseNumbers(value)) continue;
      this.#declared.set(name, { ...declared, value });
      this.set(name, null);
    }
  }

  /** `setUniform`. Null gives the uniform back to the markup. */
  set(name: string, value: UniformValue | null, source?: string): void {
    if (value === null) this.#overrides.delete(name);
    else this.#overrides.set(name, { value: typeof value === 'object' ? Array.from(value) : value, source });
    this.#glide?.from.delete(name);
    if (this.#declaration) this.#write(name);
    if (this.#css.has(name)) this.#css.followAnimations();
  }

  /** `getUniform`. */
  get(name: string): number[] | undefined {
    if (this.#css.has(name)) this.#write(name);
    const numbers = this.#numbers.get(name);
    return numbers?.length ? [...numbers] : undefined;
  }

  /** Reads the values from CSS now. They are followed a frame behind, and not at all while the element is not rendered. */
  refresh(): void {
    this.#css.refresh();
  }

  #startGlide(glide: Glide): void {
    const view = this.host.ownerDocument.defaultView;
    const advance = (): void => {
      if (this.#glide !== glide) return;
      const elapsed = performance.now() - glide.start;
      glide.progress = eased(glide.transition, elapsed);
      if (elapsed < glide.transition.duration && this.options.glide()) view?.requestAnimationFrame(advance);
      else this.#glide = undefined;
      this.#writeAll();
    };
    this.#glide = glide;
    view?.requestAnimationFrame(advance);
  }

  /** `resend` is for a player that may not have had the numbers. */
  #writeAll(resend = false): void {
    if (!this.#declaration) return;
    const names = new Set([...this.#numbers.keys(), ...this.#declared.keys(), ...this.#overrides.keys()]);
    for (const name of names) this.#write(name, resend);
  }

  /** Returns whether there was anything to send. */
  #write(name: string, resend = false): boolean {
    const declared = this.#declared.get(name);
    const override = this.#overrides.get(name);
    const value = override && override.source === this.#source ? override.value : declared?.value;
    const plain = value === undefined ? [] : parseNumbers(value);
    if (plain) this.#css.forget(name);
    let numbers = plain ?? this.#css.follow(name, `${value}`, declared) ?? this.#numbers.get(name) ?? [];
    if (declared?.type === 'color' && numbers.length) {
      numbers = [...[0, 1, 2].map((i) => numbers[i] ?? numbers[0]), numbers[3] ?? 1];
    }
    if (declared?.type === 'colors') numbers = numbers.slice(0, 4 * MAX_COLORS);
    const from = this.#glide?.from.get(name);
    if (from?.length && numbers.length)
      numbers = interpolate(from, numbers, this.#glide?.progress ?? 1, declared?.type);

    if (!resend && `${numbers}` === `${this.#numbers.get(name)}`) return false;
    if (numbers.length) this.#numbers.set(name, numbers);
    else this.#numbers.delete(name);
    const player = this.options.player();
    player?.setUniform(name, numbers);
    if (declared?.type === 'colors') player?.setUniform(`${name}Count`, [Math.ceil(numbers.length / 4)]);
    if (this.host.controls) this.host.requestUpdate();
    return true;
  }
}

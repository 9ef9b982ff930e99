import { isColorList, splitColors, usesVariables } from '../../formats/uniforms.js';
import { brief } from '../../runtime/errors.js';
import type { Uniform } from '../../runtime/pipeline/pipeline.js';
import { CssAnimationFollower } from './css-animations.js';
import { CssValue } from './css-value.js';

export interface CssValuesHost {
  element: Element;
  /** A box in the shadow tree, in which the values are computed. */
  stage(): HTMLElement | null | undefined;
  visible(): boolean;
  /** The uniform's value may have changed. Returns whether it has. */
  update(name: string): boolean;
  warn(message: string): void;
}

/** The uniforms of one element whose values are written in CSS: colours, quantities with units, and `var()`. */
export class CssValues {
  readonly #values = new Map<string, CssValue>();
  readonly #animations: CssAnimationFollower;

  constructor(private readonly host: CssValuesHost) {
    const ungauged = (): string[] =>
      host.visible() ? [...this.#values.values()].flatMap(({ ungauged, text }) => (ungauged ? text : [])) : [];
    this.#animations = new CssAnimationFollower(host.element, ungauged, () => host.visible() && this.#updateAll());
  }

  /** The text with each `var()` replaced as the page has it now. */
  substitute(text: string): string {
    const stage = this.host.stage();
    const value = stage ? new CssValue(text, stage) : undefined;
    const result = value?.substitute() ?? '';
    value?.remove();
    return result;
  }

  /** A uniform's numbers, which are followed from now on. Undefined if they cannot be had, or the text is of no use. */
  follow(name: string, text: string, declared?: Uniform): number[] | undefined {
    if (this.#values.get(name)?.text !== text) this.forget(name);
    const stage = this.host.stage();
    if (!stage?.isConnected) return undefined;
    const value = this.#values.get(name) ?? new CssValue(text, stage, () => this.host.update(name));
    this.#values.set(name, value);

    const type = declared?.type ?? '';
    const variable = usesVariables(text);
    const index = text === declared?.value ? declared.listIndex : undefined;
    const current = index === undefined ? value.substitute() : (splitColors(value.substitute())[index] ?? '');
    const fits = !variable || !(isColorList(current) ? /^(float|int|bool|i?vec2)$/ : /^colors$/).test(type);
    const numbers = current && fits ? value.evaluate(current) : undefined;
    if (current && !numbers) {
      const fault = fits ? 'neither numbers nor a colour' : `not of type ${type}`;
      this.host.warn(
        `Uniform "${name}" ignores "${brief(current)}"${variable ? ` from ${brief(text)}` : ''}, which is ${fault}.`,
      );
    }
    if (numbers || !variable) return numbers;
    const under = usesVariables(declared?.value) ? declared?.fallback : declared?.value;
    return value.evaluate(`${under ?? (type.startsWith('color') ? 'currentcolor' : 0)}`);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  forget(name: string): void {
    this.#values.get(name)?.remove();
    this.#values.delete(name);
  }

  /** Reads every value now. */
  refresh(): void {
    this.#updateAll();
    this.followAnimations();
  }

  /** To be called when a value has been added, or the element has come into view. */
  followAnimations(): void {
    if ([...this.#values.values()].some(({ ungauged }) => ungauged)) this.#animations.start();
  }

  clear(): void {
    this.#animations.stop();
    for (const name of this.#values.keys()) this.forget(name);
  }

  #updateAll(): boolean {
    return [...this.#values.keys()].filter((name) => this.host.update(name)).length > 0;
  }
}

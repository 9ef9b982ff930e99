/** Has the browser compute a uniform's value that is written in CSS, and tell when it changes. */
import {
  isColorList,
  parseNumbers,
  propertyFor,
  splitColors,
  splitComponents,
  usesVariables,
} from '../../formats/uniforms.js';

/** Holds the text, so that its computed value is the text with each `var()` replaced. */
const HOLDER = '--shader-canvas-value';
/** A transition on a probe is the only way in which CSS tells a script that a computed value has changed. */
const WATCHED = ['color', 'scale', 'rotate', 'text-indent', HOLDER].map((name) => `${name} 1ms allow-discrete`).join();

/** Probes are styled through the CSSOM, which a strict policy allows and which lasts in another document. */
function addProbe(parent: Element, style = ''): HTMLElement {
  const probe = parent.ownerDocument.createElement('i');
  probe.style.cssText = `position:absolute;inset:0 auto auto 0;width:0;height:0;visibility:hidden;forced-color-adjust:none;${style}`;
  return parent.appendChild(probe);
}

const computed = (probe: Element, property: string): string =>
  getComputedStyle(probe).getPropertyValue(property).trim();

function toRgba(color: string): number[] {
  const [r = 0, g = 0, b = 0, alpha = 1] = color.match(/-?[\d.]+(e[-+]?\d+)?/g)?.map(Number) ?? [];
  const range = color.startsWith('rgb') ? 255 : 1;
  return [r / range, g / range, b / range, alpha];
}

export class CssValue {
  readonly #holder: HTMLElement;
  /** One for each colour or component. A value is never read from a probe that has a transition, as that lags. */
  readonly #parts: { reader: HTMLElement; watcher: HTMLElement }[] = [];

  /** `place` is where `var()`, `em` and `currentcolor` have their meaning. */
  constructor(
    readonly text: string,
    place: Element,
    onChange?: () => void,
  ) {
    this.#holder = addProbe(place);
    this.#holder.style.setProperty(HOLDER, text);
    if (!onChange) return;
    this.#holder.addEventListener('transitionrun', onChange);
    if (usesVariables(text)) computed(addProbe(this.#holder, `transition:${WATCHED}`), HOLDER);
  }

  /** The text with each `var()` replaced. Empty if one names a property that is not set. */
  substitute(): string {
    return usesVariables(this.text) ? computed(this.#holder, HOLDER) : this.text;
  }

  /**
   * Four sRGB components for each colour, a fraction for a percentage, radians for an angle and CSS pixels for a
   * length. Undefined for text that is none of these.
   */
  evaluate(text: string): number[] | undefined {
    const numbers = parseNumbers(text);
    if (numbers) return numbers;
    if (isColorList(text)) {
      // Mixing a colour with itself has the browser convert it to sRGB, from whatever space it is in.
      const convert = (color: string): string => `color-mix(in srgb,${color},${color})`;
      return splitColors(text).flatMap((color, i) => toRgba(this.#compute(i, 'color', convert(color))));
    }
    const components = splitComponents(text).map((quantity, i) => {
      const property = propertyFor(quantity);
      const value = property ? parseFloat(this.#compute(i, property, quantity)) : NaN;
      return property === 'rotate' ? (value * Math.PI) / 180 : value;
    });
    return components.every(Number.isFinite) ? components : undefined;
  }

  remove(): void {
    this.#holder.remove();
  }

  #compute(part: number, property: string, value: string): string {
    const { reader, watcher } = (this.#parts[part] ??= {
      reader: addProbe(this.#holder),
      watcher: addProbe(this.#holder, `transition:color 1ms,scale 1ms,rotate 1ms,text-indent 1ms`),
    });
    for (const { style } of [reader, watcher]) style.setProperty(property, value);
    return computed(reader, property);
  }
}

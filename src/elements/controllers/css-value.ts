/**
 * Has the browser compute a uniform's value that is written in CSS, and tell when it changes. CSS has no event for
 * that, so hidden probes turn a change into one: a transition starts, or a box changes size. At rest they cost nothing.
 */
import {
  isColorList,
  parseNumbers,
  propertyFor,
  splitColors,
  splitComponents,
  usesVariables,
} from '../../formats/uniforms.js';
import { windowOf } from './controller.js';

/** Holds the text, so that its computed value is the text with each `var()` replaced. */
const HOLDER = '--shader-canvas-value';

/** Probes are styled through the CSSOM, which a strict policy allows and which lasts in another document. */
function addProbe(parent: Element, style = ''): HTMLElement {
  const probe = parent.ownerDocument.createElement('i');
  probe.style.cssText = `position:absolute;inset:0;width:1px;height:1px;forced-color-adjust:none;${style}`;
  return parent.appendChild(probe);
}

const computed = (probe: Element, property: string): string =>
  getComputedStyle(probe).getPropertyValue(property).trim();

/** Mixing a colour with itself has the browser convert it to sRGB, from whatever space it is in. */
const inSrgb = (color: string): string => `color-mix(in srgb,${color},${color})`;

function toRgba(color: string): number[] {
  const [r = 0, g = 0, b = 0, alpha = 1] = color.match(/-?[\d.]+(e[-+]?\d+)?/g)?.map(Number) ?? [];
  const range = color.startsWith('rgb') ? 255 : 1;
  return [r / range, g / range, b / range, alpha];
}

/**
 * A length that grows with a quantity. Layout counts in 64ths of a pixel up to a few million pixels, so small values
 * are magnified and large ones are not.
 */
function gauge(quantity: string, sample: string, sign: number): string {
  const length =
    propertyFor(sample) === 'rotate'
      ? `tan(${quantity}/1000)*1000px`
      : /\d[a-z%]/i.test(sample.replace(/\de[-+]?\d/gi, '0'))
        ? quantity
        : `${quantity}*1px`;
  return `min(${length}*${4096 * sign},4000000px + ${length}*${4 * sign})`;
}

export class CssValue {
  /** Some of it gives no box a size. Only Chromium tells of such a value's change while an animation drives it. */
  ungauged = false;

  readonly #holder: HTMLElement;
  /** A value is never read from a probe that has a transition, since that lags. */
  readonly #reader: HTMLElement;
  /** One for each colour or component. */
  readonly #watchers: HTMLElement[] = [];
  readonly #sizes?: ResizeObserver;

  /** `place` is where `var()`, `em` and `currentcolor` have their meaning. */
  constructor(
    readonly text: string,
    place: Element,
    onChange?: () => void,
  ) {
    this.#holder = addProbe(place, 'visibility:hidden;contain:strict');
    this.#holder.style.setProperty(HOLDER, text);
    this.#reader = addProbe(this.#holder);
    if (!onChange) return;
    this.#sizes = new (windowOf(place).ResizeObserver)(onChange);
    this.#holder.addEventListener('transitionrun', onChange);
    addProbe(this.#holder, `transition:${HOLDER} 1ms;transition-behavior:allow-discrete`);
  }

  /** The text with each `var()` replaced. Empty if one names a property that is not set. */
  substitute(): string {
    return usesVariables(this.text) ? computed(this.#holder, HOLDER) : this.text;
  }

  /**
   * The numbers of what the text now stands for: four sRGB components for each colour, a fraction for a percentage,
   * radians for an angle and CSS pixels for a length. Undefined for text that is none of these.
   */
  evaluate(text: string): number[] | undefined {
    const colors = isColorList(text);
    const [parts, written] = [text, this.text].map(colors ? splitColors : splitComponents);
    const followed = parts.length === written.length ? written : parts;
    this.ungauged = usesVariables(this.text) && (colors || followed !== written);
    followed.forEach((part, i) => {
      const { style } = (this.#watchers[i] ??= this.#addWatcher());
      if (colors) style.color = inSrgb(part);
      else [style.width, style.height] = [gauge(part, parts[i], 1), gauge(part, parts[i], -1)];
    });
    if (colors) return parts.flatMap((color) => toRgba(this.#compute('color', inSrgb(color))));
    const numbers = parseNumbers(text) ?? parts.flatMap((part) => parseNumbers(part) ?? this.#measure(part));
    return numbers.every(Number.isFinite) ? numbers : undefined;
  }

  remove(): void {
    this.#sizes?.disconnect();
    this.#holder.remove();
  }

  #addWatcher(): HTMLElement {
    const watcher = addProbe(this.#holder, 'transition:color 1ms');
    this.#sizes?.observe(watcher);
    return watcher;
  }

  #measure(quantity: string): number {
    const property = propertyFor(quantity);
    const value = property ? parseFloat(this.#compute(property, quantity)) : NaN;
    return property === 'rotate' ? (value * Math.PI) / 180 : value;
  }

  #compute(property: string, value: string): string {
    this.#reader.style.setProperty(property, value);
    return computed(this.#reader, property);
  }
}

import { onAbort } from '../../runtime/lifetime.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';

/** Follows the size at which a box is displayed, and the pixel ratio. */
export class SizeController {
  /** In CSS pixels, untouched by transforms. Zero while the box is not rendered. */
  #css = [0, 0];
  /** Whole device pixels as the browser snaps them, where it tells. */
  #device?: ResizeObserverSize;

  constructor(
    private readonly box: Element,
    signal: AbortSignal,
    onChange: () => void,
  ) {
    const observer = new ResizeObserver(([entry]) => {
      this.#css = [entry.contentRect.width, entry.contentRect.height];
      this.#device = entry.devicePixelContentBoxSize?.[0];
      onChange();
    });
    // In a task of its own: starting while any observer is being notified raises an error on the page.
    setTimeout(() => signal.aborted || observer.observe(box));
    onAbort(signal, () => observer.disconnect());

    const followRatio = (): void =>
      matchMedia(`(resolution:${devicePixelRatio}dppx)`).addEventListener('change', () => (followRatio(), onChange()), {
        once: true,
        signal,
      });
    followRatio();
  }

  /** Looks now, at the cost of a layout, rather than waiting to be told. */
  measure(): void {
    const { width, height } = getComputedStyle(this.box);
    // A box that is not rendered has its lengths as written.
    this.#css = [width, height].map((length) => (length.endsWith('px') ? parseFloat(length) : 0));
  }

  get width(): number {
    return this.#css[0];
  }

  /** The drawing size, or undefined while the box has no area. */
  pixels(maxRatio: number): Size | undefined {
    const ratio = Math.min(devicePixelRatio, maxRatio);
    const [width, height] = this.#css.map((length, i) => {
      const snapped = (i ? this.#device?.blockSize : this.#device?.inlineSize) ?? NaN;
      // The snapped size is of no use under a capped or emulated ratio.
      return Math.abs(snapped - length * ratio) < 1 ? snapped : Math.round(length * ratio);
    });
    return this.#css[0] && this.#css[1] ? [width || 1, height || 1] : undefined;
  }
}

import { onAbort } from '../../runtime/lifetime.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import { ConnectedController, type ControllerHost, windowOf } from './controller.js';

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** The product of the CSS `zoom` of an element and its ancestors. Safari leaves the multiplying to us. */
function zoomOf(element: Element | null | undefined): number {
  if (!element) return 1;
  if (element.currentCSSZoom) return element.currentCSSZoom;
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  return (parseFloat(getComputedStyle(element).zoom) || 1) * zoomOf(parent);
}

/** Follows the size at which the picture's box is displayed, and the pixel ratio. */
export class SizeController extends ConnectedController {
  /** In CSS pixels, untouched by transforms and zoom. Zero while the box is not rendered. */
  css: Size = [0, 0];

  #following = false;
  #startObserving?: () => void;
  #zoom = 1;
  /** Whole device pixels as the browser snaps them, where it tells. */
  #device?: ResizeObserverSize;

  constructor(
    host: ControllerHost,
    private readonly box: () => Element,
  ) {
    super(host);
  }

  /** Starts to follow the box. Until then it costs nothing, whereas the browser looks at an observed box on every frame. */
  follow(): void {
    if (!this.#following) this.#startObserving?.();
    this.#following = true;
  }

  protected connect(view: typeof window, signal: AbortSignal): void {
    this.#startObserving = () => this.#observe(view, signal);
    if (this.#following) this.#startObserving();
  }

  #observe(view: typeof window, signal: AbortSignal): void {
    const observer = new view.ResizeObserver(([entry]) => {
      this.#take([entry.contentRect.width, entry.contentRect.height]);
      this.#device = entry.devicePixelContentBoxSize?.[0];
      this.host.requestUpdate();
    });
    // Only the box in device pixels changes with `zoom`, but Safari does not have it.
    const box = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype ? 'device-pixel-content-box' : undefined;
    // In a task of its own: starting while any observer is being notified raises an error on the page.
    setTimeout(() => signal.aborted || observer.observe(this.box(), { box }));
    onAbort(signal, () => observer.disconnect());

    const followRatio = (): void => {
      const query = view.matchMedia(`(resolution:${view.devicePixelRatio}dppx)`);
      query.addEventListener('change', () => (followRatio(), this.host.requestUpdate()), { once: true, signal });
    };
    followRatio();
  }

  /** Looks now, at the cost of a layout, rather than waiting to be told. */
  measure(): void {
    const { width, height } = getComputedStyle(this.box());
    // A box that is not rendered has its lengths as written.
    const pixels = (length: string): number => (length.endsWith('px') ? parseFloat(length) : 0);
    this.#take([pixels(width), pixels(height)]);
  }

  /** The drawing size, or undefined while the box has no area. */
  pixels(maxRatio: number): Size | undefined {
    const ratio = Math.min(windowOf(this.host).devicePixelRatio, maxRatio) * this.#zoom;
    const [width, height] = this.css.map((length, i) => {
      const snapped = (i ? this.#device?.blockSize : this.#device?.inlineSize) ?? NaN;
      // The snapped size is of no use under a capped or emulated ratio.
      return Math.abs(snapped - length * ratio) < 1 ? snapped : Math.round(length * ratio);
    });
    return this.css[0] && this.css[1] ? [width || 1, height || 1] : undefined;
  }

  /** The host's `border-radius` in CSS pixels, clockwise from the top left, shrunk to fit as CSS shrinks it. */
  cornerRadius(): number[] {
    const style = getComputedStyle(this.host);
    const radii = CORNERS.map((corner) => {
      const [length] = style.getPropertyValue(`border-${corner}-radius`).split(' ');
      return (parseFloat(length) || 0) * (length.endsWith('%') ? Math.min(...this.css) / 100 : 1);
    });
    const overlap = Math.max(1, ...radii.map((radius, i) => (radius + radii[(i + 1) % 4]) / this.css[i % 2] || 0));
    return radii.map((radius) => radius / overlap);
  }

  #take(css: Size): void {
    this.css = css;
    this.#zoom = zoomOf(this.host);
  }
}

import { onAbort } from '../../runtime/lifetime.js';
import { ConnectedController, windowOf } from './controller.js';

/**
 * Loading starts this far ahead of the viewport, or of a scrolling box where the browser can tell. With such a lead, far
 * elements need not be looked at on every frame: `delay` is the least time between looks, but for the first.
 */
const NEAR = { rootMargin: '50%', scrollMargin: '50%', delay: 100 };
/** A box that only touches the edge of what clips it, as a carousel's next slide does, intersects with no area. */
const IN_VIEW = { threshold: [0, 1e-6] };
/** No event tells when CSS hides or shows an element, so it is looked at this often. A late start is seen; a late stop is not. */
const HIDDEN_CHECK_MS = 100;
const DRAWING_CHECK_MS = 500;

const controllers = new WeakMap<Element, VisibilityController>();

/** Two observers serve all the elements of a document, which costs a long page less than two each. */
const observers = new WeakMap<Document, { near: IntersectionObserver; inView: IntersectionObserver }>();

/** Follows whether an element has come near the viewport, and whether it can be seen. */
export class VisibilityController extends ConnectedController {
  /** The page is being printed, and shows every element. */
  printing = false;

  /** Undefined until known. */
  #near?: boolean;
  #inViewport = false;
  #hiddenByStyle = false;
  #styleCheckedAt = 0;
  #timer?: number;

  /** Whether it has come near the viewport yet. */
  get near(): boolean {
    if (this.#near === undefined) {
      // Waiting to be told would cost an element in view a frame. Where a frame lies, only the observer knows.
      const view = windowOf(this.host);
      const box = view === view.top && this.host.getBoundingClientRect();
      this.#near = box && box.bottom > 0 && box.top < view.innerHeight && box.right > 0 && box.left < view.innerWidth;
      if (this.#near) observers.get(view.document)?.inView.observe(this.host);
    }
    return this.#near;
  }

  get onScreen(): boolean {
    return this.printing || (this.#inViewport && !this.#hiddenByStyle && this.host.isConnected);
  }

  /** Called for each picture that is drawn, to notice when nobody can see it any more. */
  drawn(): void {
    if (performance.now() - this.#styleCheckedAt > DRAWING_CHECK_MS) this.#checkStyle();
  }

  protected connect(view: typeof window, signal: AbortSignal): void {
    const { host } = this;
    const { document } = view;
    const { near, inView } = observers.get(document) ?? VisibilityController.#observe(view);
    controllers.set(host, this);
    near.observe(host);
    onAbort(signal, () => {
      near.unobserve(host);
      inView.unobserve(host);
      clearTimeout(this.#timer);
    });
    document.addEventListener('visibilitychange', () => host.requestUpdate(), { signal });
    for (const type of ['beforeprint', 'afterprint']) {
      const onPrint = (): void => {
        this.printing = type === 'beforeprint';
        this.#near ||= this.printing;
        host.requestUpdate();
      };
      view.addEventListener(type, onPrint, { signal });
    }
    if (this.#near) inView.observe(host);
    else this.#near = undefined;
  }

  static #observe(view: typeof window): { near: IntersectionObserver; inView: IntersectionObserver } {
    const inView = new view.IntersectionObserver((entries) => {
      for (const { target, intersectionRatio } of entries) {
        const controller = controllers.get(target);
        if (controller) controller.#setInViewport(intersectionRatio > 0);
      }
    }, IN_VIEW);
    // An element that is far away is watched by this one alone.
    const near = new view.IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        const controller = controllers.get(target);
        if (!controller || !target.isConnected) continue;
        controller.#near ||= isIntersecting;
        if (!isIntersecting) continue;
        near.unobserve(target);
        inView.observe(target);
        controller.host.requestUpdate();
      }
    }, NEAR);
    observers.set(view.document, { near, inView });
    return { near, inView };
  }

  #setInViewport(inViewport: boolean): void {
    this.#inViewport = inViewport;
    this.#checkStyle();
    this.host.requestUpdate();
  }

  readonly #checkStyle = (): void => {
    const { host } = this;
    const hidden = this.#inViewport && !isRendered(host);
    this.#styleCheckedAt = performance.now();
    clearTimeout(this.#timer);
    if (hidden && host.isConnected) this.#timer = setTimeout(this.#checkStyle, HIDDEN_CHECK_MS);
    if (hidden !== this.#hiddenByStyle) host.requestUpdate();
    this.#hiddenByStyle = hidden;
  };
}

/** False under `visibility: hidden`, `opacity: 0` or `content-visibility: hidden`, also on an iframe round it. */
function isRendered(element: Element): boolean {
  const { frameElement } = windowOf(element);
  const shown =
    element.checkVisibility?.({ checkVisibilityCSS: true, checkOpacity: true }) ??
    getComputedStyle(element).visibility === 'visible';
  return shown && (!frameElement || isRendered(frameElement));
}

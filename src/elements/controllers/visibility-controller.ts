import { onAbort } from '../../runtime/lifetime.js';

/** Loading starts this far ahead of the viewport, or of a scrolling box where the browser can tell. */
const NEAR = { rootMargin: '50%', scrollMargin: '50%' };

const controllers = new WeakMap<Element, VisibilityController>();

/** Two observers serve all elements, which costs a long page less than two each. */
let observers: IntersectionObserver[] | undefined;

/** Follows whether an element has come near the viewport, and whether it can be seen. */
export class VisibilityController {
  /** Stays true once it is. */
  near = false;
  inViewport = false;

  constructor(
    element: Element,
    signal: AbortSignal,
    private readonly onChange: () => void,
  ) {
    observers ??= [
      new IntersectionObserver(VisibilityController.#report),
      new IntersectionObserver(VisibilityController.#report, NEAR),
    ];
    controllers.set(element, this);
    for (const observer of observers) {
      observer.observe(element);
      onAbort(signal, () => observer.unobserve(element));
    }
    onAbort(signal, () => controllers.delete(element));
    // Waiting to be told would cost an element in view a frame. Elements that arrive together share one layout.
    queueMicrotask(() => {
      const { top, bottom, left, right } = element.getBoundingClientRect();
      this.near ||= bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;
    });
    document.addEventListener('visibilitychange', onChange, { signal });
  }

  static #report(entries: IntersectionObserverEntry[], observer: IntersectionObserver): void {
    for (const { target, isIntersecting } of entries) {
      const controller = controllers.get(target);
      if (!controller) continue;
      controller.near ||= isIntersecting;
      if (observer === observers?.[0]) controller.inViewport = isIntersecting;
      else if (isIntersecting) observer.unobserve(target);
      controller.onChange();
    }
  }
}

/** The element and all that it inherits from, through slots and shadow roots. */
function lineage(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent ? lineage(parent) : [])];
}

/**
 * Reads on every frame for as long as a transition or animation drives a custom property. This is for the values that
 * no probe can follow through one: colours, and lists within one property.
 */
export class CssAnimationFollower {
  #listening?: AbortController;
  #waiting = false;

  constructor(
    private readonly element: Element,
    /** The CSS text of the values that need following now. */
    private readonly texts: () => string[],
    /** Reads them, and returns whether any has changed. */
    private readonly read: () => boolean,
  ) {}

  /** Listens from now on, and looks for an animation that is under way. */
  start(): void {
    if (!this.#listening) {
      const { signal } = (this.#listening = new AbortController());
      const ancestors = lineage(this.element);
      const onStart = ({ target }: Event): void => {
        if (ancestors.includes(target as Element) && this.#isAnimated()) this.#next();
      };
      // These events do not leave a shadow tree.
      for (const root of new Set(ancestors.map((ancestor) => ancestor.getRootNode()))) {
        for (const type of ['animationstart', 'animationiteration', 'transitionstart']) {
          root.addEventListener(type, onStart, { signal, capture: true });
        }
      }
    }
    if (!this.#waiting && this.#isAnimated()) this.#next();
  }

  stop(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }

  /** Whether the clock drives one of these custom properties, or with none named any. */
  #isAnimated(names?: string[]): boolean {
    const isNamed = (property: string): boolean => names?.includes(property) ?? property.startsWith('--');
    const drives = ({ playState, timeline, effect }: Animation): boolean =>
      playState === 'running' &&
      typeof timeline?.currentTime === 'number' &&
      (effect as KeyframeEffect).getKeyframes().some((frame) => Object.keys(frame).some(isNamed));
    return this.texts().length > 0 && lineage(this.element).some((element) => element.getAnimations().some(drives));
  }

  #next(): void {
    if (this.#waiting) return;
    this.#waiting = true;
    this.element.ownerDocument.defaultView?.requestAnimationFrame(() => {
      this.#waiting = false;
      const names: string[] =
        this.texts()
          .join()
          .match(/--[^\s,)]+/g) ?? [];
      // A value may depend on an animated property through another, which shows only in that it changes.
      if (this.#listening && (this.read() || this.#isAnimated(names))) this.#next();
    });
  }
}

/** Tells when an element may have come to look different. No browser announces that, so the likely causes are watched. */
import { onAbort } from '../../runtime/lifetime.js';
import { ancestry } from './geometry.js';

/** These count from the element and from anything in it. */
const INNER_EVENTS = `load error loadeddata play emptied seeked resize pointerover pointerout transitionrun animationstart`;
/** These count from the elements that it is in, whose state its styles may depend on. */
const OUTER_EVENTS = `pointerenter pointerleave focusin focusout transitionend animationend`;

/** Nothing runs while the page rests. */
export function watch(root: Element, box: Element, signal: AbortSignal, onChange: () => void): void {
  const { ownerDocument } = root;
  const view = ownerDocument.defaultView ?? window;
  const listen = (target: EventTarget, types: string, listener: EventListener = onChange): void => {
    for (const type of types.split(' '))
      target.addEventListener(type, listener, { signal, capture: true, passive: true });
  };
  const mutations = new view.MutationObserver(onChange);
  const sizes = new view.ResizeObserver(onChange);
  for (const element of ancestry(root)) {
    mutations.observe(element, { attributes: true, childList: element === box });
    listen(element, OUTER_EVENTS, ({ type, target }) => (target === element || type.startsWith('focus')) && onChange());
  }
  for (const element of [root, ownerDocument.head]) {
    if (element) mutations.observe(element, { attributes: true, childList: true, characterData: true, subtree: true });
  }
  for (const element of [root, box]) sizes.observe(element);
  listen(root, INNER_EVENTS);
  // A style sheet that has arrived.
  if (ownerDocument.head) listen(ownerDocument.head, 'load');
  listen(ownerDocument.fonts, 'loadingdone');
  listen(view, 'resize');
  listen(view.matchMedia('(prefers-color-scheme: dark)'), 'change');
  onAbort(signal, () => {
    mutations.disconnect();
    sizes.disconnect();
  });
}

/** Whether CSS is changing the element now. Animations that never end count only if `endless`. */
export function isAnimated(root: Element, endless: boolean): boolean {
  const inherited = ancestry(root)
    .flatMap((element) => element.getAnimations())
    .filter((animation) => /^(color|font|--)/.test((animation as Partial<CSSTransition>).transitionProperty ?? ''));
  return [...root.getAnimations({ subtree: true }), ...inherited].some(
    ({ playState, effect, timeline }) =>
      playState === 'running' &&
      timeline === root.ownerDocument.timeline &&
      (endless || effect?.getComputedTiming().endTime !== Infinity),
  );
}

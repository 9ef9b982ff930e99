import type { Size } from '../../runtime/pipeline/pipeline.js';
import type { Player } from '../../runtime/playback/player.js';
import type { PointerMode } from '../markup/settings.js';

/** Where an event happened, as fractions of a box from its bottom left. */
export function fractionsOf(box: Element, event: { clientX: number; clientY: number }): Size {
  const { left, bottom, width, height } = box.getBoundingClientRect();
  return [(event.clientX - left) / (width || 1), (bottom - event.clientY) / (height || 1)];
}

/** Feeds pointer events to the player's mouse, in one `pointer` mode, until `signal` ends. */
export function followPointer(
  host: HTMLElement,
  stage: Element,
  player: Player,
  mode: PointerMode,
  signal: AbortSignal,
): void {
  const { mouse } = player;
  const anywhere = mode === 'window';
  /** Listens on the window while a pointer is down, so that a release outside the element is noticed. */
  let drag: AbortController | undefined;

  const listen = (target: EventTarget, type: string, until: AbortSignal, handle: (event: PointerEvent) => void): void =>
    target.addEventListener(
      type,
      (event) => {
        handle(event as PointerEvent);
        player.wakeIfRead();
      },
      { signal: until, capture: target === window && type !== 'blur', passive: true },
    );

  /** The controls, an error's text and the fallback are not the picture. */
  const onPicture = (event: Event): boolean => {
    const path = event.composedPath();
    return path[0] === host || path.includes(stage) || (anywhere && player.visible && !path.includes(host));
  };

  function release(): void {
    drag?.abort();
    drag = undefined;
    mouse.release();
  }

  function press(event: PointerEvent): void {
    if (drag || !onPicture(event)) return;
    const { signal } = (drag = new AbortController());
    const ifSame = (handle: (next: PointerEvent) => void) => (next: PointerEvent) => {
      if (next.pointerId === event.pointerId) handle(next);
    };
    mouse.press(fractionsOf(stage, event), event.buttons);
    listen(
      window,
      'pointermove',
      signal,
      ifSame((next) => {
        // A menu or another frame can swallow the release.
        if (next.isTrusted && !next.buttons) release();
        else mouse.move(fractionsOf(stage, next), next.buttons, true);
      }),
    );
    listen(window, 'pointerup', signal, ifSame(release));
    listen(window, 'pointercancel', signal, ifSame(release));
    listen(window, 'blur', signal, release);
    if (event.isTrusted && !anywhere) stage.setPointerCapture(event.pointerId);
  }

  if (mode === 'none') return;
  const target = anywhere ? window : host;
  listen(target, 'pointerdown', signal, press);
  listen(target, 'pointermove', signal, (event) => {
    if (!drag && onPicture(event)) mouse.move(fractionsOf(stage, event), 0, mode !== 'drag');
  });
  signal.addEventListener('abort', release);
}

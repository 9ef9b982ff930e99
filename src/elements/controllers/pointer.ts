import { isOnContent } from '../../inputs/host.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import type { Player } from '../../runtime/playback/player.js';
import type { PointerMode } from '../markup/settings.js';
import { ConnectedController, type ControllerHost, windowOf } from './controller.js';

export interface PointerHost {
  mode(): PointerMode;
  player(): Pick<Player, 'visible' | 'pressPointer' | 'movePointer' | 'releasePointer' | 'setHovered'> | undefined;
  /** The box that the picture fills. */
  box(): Element;
}

export type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** Feeds pointer events to the player, as the `pointer` attribute asks. */
export class PointerController extends ConnectedController {
  #mode?: PointerMode;
  #listening?: AbortController;
  /** Listens on the window while a pointer is down, so that a release outside the element is noticed. */
  #drag?: AbortController;
  /** Points at the box's bottom left, bottom right and top left. Where they are on screen tells its transform. */
  #corners?: Element[];

  constructor(
    host: ControllerHost,
    private readonly parts: PointerHost,
  ) {
    super(host);
  }

  protected connect(_: Window, signal: AbortSignal): void {
    listen(this.host, 'pointerenter', signal, () => this.parts.player()?.setHovered(true));
    listen(this.host, 'pointerleave', signal, () => this.parts.player()?.setHovered(false));
    signal.addEventListener('abort', () => this.#follow(undefined));
  }

  hostUpdated(): void {
    if (this.host.isConnected && this.parts.mode() !== this.#mode) this.#follow(this.parts.mode());
  }

  /** Where a point of the viewport lies, as fractions of the picture from its bottom left, under any 2D transform. */
  fractionsOf({ clientX, clientY }: Point): Size {
    this.#corners ??= ['origin', 'right', 'top'].map((name) =>
      this.parts.box().appendChild(Object.assign(document.createElement('span'), { className: `corner ${name}` })),
    );
    const [origin, right, top] = this.#corners.map((corner) => corner.getBoundingClientRect());
    const cross = (a: { x: number; y: number }, b: { x: number; y: number }): number =>
      (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
    const point = { x: clientX, y: clientY };
    const area = cross(right, top) || Infinity;
    // Adding zero turns -0 into 0.
    return [cross(point, top) / area + 0, cross(right, point) / area + 0];
  }

  #follow(mode: PointerMode | undefined): void {
    this.#listening?.abort();
    this.#release();
    this.#mode = mode;
    if (!mode || mode === 'none') return;
    const { signal } = (this.#listening = new AbortController());
    const target = mode === 'window' ? windowOf(this.host) : this.host;
    listen(target, 'pointerdown', signal, (event) => this.#press(event));
    listen(target, 'pointermove', signal, (event) => {
      if (this.#drag || !this.#isOnPicture(event)) return;
      this.parts.player()?.movePointer(this.fractionsOf(event), 0, mode !== 'drag');
    });
  }

  /** The controls, an error's text and the fallback are not the picture. */
  #isOnPicture(event: Event): boolean {
    const path = event.composedPath();
    if (!path.includes(this.host)) return !!this.parts.player()?.visible;
    return path[0] === this.host || path.includes(this.parts.box()) || isOnContent(event);
  }

  #press(event: PointerEvent): void {
    if (this.#drag || !this.#isOnPicture(event)) return;
    const view = windowOf(this.host);
    const { signal } = (this.#drag = new AbortController());
    const onSamePointer = (type: string, handle: (next: PointerEvent) => void): void =>
      listen(view, type, signal, (next) => next.pointerId === event.pointerId && handle(next));
    this.parts.player()?.pressPointer(this.fractionsOf(event), event.buttons);
    onSamePointer('pointermove', (next) => {
      // A menu or another frame can swallow the release.
      if (next.isTrusted && !next.buttons) this.#release();
      else this.parts.player()?.movePointer(this.fractionsOf(next), next.buttons, true);
    });
    onSamePointer('pointerup', this.#release);
    onSamePointer('pointercancel', this.#release);
    listen(view, 'blur', signal, this.#release);
    // Capturing the pointer would take clicks from the content's links, and selection from its text.
    const capture = event.isTrusted && this.#mode !== 'window' && !isOnContent(event);
    if (capture) this.parts.box().setPointerCapture(event.pointerId);
  }

  readonly #release = (): void => {
    if (!this.#drag) return;
    this.#drag.abort();
    this.#drag = undefined;
    this.parts.player()?.releasePointer();
  };
}

/** On a window it listens in the capture phase, so that a page which stops an event's propagation does not hide it. */
function listen(target: EventTarget, type: string, signal: AbortSignal, handle: (event: PointerEvent) => void): void {
  const capture = 'window' in target && type !== 'blur';
  target.addEventListener(type, (event) => handle(event as PointerEvent), { signal, capture, passive: true });
}

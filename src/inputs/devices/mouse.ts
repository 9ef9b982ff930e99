/**
 * The mouse texture, 10x2 floats in drawing pixels.
 * Row 0: `iMouse`; the previous frame's; (hover x, y, inside, buttons); (wheel x, y, pressure, 0); the previous
 * frame's hover.
 * Row 1: (x, y, previous x, previous y) of each touch, or -1.
 */
import type { Size } from '../../runtime/pipeline/pipeline.js';
import { isOnContent, type InputHost } from '../host.js';

const WIDTH = 10;
/** Offsets into the texture's floats. */
const [MOUSE, LAST_MOUSE, HOVER, WHEEL, LAST_HOVER, TOUCHES] = [0, 4, 8, 12, 16, WIDTH * 4];
const [INSIDE, BUTTONS, PRESSURE] = [HOVER + 2, HOVER + 3, WHEEL + 2];
/** CSS pixels for each of `WheelEvent.deltaMode`'s units: pixels, lines and pages. */
const WHEEL_UNITS = [1, 40, 800];

interface Touch {
  id: number;
  /** A frame has shown it. A tap between two frames stays until one has. */
  shown?: boolean;
  lifted?: boolean;
}

/** Follows the pointers. Nothing here prevents a default, so the page scrolls as it would. */
export class Pointers {
  readonly size: Size = [WIDTH, 2];
  readonly state = new Float32Array(WIDTH * 2 * 4).fill(-1, TOUCHES);
  readonly #touches = Array<Touch | undefined>(WIDTH).fill(undefined);
  readonly #pressed = new Set<number>();

  constructor(
    readonly host: InputHost,
    signal: AbortSignal,
  ) {
    this.state.set(host.mouse, LAST_MOUSE);
    const options = { signal, passive: true, capture: true };
    for (const target of [host.element, host.element.ownerDocument] as GlobalEventHandlers[]) {
      const inScope = (): boolean => {
        const mode = host.pointerMode();
        return mode !== 'none' && (mode === 'window') === (target !== host.element);
      };
      // A press that began here is followed anywhere on the page.
      const isFollowed = (event: PointerEvent): boolean =>
        target !== host.element && this.#pressed.has(event.pointerId);
      target.addEventListener('pointerdown', (event) => inScope() && this.#press(event), options);
      target.addEventListener('pointermove', (event) => (inScope() || isFollowed(event)) && this.#move(event), options);
      target.addEventListener('pointerup', (event) => isFollowed(event) && this.#lift(event), options);
      target.addEventListener('pointercancel', (event) => isFollowed(event) && this.#lift(event), options);
      target.addEventListener('wheel', (event) => inScope() && this.#scroll(event), options);
    }
    for (const target of [host.element, host.element.ownerDocument.documentElement]) {
      target.addEventListener('pointerleave', (event) => event.isPrimary && this.#leave(), { signal });
    }
  }

  endFrame(): void {
    const { state } = this;
    state.copyWithin(LAST_MOUSE, MOUSE, MOUSE + 4);
    state.copyWithin(LAST_HOVER, HOVER, HOVER + 4);
    for (const [slot, touch] of this.#touches.entries()) {
      if (!touch) continue;
      const at = TOUCHES + slot * 4;
      state.copyWithin(at + 2, at, at + 2);
      touch.shown = true;
      if (touch.lifted) this.#free(slot);
    }
  }

  #press(event: PointerEvent): void {
    const origin = event.composedPath()[0] as Partial<Element>;
    // A link or button in the author's content is still part of the picture.
    const onControl = !isOnContent(event) && origin.closest?.('button, input, select, a, [part~=controls]');
    if (onControl && this.host.pointerMode() !== 'window') return;
    this.#pressed.add(event.pointerId);
    const slot = event.pointerType === 'touch' ? this.#touches.indexOf(undefined) : -1;
    if (slot >= 0) this.#touches[slot] = { id: event.pointerId };
    this.#move(event);
    if (slot >= 0) this.state.copyWithin(TOUCHES + slot * 4 + 2, TOUCHES + slot * 4, TOUCHES + slot * 4 + 2);
  }

  #move(event: PointerEvent): void {
    const { state, host } = this;
    const [x, y] = host.toPixels(event);
    const slot = this.#slotOf(event);
    // A negative position would read as no touch.
    if (slot >= 0) state.set([Math.max(x, 0), Math.max(y, 0)], TOUCHES + slot * 4);
    // A release can go unreported, as under a context menu.
    if (event.pointerType === 'mouse' && event.type === 'pointermove' && !event.buttons) {
      this.#pressed.delete(event.pointerId);
    }
    if (event.isPrimary || event.pointerType !== 'touch') {
      const [width, height] = host.canvasSize;
      const inside = x >= 0 && x < width && y >= 0 && y < height;
      const pressed = this.#pressed.has(event.pointerId);
      state.set([x, y, Number(inside), pressed ? event.buttons : 0], HOVER);
      state[PRESSURE] = pressed ? event.pressure : 0;
    }
    host.wake();
  }

  #lift(event: PointerEvent): void {
    this.#pressed.delete(event.pointerId);
    const slot = this.#slotOf(event);
    const touch = this.#touches[slot];
    if (touch?.shown) this.#free(slot);
    else if (touch) touch.lifted = true;
    if (event.isPrimary || event.pointerType !== 'touch') this.state[BUTTONS] = this.state[PRESSURE] = 0;
    if (event.isPrimary && event.pointerType === 'touch') this.state[INSIDE] = 0;
    this.host.wake();
  }

  #leave(): void {
    this.state[INSIDE] = 0;
    this.host.wake();
  }

  #scroll(event: WheelEvent): void {
    // Positions come in whole pixels, so the movement is measured many times over.
    const TIMES = 1e4;
    const unit = WHEEL_UNITS[event.deltaMode] * TIMES;
    const [x0, y0] = this.host.toPixels({ clientX: 0, clientY: 0 });
    const [x1, y1] = this.host.toPixels({ clientX: event.deltaX * unit, clientY: event.deltaY * unit });
    this.state[WHEEL] += (x1 - x0) / TIMES || 0;
    this.state[WHEEL + 1] += (y0 - y1) / TIMES || 0;
    this.host.wake();
  }

  #slotOf({ pointerId }: PointerEvent): number {
    return this.#touches.findIndex((touch) => touch?.id === pointerId && !touch.lifted);
  }

  #free(slot: number): void {
    this.#touches[slot] = undefined;
    this.state.fill(-1, TOUCHES + slot * 4, TOUCHES + slot * 4 + 4);
  }
}

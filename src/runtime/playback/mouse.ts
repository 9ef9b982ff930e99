import type { Size } from '../pipeline/pipeline.js';
import type { Values } from '../render/values.js';

/** Rounds down, but not for the sake of a rounding error. */
export const wholePixel = (position: number): number => Math.floor(position + 1e-6);

/** Shadertoy's `iMouse`, from presses and moves. Positions come as fractions of the canvas, from its bottom left. */
export class Mouse {
  /** What `iMouse` holds before the first press. */
  idle = 0;
  /** The drawing size at full quality. Positions are kept in its pixels, so a resize leaves them as they are. */
  size: Size = [1, 1];

  #at = [NaN, NaN];
  #pressedAt = [NaN, NaN];
  #hover = [0, 0];
  #buttons = 0;
  #down = false;
  /** The buttons of a press that no frame has shown yet. */
  #unseen = 0;

  constructor(private readonly values: Values) {}

  press(position: Size, buttons: number): void {
    this.move(position, buttons, true);
    this.#pressedAt = this.#at;
    this.#down = true;
    this.#unseen = buttons || 1;
  }

  /** `follow` has `iMouse.xy` go along. */
  move(position: Size, buttons: number, follow: boolean): void {
    this.#hover = position.map((fraction, i) => fraction * this.size[i]);
    this.#buttons = buttons;
    if (follow) this.#at = this.#hover;
  }

  release(): void {
    this.#down = false;
  }

  /** Writes the uniforms. A tap that was over before any frame saw it still shows as a press. */
  publish(): void {
    const { mouse, hover, hoverFraction, buttons, canvasSize } = this.values;
    const down = this.#down || this.#unseen;
    for (let i = 0; i < 2; i++) {
      const quality = canvasSize[i] / this.size[i];
      const at = wholePixel(this.#at[i] * quality);
      const pressedAt = Math.abs(wholePixel(this.#pressedAt[i] * quality));
      mouse[i] = isNaN(at) ? this.idle : at;
      mouse[i + 2] = isNaN(pressedAt) ? this.idle : (i ? this.#unseen : down) ? pressedAt : -pressedAt;
      hover[i] = this.#hover[i] * quality;
      hoverFraction[i] = this.#hover[i] / this.size[i];
      buttons[i] = down ? ((this.#buttons | this.#unseen) >> i) & 1 : 0;
    }
  }

  /** A frame has shown the press. Returns whether the next one will differ for that reason. */
  endFrame(): boolean {
    const pressed = !!this.#unseen;
    this.#unseen = 0;
    return pressed;
  }
}

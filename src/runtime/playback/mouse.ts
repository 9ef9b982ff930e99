import type { Pipeline, Size } from '../pipeline/pipeline.js';
import type { Values } from '../render/values.js';

/** Rounds down, but not for the sake of a rounding error. */
export const wholePixel = (position: number): number => Math.floor(position + 1e-6);

/** Shadertoy's `iMouse`, from presses and moves. Positions come as fractions of the canvas, from its bottom left. */
export class Mouse {
  /** `iMouse` and the canvas's size as they were last published, for the inputs that read them. */
  readonly iMouse = [0, 0, 0, 0];
  readonly canvasSize = [1, 1];

  /** The drawing size at full scale. Positions are kept in its pixels, so a resize leaves them as they are. */
  #size: Size = [1, 1];
  #at = [NaN, NaN];
  #pressedAt = [NaN, NaN];
  #hover = [NaN, NaN];
  #buttons = 0;
  #down = false;
  /** The buttons of a press that no frame has shown yet. */
  #unseen = 0;
  /** The values that hold its present state. */
  #publishedTo?: Values;

  /** Called for each new scene and size. */
  resize(size: Size): void {
    this.#size = size;
    this.#publishedTo = undefined;
  }

  press(position: Size, buttons: number): void {
    this.move(position, buttons, true);
    this.#pressedAt = this.#at;
    this.#down = true;
    this.#unseen = buttons || 1;
  }

  /** `follow` has `iMouse.xy` go along. */
  move(position: Size, buttons: number, follow: boolean): void {
    this.#hover = position.map((fraction, i) => fraction * this.#size[i]);
    this.#buttons = buttons;
    this.#publishedTo = undefined;
    if (follow) this.#at = this.#hover;
  }

  release(): void {
    this.#down = false;
    this.#publishedTo = undefined;
  }

  /** Writes the uniforms. A tap that was over before any frame saw it still shows as a press. */
  publish(values: Values, { idleMouse = 0, idleHover = 0 }: Pipeline): void {
    const { mouse, hover, hoverFraction, buttons, canvasSize } = values;
    if (values === this.#publishedTo && canvasSize[0] === this.canvasSize[0] && canvasSize[1] === this.canvasSize[1])
      return;
    this.#publishedTo = values;
    const down = this.#down || this.#unseen;
    for (let i = 0; i < 2; i++) {
      this.canvasSize[i] = canvasSize[i];
      const scale = canvasSize[i] / this.#size[i];
      const at = wholePixel(this.#at[i] * scale);
      const pressedAt = Math.abs(wholePixel(this.#pressedAt[i] * scale));
      this.iMouse[i] = mouse[i] = isNaN(at) ? idleMouse : at;
      const signed = (i ? this.#unseen : down) ? pressedAt : -pressedAt;
      this.iMouse[i + 2] = mouse[i + 2] = isNaN(pressedAt) ? idleMouse : signed;
      hoverFraction[i] = isNaN(this.#hover[i]) ? idleHover : this.#hover[i] / this.#size[i];
      hover[i] = hoverFraction[i] * canvasSize[i];
      buttons[i] = down ? ((this.#buttons | this.#unseen) >> i) & 1 : 0;
    }
  }

  /** A frame has shown the press. Returns whether the next one will differ for that reason. */
  endFrame(): boolean {
    const pressed = !!this.#unseen;
    this.#unseen = 0;
    if (pressed) this.#publishedTo = undefined;
    return pressed;
  }
}

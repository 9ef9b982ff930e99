import { SAMPLE_RATE } from '../input.js';
import type { Size } from '../pipeline/pipeline.js';

/** The numbers behind the uniforms of one running pipeline. Every array is updated in place, so a frame allocates nothing. */
export class Values {
  static #count = 0;

  /** Tells one playback's buffers from another's, while both run on the same inputs. */
  readonly id = Values.#count++;
  readonly time = [0];
  readonly delta = [0];
  readonly frameRate = [60];
  readonly date = [0, 0, 0, 0];
  readonly mouse = [0, 0, 0, 0];
  /** Left and right. */
  readonly buttons = [0, 0];
  /** The pointer's last position, pressed or not: in pixels, and as a fraction of the canvas. */
  readonly hover = [0, 0];
  readonly hoverFraction = [0, 0];
  readonly canvasSize = [1, 1];
  /** The canvas's width over its height, and 1. */
  readonly aspect = [1, 1];
  /** Canvas pixels for each pixel drawn, when only the Image pass is shrunk to save time. */
  readonly zoom = [1, 1];
  /** The element's width in CSS pixels, or 0 until it has been displayed. */
  displayWidth = 0;
  /** Canvas pixels for each CSS pixel. */
  readonly pixelRatio = [1];
  /** The element's `border-radius` in CSS pixels, clockwise from the top left. */
  readonly cornerRadius = [0, 0, 0, 0];
  readonly firstSample = [0];
  readonly firstSampleTime = [0];

  // Set for each draw.
  /** It is a redraw of the last frame rather than a new one. */
  redraw = false;
  readonly resolution = [1, 1, 1];
  readonly frame = [0];
  readonly iteration = [0];
  readonly face = [0];

  /** By GLSL name. Those without an `i` are other tools' names, which code has to declare for itself. */
  readonly builtIn = new Map(
    Object.entries({
      iResolution: this.resolution,
      iTime: this.time,
      iTimeDelta: this.delta,
      iFrameRate: this.frameRate,
      iFrame: this.frame,
      iDate: this.date,
      iMouse: this.mouse,
      iSampleRate: [SAMPLE_RATE],
      iSampleOffset: this.firstSample,
      iTimeOffset: this.firstSampleTime,
      iIteration: this.iteration,
      iCanvasSize: this.canvasSize,
      iPixelRatio: this.pixelRatio,
      iCornerRadius: this.cornerRadius,
      iMouseButton: this.buttons,
      iGlobalTime: this.time,
      u_time: this.time,
      u_delta: this.delta,
      u_frame: this.frame,
      u_date: this.date,
      u_resolution: this.resolution,
      u_mouse: this.hover,
      time: this.time,
      resolution: this.resolution,
      mouse: this.hoverFraction,
      shaderCanvas_aspect: this.aspect,
      shaderCanvas_zoom: this.zoom,
      shaderCanvas_face: this.face,
    }),
  );

  /** Those that differ on every frame. */
  readonly ticking = [this.time, this.delta, this.frameRate, this.date, this.frame];

  readonly #custom = new Map<string, number[]>();

  /** The author's value for a uniform: empty until set, and then it wins over a built-in of that name. */
  custom(name: string): number[] {
    const value = this.#custom.get(name) ?? [];
    this.#custom.set(name, value);
    return value;
  }

  /** `picture` is smaller than `canvas` when only the Image pass is shrunk. */
  setSizes(canvas: Size, picture: Size): void {
    this.canvasSize.splice(0, 2, ...canvas);
    this.zoom.splice(0, 2, canvas[0] / picture[0], canvas[1] / picture[1]);
    this.aspect[0] = canvas[0] / canvas[1];
    this.setDisplayWidth(0);
  }

  /** While the element is not displayed, the last width holds. */
  setDisplayWidth(width: number): void {
    this.displayWidth = width || this.displayWidth;
    this.pixelRatio[0] = this.displayWidth ? this.canvasSize[0] / this.displayWidth : 1;
  }

  /** Takes on what the page has set on another. */
  inherit(other: Values): void {
    this.displayWidth = other.displayWidth;
    this.cornerRadius.splice(0, 4, ...other.cornerRadius);
    for (const [name, value] of other.#custom) this.custom(name).splice(0, Infinity, ...value);
  }
}

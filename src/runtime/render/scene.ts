import type { Buffer } from '../gl/buffer.js';
import { rejectUnknown } from '../errors.js';
import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';
import type { Input } from '../input.js';
import { checkBuffers, passSize, scaleSize } from '../pipeline/layout.js';
import type { Format, Size } from '../pipeline/pipeline.js';
import { findPass, type Plan } from '../pipeline/plan.js';
import type { Show } from './show.js';
import type { SoundStage } from './sound-stage.js';
import type { Stage } from './stage.js';
import type { Target } from '../gl/target.js';
import type { Values } from './values.js';

/** A pass with what it draws into. The Image's buffer has storage only when the picture goes by way of a texture. */
export interface Layer {
  stage: Stage;
  buffer: Buffer;
  format: Format;
}

export interface SceneParts {
  gpu: Gpu;
  target: Target;
  values: Values;
  plan: Plan;
  transparent: boolean;
  layers: Layer[];
  inputs: Input[];
  /** Inputs made from a pass. The stages that read them keep them up to date. */
  derived: Input[];
  sound?: SoundStage;
  /** Copies the picture to the canvas. Without it the Image pass draws there itself. */
  show?: Show;
}

export interface Pixels {
  width: number;
  height: number;
  /** RGBA, bottom row first. */
  data: Uint8Array | Float32Array;
}

/** How much to draw: the Image pass; also the buffers that hold no state; or everything, which makes a new frame. */
export const IMAGE = 1;
export const STATELESS = 2;
export const FRAME = 3;

const CANVAS = [null];

/** A pipeline ready to draw on one context. */
export class Scene {
  readonly gpu: Gpu;
  readonly inputs: Input[];
  readonly layers: Layer[];
  /** Some pass carries something from frame to frame. */
  readonly stateful: boolean;
  /** A change of canvas size would crop such state. */
  readonly rigid: boolean;
  /** Whether it can be drawn smaller to save time. When rigid, only the Image is, by way of its `fragCoord`. */
  readonly shrinkable: boolean;
  readonly usesDate: boolean;
  /** The target does not hold this scene's picture. */
  blank = true;

  readonly #image: Layer;
  readonly #ticks: boolean;
  readonly #all: Input[];
  #size?: Size;
  #quality = 1;
  #pictureSize: Size = [1, 1];

  constructor(readonly parts: SceneParts) {
    const { layers, values, plan } = parts;
    this.gpu = parts.gpu;
    this.inputs = parts.inputs;
    this.layers = layers;
    this.#all = [...parts.inputs, ...parts.derived];
    this.#image = layers[layers.length - 1];
    this.#ticks = layers.some(
      ({ stage }) => !stage.pass.once && ((stage.pass.doubled && stage.pass.discards) || stage.uses(...values.ticking)),
    );
    this.usesDate = [...layers, parts.sound].some((part) => part?.stage.uses(values.date));
    this.stateful = layers.some(({ stage }) => stage.holdsState);
    this.rigid = plan.passes.some(
      (pass) => pass.type === 'buffer' && pass.stateful && !pass.size && pass.resize !== 'stretch',
    );
    const image = this.#image.stage.pass;
    this.shrinkable = !image.discards && !(this.rigid && image.text.includes('gl_FragCoord'));
  }

  /** Whether the next frame would differ from the last. */
  get restless(): boolean {
    if (this.#ticks) return true;
    for (const input of this.#all) if (input.live) return true;
    return this.outdated;
  }

  /** Whether something that a pass reads has changed since it drew. */
  get outdated(): boolean {
    for (const layer of this.layers) if (this.#enter(layer).changed(false)) return true;
    return !!this.parts.sound?.stage.changed(false);
  }

  /** Allocates for a canvas size, of which the fraction `quality` is drawn. Throws if that passes a limit. */
  prepare(size: Size, quality: number): void {
    if (size === this.#size && quality === this.#quality) return;
    const { plan, values } = this.parts;
    const picture = scaleSize(size, quality);
    const canvas = this.rigid ? size : picture;
    const resized = `${canvas}` !== `${values.canvasSize}`;
    checkBuffers(plan, canvas, this.gpu.maxSize);
    for (const { stage, buffer, format } of this.layers) {
      const { pass } = stage;
      const moved = pass.type !== 'image' && buffer.fit(format, passSize(pass, canvas), pass.resize === 'stretch');
      // The spare is made now, so that checking its allocation does not wait for another pass's drawing.
      if (moved) buffer.begin(pass.doubled);
      if (moved || (resized && pass.once)) stage.seen = [];
    }
    for (const i of [0, 1]) {
      values.canvasSize[i] = canvas[i];
      values.zoom[i] = canvas[i] / picture[i];
    }
    this.#pictureSize = picture;
    this.#size = size;
    this.#quality = quality;
  }

  /** Draws what has changed, up to `extent`, as frame number `frame`. Returns whether the picture was drawn. */
  draw(extent: number, frame: number): boolean {
    const { values, target, show, sound } = this.parts;
    const image = this.#image;
    values.redraw = extent < FRAME;
    values.pixelRatio[0] = values.displayWidth ? values.canvasSize[0] / values.displayWidth : 1;
    for (let i = 0; i < this.inputs.length; i++) this.inputs[i].update?.(values.time[0], values.redraw);
    sound?.refresh();
    for (let i = 0; i < this.layers.length - 1; i++) {
      const layer = this.layers[i];
      const { stateful, once, discards } = layer.stage.pass;
      if (extent < (stateful && !once ? FRAME : STATELESS)) continue;
      values.frame[0] = frame - (layer.buffer.born ??= frame);
      if (this.#enter(layer).changed(true) || (discards && !once)) this.#run(layer, layer.buffer.size);
    }

    const resized = target.resize(this.#pictureSize);
    if ((show && image.buffer.fit('rgba8', this.#pictureSize)) || resized) this.blank = true;
    values.frame[0] = frame;
    const drawn = this.#enter(image).changed(true) || this.blank;
    if (drawn) {
      if (this.blank && image.stage.pass.discards) this.#clearPicture();
      this.blank = false;
      this.#run(image, this.#pictureSize);
      if (show) target.present(this.#show);
    }
    if (extent === FRAME) for (let i = 0; i < this.#all.length; i++) this.#all[i].endFrame?.();
    return drawn;
  }

  /** Back to before frame 0. */
  clear(): void {
    for (const { stage, buffer } of this.layers) {
      buffer.clear();
      stage.seen = [];
    }
    this.blank = true;
  }

  /** Has the next `prepare` allocate whatever buffers have been freed. */
  unprepare(): void {
    this.#size = undefined;
  }

  /** Waits for the GPU to finish the picture, and returns the time. */
  finish(): number {
    if (this.parts.show) this.#image.buffer.read(1, 1);
    else this.gpu.readCanvas(1, 1);
    return performance.now();
  }

  /** The picture as bytes, or a named buffer as floats. */
  async read(name?: string): Promise<Pixels> {
    const passes = this.parts.plan.passes;
    const pass = name ? findPass(passes, name) : this.#image.stage.pass;
    if (!pass)
      return rejectUnknown(
        'pass',
        name ?? '',
        passes.map((other) => other.name),
      );
    const { buffer } = this.layers[passes.indexOf(pass)];
    if (pass.type !== 'image') {
      const data = buffer.read();
      const [width] = buffer.size;
      return {
        width,
        height: data.length / 4 / width,
        data: data instanceof Uint8Array ? Float32Array.from(data, (byte) => byte / 255) : data,
      };
    }
    const [width, height] = this.#pictureSize;
    return { width, height, data: this.parts.show ? buffer.read() : this.gpu.readCanvas(width, height) };
  }

  /** Sets the uniforms that differ from pass to pass. */
  #enter(layer: Layer): Stage {
    const { resolution, iteration, face, canvasSize } = this.parts.values;
    const size = layer === this.#image ? canvasSize : layer.buffer.size;
    resolution[0] = size[0];
    resolution[1] = size[1];
    iteration[0] = face[0] = 0;
    return layer.stage;
  }

  #run({ stage, buffer }: Layer, size: readonly number[]): void {
    const { iteration, face } = this.parts.values;
    const { iterations = 1, doubled } = stage.pass;
    for (iteration[0] = 0; iteration[0] < iterations; iteration[0]++) {
      const faces = stage.pass.type === 'image' && !this.parts.show ? CANVAS : buffer.begin(doubled);
      for (face[0] = 0; face[0] < faces.length; face[0]++) {
        stage.bind();
        this.gpu.draw(faces[face[0]], size[0], size[1]);
      }
      buffer.finish();
    }
  }

  #clearPicture(): void {
    const color = [0, 0, 0, this.parts.transparent ? 0 : 1];
    if (this.parts.show) return this.#image.buffer.clear(color);
    this.gpu.bindFramebuffer(null);
    this.gpu.gl.clearBufferfv(GL.COLOR, 0, color);
  }

  readonly #show = (x: number, y: number): void => this.parts.show?.(this.#image.buffer, x, y);
}

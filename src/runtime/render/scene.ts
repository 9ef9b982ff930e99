import type { Buffer } from '../gl/buffer.js';
import type { Gpu } from '../gl/gpu.js';
import type { Surface } from '../gl/surface.js';
import { type Input, SAMPLE_RATE, type SoundInput } from '../input.js';
import { checkBuffers, passSize, scaleSize } from '../pipeline/layout.js';
import type { Size } from '../pipeline/pipeline.js';
import { type Plan, requirePass } from '../pipeline/plan.js';
import type { Presenter } from './present.js';
import type { RenderPass } from './render-pass.js';
import type { Values } from './values.js';

export interface SceneParts {
  gpu: Gpu;
  surface: Surface;
  values: Values;
  plan: Plan;
  transparent: boolean;
  passes: RenderPass[];
  inputs: Input[];
  /** Inputs made from a pass. The passes that read them keep them up to date. */
  derived: Input[];
  /** The Sound pass, the input that plays it, and whether any channel reads it. */
  sound?: { pass: RenderPass; input: SoundInput; sampled: boolean };
  present: Presenter;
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
  readonly passes: RenderPass[];
  /** Some pass carries something from frame to frame. */
  readonly stateful: boolean;
  /** A change of canvas size would crop such state, so only the Image can be drawn smaller, by way of its `fragCoord`. */
  readonly keepsBufferSize: boolean;
  /** Whether it can be drawn smaller to save time. */
  readonly shrinkable: boolean;
  readonly usesDate: boolean;

  readonly #image: RenderPass;
  readonly #ticks: boolean;
  readonly #all: Input[];
  /** False while a transition shows a mixture in place of its picture. */
  #shown = true;
  /** The surface does not hold this scene's picture. */
  #blank = true;
  #size?: Size;
  #scale = 1;
  #pictureSize: Size = [1, 1];

  constructor(private readonly parts: SceneParts) {
    const { passes, values, plan } = parts;
    this.gpu = parts.gpu;
    this.inputs = parts.inputs;
    this.passes = passes;
    this.#all = [...parts.inputs, ...parts.derived];
    this.#image = passes[passes.length - 1];
    this.#ticks = passes.some(
      (each) => !each.pass.once && ((each.pass.doubled && each.pass.discards) || each.uses(...values.ticking)),
    );
    this.usesDate = [...passes, parts.sound?.pass].some((each) => each?.uses(values.date));
    this.stateful = passes.some(({ holdsState }) => holdsState);
    this.keepsBufferSize = plan.passes.some(
      (pass) => pass.type === 'buffer' && pass.stateful && !pass.size && pass.resize !== 'stretch',
    );
    const image = this.#image.pass;
    this.shrinkable = !image.discards && !(this.keepsBufferSize && image.text.includes('gl_FragCoord'));
  }

  /** The Image pass draws into its buffer, and not straight on the canvas. */
  get #offscreen(): boolean {
    return this.parts.transparent || this.parts.surface.shared || !this.#shown;
  }

  /** What the Image pass has drawn while the scene is not shown. */
  get picture(): Buffer {
    return this.#image.buffer;
  }

  setShown(shown: boolean): void {
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#blank = true;
    if (!this.#offscreen) this.#image.buffer.free();
  }

  /** Puts another picture of the same size on the surface. */
  presentInstead(picture: Buffer, present: Presenter): void {
    this.parts.surface.resize(this.#pictureSize);
    this.parts.surface.present((x, y) => present(picture, x, y));
  }

  /** Whether the next frame would differ from the last. */
  get animated(): boolean {
    if (this.#ticks) return true;
    for (const input of this.#all) if (input.live) return true;
    return this.outdated;
  }

  /** @deprecated Use `animated`. */
  get restless(): boolean {
    return this.animated;
  }

  /** Whether something that a pass reads has changed since it drew. */
  get outdated(): boolean {
    for (const each of this.passes) if (this.#enter(each).changed(false)) return true;
    return !!this.parts.sound?.pass.changed(false);
  }

  /** Carries on from the scene before an edit, so that passes which are the same need not draw again. */
  continueFrom(old: Scene): void {
    const twins = this.passes.map((each) => old.passes.find((other) => each.matches(other)));
    this.passes.forEach((each, i) => {
      // Any edit of any pass has a `once` pass drawn again.
      if (!each.pass.once || twins.every(Boolean)) each.lastDrawn = twins[i]?.lastDrawn ?? [];
    });
    const { sound, transparent } = this.parts;
    const sameTarget = this.#image.buffer === old.#image.buffer && transparent === old.parts.transparent && old.#shown;
    if (sameTarget) this.#blank = old.#blank;
    if (sound && old.parts.sound?.pass.matches(sound.pass)) sound.pass.lastDrawn = old.parts.sound.pass.lastDrawn;
  }

  /** Allocates for a canvas size, of which the fraction `scale` is drawn. Throws if that passes a limit. */
  prepare(size: Size, scale: number): void {
    if (size === this.#size && scale === this.#scale) return;
    const { plan, values } = this.parts;
    const picture = scaleSize(size, scale);
    const canvas = this.keepsBufferSize ? size : picture;
    const resized = `${canvas}` !== `${values.canvasSize}`;
    checkBuffers(plan, canvas, this.gpu.maxSize);
    for (const each of this.passes) {
      const { pass, buffer, format } = each;
      const moved = pass.type !== 'image' && buffer.fit(format, passSize(pass, canvas), pass.resize === 'stretch');
      // The spare is made now, so that checking its allocation does not wait for another pass's drawing.
      if (moved) buffer.begin(pass.doubled);
      if (moved || (resized && pass.once)) each.lastDrawn = [];
    }
    for (const i of [0, 1]) {
      values.canvasSize[i] = canvas[i];
      values.zoom[i] = canvas[i] / picture[i];
    }
    values.aspect[0] = canvas[0] / canvas[1];
    values.setDisplayWidth(values.displayWidth);
    this.#pictureSize = picture;
    this.#size = size;
    this.#scale = scale;
  }

  /** Draws what has changed, up to `extent`, as frame number `frame`. Returns whether the picture was drawn. */
  draw(extent: number, frame: number): boolean {
    const { values, surface } = this.parts;
    const image = this.#image;
    values.redraw = extent < FRAME;
    for (let i = 0; i < this.inputs.length; i++) this.inputs[i].update?.(values.time[0], values.redraw);
    this.#refreshSound();
    for (let i = 0; i < this.passes.length - 1; i++) {
      const each = this.passes[i];
      const { stateful, once, discards } = each.pass;
      if (extent < (stateful && !once ? FRAME : STATELESS)) continue;
      values.frame[0] = frame - (each.buffer.born ??= frame);
      if (this.#enter(each).changed(true) || (discards && !once)) this.#run(each, each.buffer.size);
    }

    const resized = this.#shown && surface.resize(this.#pictureSize);
    if ((this.#offscreen && image.buffer.fit('rgba8', this.#pictureSize)) || resized) this.#blank = true;
    values.frame[0] = frame;
    const drawn = this.#enter(image).changed(true) || this.#blank;
    if (drawn) {
      if (this.#blank && image.pass.discards) this.#clearPicture();
      this.#blank = false;
      this.#run(image, this.#pictureSize);
      if (this.#offscreen && this.#shown) surface.present(this.#show);
    }
    if (extent === FRAME) for (let i = 0; i < this.#all.length; i++) this.#all[i].endFrame?.();
    return drawn;
  }

  /** Back to before frame 0. */
  clear(): void {
    for (const each of this.passes) {
      each.buffer.clear();
      each.lastDrawn = [];
    }
    this.#blank = true;
  }

  /** Frees what a redraw will make again exactly: spare textures, buffers without state, and the picture. */
  trim(): void {
    for (const { pass, buffer, holdsState } of this.passes) {
      if (!pass.discards) buffer.dropSpare();
      if (holdsState) continue;
      buffer.free();
      if (pass.type === 'image') this.parts.surface.shrink();
    }
    this.#size = undefined;
  }

  /** Waits for the GPU to finish the picture, and returns the time. */
  finish(): number {
    this.gpu.readCanvas(1, 1);
    return performance.now();
  }

  /** The picture as bytes, or a named buffer as floats. */
  read(name?: string): Pixels {
    const { passes } = this.parts.plan;
    const { pass, buffer } = name ? this.passes[passes.indexOf(requirePass(passes, name))] : this.#image;
    if (pass.type === 'image') {
      const [width, height] = this.#pictureSize;
      return { width, height, data: this.#offscreen ? buffer.read() : this.gpu.readCanvas(width, height) };
    }
    const texels = buffer.read();
    const data = texels instanceof Uint8Array ? Float32Array.from(texels, (byte) => byte / 255) : texels;
    return { width: buffer.size[0], height: data.length / 4 / buffer.size[0], data };
  }

  /** Has the sound rendered anew, if its code or a custom uniform that it reads has changed. */
  #refreshSound(): void {
    const { sound, values } = this.parts;
    if (!sound) return;
    sound.input.sampled = sound.sampled;
    if (!sound.pass.changed(true)) return;
    sound.input.attach((firstSample) => {
      values.firstSample[0] = firstSample;
      values.firstSampleTime[0] = firstSample / SAMPLE_RATE;
      sound.pass.bind();
    });
  }

  /** Sets the uniforms that differ from pass to pass. */
  #enter(each: RenderPass): RenderPass {
    const { resolution, iteration, face, canvasSize } = this.parts.values;
    const size = each === this.#image ? canvasSize : each.buffer.size;
    resolution[0] = size[0];
    resolution[1] = size[1];
    iteration[0] = face[0] = 0;
    return each;
  }

  #run(each: RenderPass, size: readonly number[]): void {
    const { iteration, face } = this.parts.values;
    const { iterations = 1, doubled } = each.pass;
    for (iteration[0] = 0; iteration[0] < iterations; iteration[0]++) {
      const faces = each === this.#image && !this.#offscreen ? CANVAS : each.buffer.begin(doubled);
      for (face[0] = 0; face[0] < faces.length; face[0]++) {
        each.bind();
        this.gpu.draw(faces[face[0]], size[0], size[1]);
      }
      each.buffer.finish();
    }
  }

  #clearPicture(): void {
    const color = [0, 0, 0, this.parts.transparent ? 0 : 1];
    if (this.#offscreen) return this.#image.buffer.clear(color);
    this.gpu.bindFramebuffer(null);
    this.gpu.gl.clearBufferfv(this.gpu.gl.COLOR, 0, color);
  }

  readonly #show = (x: number, y: number): void => this.parts.present(this.#image.buffer, x, y);
}

import type { Gpu } from '../gl/gpu.js';
import type { RenderTarget } from '../gl/render-target.js';
import type { Surface } from '../gl/surface.js';
import { type Input, SAMPLE_RATE, type SoundInput } from '../input.js';
import { checkBuffers, passSize, scaleSize } from '../pipeline/layout.js';
import type { Size } from '../pipeline/pipeline.js';
import { type Plan, requirePass } from '../pipeline/plan.js';
import { TRUSTED_PIXELS } from './cost.js';
import { FRAME, Frame } from './frame.js';
import { Picture, type Pixels } from './picture.js';
import type { Presenter } from './present.js';
import type { RenderPass } from './render-pass.js';
import type { Values } from './values.js';

export type { Pixels };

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

/** A pipeline ready to draw on one context. A draw is `prepare`, `begin`, `advance` until it is done, and `end`. */
export class Scene {
  readonly gpu: Gpu;
  readonly inputs: Input[];
  readonly passes: RenderPass[];
  /** With the Sound pass. */
  readonly allPasses: RenderPass[];
  readonly picture: Picture;
  readonly frame: Frame;
  /** Some pass carries something from frame to frame. */
  readonly stateful: boolean;
  /** Whether it can be drawn smaller to save time. */
  readonly shrinkable: boolean;
  readonly usesDate: boolean;
  /** The fraction of each side that it is prepared to draw. */
  scale = 1;

  /** A change of canvas size would crop its state, so only the Image can be drawn smaller, by way of its `fragCoord`. */
  readonly #keepsBufferSize: boolean;
  readonly #image: RenderPass;
  #size?: Size;
  #soundIsDue = false;

  constructor(private readonly parts: SceneParts) {
    const { gpu, passes, values, plan } = parts;
    const image = (this.#image = passes[passes.length - 1]);
    this.gpu = gpu;
    this.inputs = parts.inputs;
    this.passes = passes;
    this.allPasses = parts.sound ? [...passes, parts.sound.pass] : passes;
    this.picture = new Picture(gpu, parts.surface, image.buffer, parts.transparent, parts.present);
    this.frame = new Frame(gpu, values, passes, this.picture);
    this.usesDate = this.allPasses.some((each) => each.uses(values.date));
    this.stateful = passes.some(({ holdsState }) => holdsState);
    this.#keepsBufferSize = plan.passes.some(
      (pass) => pass.type === 'buffer' && pass.stateful && !pass.size && pass.resize !== 'stretch',
    );
    this.shrinkable = !image.pass.discards && !(this.#keepsBufferSize && image.pass.text.includes('gl_FragCoord'));
  }

  /** Whether the next frame would differ from the last. */
  get animated(): boolean {
    return this.#followsTime || this.outdated;
  }

  /** As `animated`, but a still picture that merely has a new value or input to show does not count. */
  get movesByItself(): boolean {
    return this.#followsTime || (this.stateful && this.outdated);
  }

  get #followsTime(): boolean {
    for (let i = 0; i < this.passes.length; i++) if (this.passes[i].ticks) return true;
    return this.inputs.some(isLive) || this.parts.derived.some(isLive);
  }

  /** Whether something that a pass reads has changed since it drew. */
  get outdated(): boolean {
    for (const each of this.passes) {
      each.enter();
      if (each.changed(false)) return true;
    }
    return !!this.parts.sound?.pass.changed(false);
  }

  /** Milliseconds that the GPU is expected to take for a frame like the last. */
  get frameCost(): number {
    let sum = 0;
    for (let i = 0; i < this.passes.length; i++) {
      const each = this.passes[i];
      if (each.drawsEveryFrame) sum += each.cost.rate * each.pixels;
    }
    return sum;
  }

  /** As `frameCost`, for any size and scale. With `whole`, for a frame in which every pass draws. */
  estimate(size: Size, scale: number, whole = false): number {
    const drawn = this.passes.filter((each) => whole || each.drawsEveryFrame);
    return drawn.reduce((sum, each) => sum + each.cost.rate * this.#pixelsAt(each, size, scale), 0);
  }

  /** Whether a frame of this size is too small to be worth timing. */
  isTiny(size: Size): boolean {
    return this.passes.reduce((sum, each) => sum + this.#pixelsAt(each, size, 1), 0) <= TRUSTED_PIXELS;
  }

  /** The passes whose cost must be learnt before they are first drawn at this size. */
  unmeasured(size: Size, scale: number): RenderPass[] | undefined {
    if (this.isPreparedFor(size, scale)) return undefined;
    const unknown = this.passes.filter((each) => !each.cost.isKnownFor(this.#pixelsAt(each, size, scale)));
    const pixels = unknown.reduce((sum, each) => sum + this.#pixelsAt(each, size, scale), 0);
    return pixels > TRUSTED_PIXELS ? unknown : undefined;
  }

  /** Carries on from the scene before an edit, so that passes which are the same need not draw again. */
  continueFrom(old: Scene): void {
    const twins = this.passes.map((each) => old.passes.find((other) => each.matches(other)));
    // An edit has the `once` passes of its layer drawn again. A layer's Image changes whenever the layer moves.
    const edited = this.passes.filter(({ pass }, i) => !twins[i] && !pass.layerImage).map(({ pass }) => pass.layer);
    this.passes.forEach((each, i) => {
      if (!each.pass.once || !edited.includes(each.pass.layer)) each.lastDrawn = twins[i]?.lastDrawn ?? [];
    });
    const { sound } = this.parts;
    this.picture.continueFrom(old.picture);
    if (sound && old.parts.sound?.pass.matches(sound.pass)) sound.pass.lastDrawn = old.parts.sound.pass.lastDrawn;
  }

  isPreparedFor(size: Size, scale: number): boolean {
    return size === this.#size && scale === this.scale;
  }

  /** Has the GPU start to allocate what `prepare` and a picture drawn off screen will need, until `signal` ends. */
  reserve(size: Size, scale: number, signal: AbortSignal): RenderTarget[] {
    checkBuffers(this.parts.plan, this.#keepsBufferSize ? size : scaleSize(size, scale), this.gpu.maxSize);
    return this.passes.flatMap((each) =>
      each.buffer.reserve(each.format, this.#sizeAt(each, size, scale), each.pass.doubled, signal),
    );
  }

  /** Allocates for a canvas size, of which the fraction `scale` is drawn. Throws if that passes a limit. */
  prepare(size: Size, scale: number): void {
    if (this.isPreparedFor(size, scale)) return;
    const { plan, values } = this.parts;
    const picture = scaleSize(size, scale);
    const canvas = this.#keepsBufferSize ? size : picture;
    const resized = `${canvas}` !== `${values.canvasSize}`;
    checkBuffers(plan, canvas, this.gpu.maxSize);
    for (const each of this.passes) {
      const { pass, buffer, format } = each;
      each.size = this.#sizeAt(each, size, scale);
      // A buffer that has not been drawn has nothing to carry over, and the next one's check would wait for the copy.
      const content = buffer.born === undefined ? 'drop' : pass.resize === 'stretch' ? 'stretch' : 'crop';
      const moved = pass.type !== 'image' && buffer.fit(format, each.size, content);
      // The spare is made now, so that checking its allocation does not wait for another pass's drawing.
      if (moved) buffer.begin(pass.doubled);
      if (moved || (resized && pass.once)) each.lastDrawn = [];
    }
    values.setSizes(canvas, picture);
    this.#size = size;
    this.scale = scale;
  }

  /** Brings the inputs up to date, and starts to draw what has changed, up to `extent`, as frame `number`. */
  begin(extent: number, number: number, offscreen: boolean): void {
    const { values } = this.parts;
    values.redraw = extent < FRAME;
    for (let i = 0; i < this.inputs.length; i++) this.inputs[i].update?.(values.time[0], values.redraw);
    // Their textures now hold this frame's state, and what happens while it is drawn belongs to the next.
    if (extent === FRAME) this.inputs.forEach(endFrame);
    this.#refreshSound();
    this.#soundIsDue = true;
    this.frame.begin(extent, number, offscreen);
  }

  /** Whether `advance` may fetch sound from the GPU, which waits for all that the GPU has been given. */
  get awaitsSound(): boolean {
    return !!this.parts.sound?.input.awaited;
  }

  /** Returns whether `advance` would have to wait for sound that the GPU has now been asked for. */
  prefetchSound(): boolean {
    return this.#soundIsDue && !!this.parts.sound?.input.prefetch();
  }

  /** Draws for about `budget` milliseconds of the GPU's time. Returns whether all is drawn. */
  advance(budget: number): boolean {
    if (this.#soundIsDue) this.parts.sound?.input.show();
    this.#soundIsDue = false;
    return this.frame.advance(budget);
  }

  /** Shows the finished picture. `keepBuffer` says that the next one will probably be drawn off screen. */
  end(keepBuffer: boolean): void {
    if (this.frame.extent === FRAME) this.parts.derived.forEach(endFrame);
    this.frame.extent = 0;
    this.picture.close(keepBuffer);
  }

  /** Back to before frame 0. */
  clear(): void {
    for (const each of this.passes) {
      each.buffer.clear();
      each.lastDrawn = [];
    }
    this.picture.blank = true;
  }

  /** Frees what a redraw will make again exactly: spare textures, buffers without state, and the picture. */
  trim(): void {
    for (const { pass, buffer, holdsState } of this.passes) {
      if (!pass.discards) buffer.dropSpare();
      if (!holdsState) buffer.free();
    }
    if (!this.#image.holdsState) {
      this.picture.free();
      this.parts.surface.shrink();
    }
    this.#size = undefined;
  }

  /** The picture as bytes, or a named buffer as floats. */
  read(name?: string): Pixels {
    const { passes } = this.parts.plan;
    const { pass, buffer } = name ? this.passes[passes.indexOf(requirePass(passes, name))] : this.#image;
    if (pass.type === 'image') return this.picture.read();
    const texels = buffer.read();
    const data = texels instanceof Uint8Array ? Float32Array.from(texels, (byte) => byte / 255) : texels;
    return { width: buffer.size[0], height: data.length / 4 / buffer.size[0], data };
  }

  #sizeAt({ pass }: RenderPass, size: Size, scale: number): Size {
    const picture = scaleSize(size, scale);
    return pass.type === 'image' ? picture : passSize(pass, this.#keepsBufferSize ? size : picture);
  }

  #pixelsAt(each: RenderPass, size: Size, scale: number): number {
    const [width, height] = this.#sizeAt(each, size, scale);
    return width * height * each.repeats;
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
}

const isLive = (input: Input): boolean => !!input.live;
const endFrame = (input: Input): void => input.endFrame?.();

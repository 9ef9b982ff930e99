import type { Buffer } from '../gl/buffer.js';
import type { Input } from '../input.js';
import { SharedCache } from '../lifetime.js';
import type { Size } from '../pipeline/pipeline.js';
import type { BuiltScene, SceneRequest } from '../render/builder.js';
import { FRAME, STATELESS } from '../render/frame.js';
import type { Pixels } from '../render/picture.js';
import type { Presenter } from '../render/present.js';
import type { RenderPass } from '../render/render-pass.js';
import type { Scene } from '../render/scene.js';
import type { Values } from '../render/values.js';
import { Clock } from './clock.js';
import type { Mouse } from './mouse.js';

/** Shows a mixture of a playback's picture and that of the one before it, for a time. */
export interface Transition {
  readonly outgoing?: Playback;
  /** The mixture, as last drawn. */
  readonly picture: Buffer;
  readonly done: boolean;
  /** Takes charge of `outgoing`. `continues` says that `incoming` is an edit of it, and no fresh start. */
  begin(outgoing: Playback, incoming: Playback, continues: boolean): void;
  /** Draws the mixture, and returns what puts it on the canvas. */
  mix(incoming: Buffer): Presenter;
  /** Frees itself and the outgoing playback. */
  end(): void;
}

/**
 * One running pipeline, with uniform values and a clock of its own. It lasts through edits, lost contexts and eviction,
 * each of which gives it a new scene. When it draws is for a Scheduler to decide.
 */
export class Playback {
  readonly clock: Clock;
  /** What is running, or was until it was lost or evicted. */
  request?: SceneRequest;
  scene?: Scene;
  transition?: Transition;
  /** The last frame was the first to show a press, so the next may differ for that reason. */
  showsPress = false;
  #built?: BuiltScene;

  constructor(
    readonly values: Values,
    private readonly mouse: Mouse,
  ) {
    this.clock = new Clock(values);
  }

  /** The buffers and inputs that the next edit may take over. */
  get cache(): SharedCache<unknown> {
    return this.#built?.cache ?? new SharedCache();
  }

  /** Its own inputs, and those of a playback on its way out. */
  get inputs(): Input[] {
    return [...(this.transition?.outgoing?.inputs ?? []), ...(this.scene?.inputs ?? [])];
  }

  get passes(): RenderPass[] {
    return [...(this.transition?.outgoing?.passes ?? []), ...(this.scene?.passes ?? [])];
  }

  /** Makes a built scene the running one. A simulation whose buffers are gone starts again. */
  adopt(built: BuiltScene): void {
    const { clock } = this;
    const { scene } = built;
    const old = this.#built;
    this.#built = built;
    this.request = built.request;
    this.scene = scene;
    if (old?.cache === built.cache) scene.continueFrom(old.scene);
    else {
      if (clock.frames && scene.stateful) clock.reset();
      if (clock.time) this.seek(clock.time);
    }
    old?.life.abort();
  }

  /** Frees the scene. `request` stays, so it can be built again. */
  release(): void {
    this.endTransition();
    this.#built?.life.abort();
    this.#built = this.scene = undefined;
  }

  endTransition(): void {
    this.transition?.end();
    this.transition = undefined;
  }

  /** The picture on screen as bytes, or a named buffer as floats. */
  read(pass?: string): Pixels | undefined {
    const mixture = !pass && this.transition?.picture;
    if (!mixture) return this.scene?.read(pass);
    return { width: mixture.size[0], height: mixture.size[1], data: mixture.read() };
  }

  seek(time: number): void {
    this.clock.time = time;
    for (const input of this.scene?.inputs ?? []) input.seek?.(time);
  }

  /** Back to before frame 0. */
  rewind(): void {
    this.clock.reset();
    this.scene?.clear();
    this.seek(0);
  }

  /** Whether the shader reads something that has changed since it drew. */
  get outdated(): boolean {
    // Passes that are still to come must see the pointer as the earlier ones did.
    if (this.scene?.frame.extent) return true;
    if (this.request) this.mouse.publish(this.values, this.request.pipeline);
    return !!this.scene?.outdated;
  }

  /** Begins to draw the fraction `scale` of `size`. A new frame is `delta` seconds on. */
  begin(extent: number, delta: number, size: Size, scale: number, timeWrap: number, offscreen: boolean): void {
    if (this.transition?.done) this.endTransition();
    const outgoing = this.transition?.outgoing;
    // Frame 0 of this playback is no new frame for the one before.
    const outgoingExtent = !outgoing?.clock.frames ? FRAME : this.clock.frames ? extent : STATELESS;
    if (this.scene) this.scene.picture.captured = !!this.transition;
    this.#beginScene(extent, delta, size, scale, timeWrap, offscreen);
    if (!outgoing?.scene) return;
    outgoing.scene.picture.captured = true;
    outgoing.#beginScene(outgoingExtent, delta, size, outgoing.scene.scale, timeWrap, true);
  }

  /** Draws for about `budget` milliseconds of the GPU's time. Returns whether all is drawn. */
  advance(budget: number): boolean {
    return (this.transition?.outgoing?.advance(budget) ?? true) && (this.scene?.advance(budget) ?? true);
  }

  /** Shows what has been drawn. Returns whether the picture is a new one. */
  end(keepBuffer: boolean): boolean {
    const { scene, transition } = this;
    if (!scene) return false;
    transition?.outgoing?.end(true);
    scene.end(keepBuffer);
    if (transition) scene.picture.presentInstead(transition.picture, transition.mix(scene.picture.buffer));
    return scene.frame.drewPicture || !!transition;
  }

  #beginScene(extent: number, delta: number, size: Size, scale: number, timeWrap: number, offscreen: boolean): void {
    const { scene, request, clock, mouse } = this;
    if (!scene || !request) return;
    // A frame 0 that was drawn small is drawn again from nothing, so that it is exactly the full-size one.
    const again = extent < FRAME && clock.frames === 1 && scale > scene.scale;
    if (again) this.#undoFirstFrame(scene);
    scene.prepare(size, scale);
    if (again || extent === FRAME) clock.advance(delta);
    clock.publish(timeWrap, scene.usesDate);
    mouse.publish(this.values, request.pipeline);
    scene.begin(again ? FRAME : extent, clock.frames - 1, offscreen);
    if (scene.frame.extent === FRAME) this.showsPress = mouse.endFrame();
  }

  /** Gives up a draw that has begun. Returns whether there was one. */
  abandon(): boolean {
    const { scene } = this;
    this.transition?.outgoing?.abandon();
    if (!scene?.frame.extent) return false;
    // Simulations seed themselves on frame 0.
    if (scene.frame.extent === FRAME && this.clock.frames === 1) this.#undoFirstFrame(scene);
    scene.frame.abandon();
    return true;
  }

  #undoFirstFrame(scene: Scene): void {
    this.clock.frames = 0;
    scene.clear();
  }
}

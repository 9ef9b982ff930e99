import type { Buffer } from '../gl/buffer.js';
import type { Input } from '../input.js';
import { SharedCache } from '../lifetime.js';
import type { Size } from '../pipeline/pipeline.js';
import type { BuiltScene, SceneRequest } from '../render/builder.js';
import type { Presenter } from '../render/present.js';
import { FRAME, IMAGE, type Pixels, type Scene } from '../render/scene.js';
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
 * each of which gives it a new scene. When it draws is for a Player to decide.
 */
export class Playback {
  readonly clock: Clock;
  /** What is running, or was until it was lost or evicted. */
  request?: SceneRequest;
  scene?: Scene;
  transition?: Transition;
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
    if (this.request) this.mouse.publish(this.values, this.request.pipeline);
    return !!this.scene?.outdated;
  }

  /** Draws the fraction `scale` of `size`. A new frame is `delta` seconds on. Returns whether the picture was drawn. */
  draw(extent: number, delta: number, size: Size, scale: number, timeWrap: number): boolean {
    if (this.transition?.done) this.endTransition();
    const { scene, transition } = this;
    // Frame 0 of this playback is no new frame for the one before.
    const outgoingExtent = this.clock.frames ? extent : IMAGE;
    scene?.setShown(!transition);
    const drawn = this.#drawScene(extent, delta, size, scale, timeWrap);
    if (!scene || !transition) return drawn;
    if (transition.outgoing) transition.outgoing.#drawScene(outgoingExtent, delta, size, scale, timeWrap);
    scene.presentInstead(transition.picture, transition.mix(scene.picture));
    return true;
  }

  #drawScene(extent: number, delta: number, size: Size, scale: number, timeWrap: number): boolean {
    const { scene, request, clock } = this;
    if (!scene || !request) return false;
    scene.prepare(size, scale);
    if (extent === FRAME) clock.advance(delta);
    clock.publish(timeWrap, scene.usesDate);
    this.mouse.publish(this.values, request.pipeline);
    return scene.draw(extent, clock.frames - 1);
  }
}

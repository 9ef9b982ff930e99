import { openSurface } from '../gl/open-surface.js';
import type { PlaceCanvas, Surface } from '../gl/surface.js';
import type { InputOpener } from '../input.js';
import { onAbort, type SharedCache } from '../lifetime.js';
import { checkBuffers } from '../pipeline/layout.js';
import type { Pipeline, Size } from '../pipeline/pipeline.js';
import { makePlan, type Plan } from '../pipeline/plan.js';
import { lostTooOften, MAX_LOSSES } from '../recovery/losses.js';
import { buildScene } from './build.js';
import type { Scene } from './scene.js';
import type { Values } from './values.js';

export interface BuilderHost {
  place: PlaceCanvas;
  opener(): Promise<InputOpener>;
  warn(message: string): void;
}

/** All that a scene is built from, and built again from after a loss. */
export interface SceneRequest {
  pipeline: Pipeline;
  transparent: boolean;
  /** Starts afresh, rather than taking over the clock, buffers and inputs of the running scene. */
  fresh: boolean;
  /** Ends when the request is withdrawn or another has taken its place. */
  signal: AbortSignal;
}

/** A scene that is built but not yet running. */
export interface BuiltScene {
  request: SceneRequest;
  plan: Plan;
  scene: Scene;
  values: Values;
  cache: SharedCache<unknown>;
  life: AbortController;
  /** Its context has been lost since, so it must be built again. */
  readonly lost: boolean;
}

/** Builds an element's scenes on its surface, which it opens on first need. It waits out a context that is lost. */
export class SceneBuilder {
  surface?: Surface;
  #opening?: Promise<Surface>;

  constructor(
    private readonly host: BuilderHost,
    private readonly signal: AbortSignal,
  ) {}

  /** `size` is what the canvas will probably be. */
  async open(size: Size): Promise<Surface> {
    this.#opening ??= openSurface(this.host.place, this.signal, size).catch((error: unknown) => {
      this.#opening = undefined;
      throw error;
    });
    return (this.surface = await this.#opening);
  }

  /** `getCache` is asked once the context is usable. */
  async build(
    request: SceneRequest,
    size: Size,
    values: Values,
    getCache: () => SharedCache<unknown>,
  ): Promise<BuiltScene> {
    const { signal, transparent } = request;
    const { opener, warn } = this.host;
    const plan = makePlan(request.pipeline);
    checkBuffers(plan, [1, 1]);
    const surface = await this.open(size);
    for (let attempt = 0; attempt < MAX_LOSSES; attempt++) {
      const gpu = await surface.gpu(signal);
      const cache = getCache();
      const life = new AbortController();
      onAbort(signal, () => life.abort());
      try {
        const scene = await buildScene(plan, {
          opener,
          warn,
          gpu,
          surface,
          values,
          cache,
          transparent,
          signal: life.signal,
        });
        signal.throwIfAborted();
        if (!gpu.lost)
          return {
            request,
            plan,
            scene,
            values,
            cache,
            life,
            get lost() {
              return gpu.life.aborted;
            },
          };
      } catch (error) {
        if (!gpu.lost) throw error;
      }
      life.abort();
    }
    throw lostTooOften();
  }
}

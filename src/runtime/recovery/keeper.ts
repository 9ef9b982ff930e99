import { buildScene } from '../render/build.js';
import { ShaderError } from '../errors.js';
import type { Gpu } from '../gl/gpu.js';
import type { InputOpener } from '../input.js';
import { checkBuffers } from '../pipeline/layout.js';
import { onAbort, SharedCache } from '../lifetime.js';
import type { Pipeline, Size } from '../pipeline/pipeline.js';
import { makePlan, type Plan } from '../pipeline/plan.js';
import type { Scene } from '../render/scene.js';
import { openSurface } from '../gl/surface.js';
import type { PlaceCanvas, Surface } from '../gl/target.js';
import type { Values } from '../render/values.js';

export interface KeeperHost {
  place: PlaceCanvas;
  opener(): Promise<InputOpener>;
  warn(message: string): void;
}

/** All that a scene is built from, and built again from after a loss. */
export interface SceneRequest {
  pipeline: Pipeline;
  transparent: boolean;
  /** Starts afresh, rather than taking over the buffers and inputs of the running scene. */
  fresh: boolean;
  /** Ends when the order is withdrawn or another has taken its place. */
  signal: AbortSignal;
}

/** A scene that is built but not yet running. */
export interface BuiltScene {
  request: SceneRequest;
  /** Its context has been lost since, so it must be built again. */
  readonly lost: boolean;
  order: Order;
  plan: Plan;
  scene: Scene;
  cache: SharedCache<unknown>;
  life: AbortController;
  adopt?: (scene: Scene, old: Scene) => void;
}

/** @deprecated Use `SceneRequest`. */
export type Order = SceneRequest;
/** @deprecated Use `BuiltScene`. */
export type Draft = BuiltScene;

const MAX_LOSSES = 3;

/** The keeper whose drawing was seen to lose a context. Its neighbours there are not blamed. */
const culprits = new WeakMap<Gpu, Keeper>();

/** Owns an element's surface and running scene, through edits, lost contexts and eviction. */
export class Keeper {
  scene?: Scene;
  surface?: Surface;
  /** What is running, or was until it was lost or evicted. */
  order?: Order;
  /** Contexts lost with no good run between. */
  losses = 0;

  #running?: Draft;
  #surface?: Promise<Surface>;

  /** `onLoss` is told when the running scene goes with its context, and given an error when that is final. */
  constructor(
    private readonly host: KeeperHost,
    private readonly values: Values,
    private readonly signal: AbortSignal,
    private readonly onLoss: (error?: ShaderError) => void,
  ) {}

  /** `size` is what the canvas will probably be. */
  async build(order: Order, size: Size): Promise<Draft> {
    const { signal, transparent } = order;
    const plan = await makePlan(order.pipeline);
    checkBuffers(plan, [1, 1]);
    const surface = await (this.#surface ??= openSurface(this.host.place, this.signal, size)).catch(
      (error: unknown) => {
        this.#surface = undefined;
        throw error;
      },
    );
    this.surface = surface;
    for (let attempt = 1; ; attempt++) {
      const gpu = await surface.gpu(signal);
      const cache = (!order.fresh && this.#running?.cache) || new SharedCache();
      const life = new AbortController();
      onAbort(signal, () => life.abort());
      const lost = (): boolean => gpu.life.aborted || gpu.gl.isContextLost();
      try {
        const { values, host } = this;
        const scene = await buildScene(plan, {
          ...host,
          gpu,
          target: surface,
          values,
          cache,
          transparent,
          signal: life.signal,
        });
        // Without the chunk an edit merely draws more than it has to.
        const edit =
          cache === this.#running?.cache ? await import('../render/adopt.js').catch(() => undefined) : undefined;
        signal.throwIfAborted();
        if (!lost())
          return {
            request: order,
            get lost() {
              return gpu.life.aborted;
            },
            order,
            plan,
            scene,
            cache,
            life,
            adopt: edit?.adopt,
          };
      } catch (error) {
        if (!lost()) throw error;
      }
      life.abort();
      if (attempt === MAX_LOSSES) throw giveUp();
    }
  }

  /** Makes a draft the running scene. Returns whether it carries on from the one before, buffers and all. */
  commit(draft: Draft): boolean {
    const { scene, life } = draft;
    const old = this.#running;
    const continues = old?.cache === draft.cache;
    if (continues) draft.adopt?.(scene, old.scene);
    this.#running = draft;
    this.scene = scene;
    if (this.order !== draft.order) this.losses = 0;
    this.order = draft.order;
    old?.life.abort();
    scene.gpu.life.addEventListener('abort', () => this.#lose(scene.gpu), { signal: life.signal });
    return continues;
  }

  /** Frees the running scene. `order` stays, so it can be built again. */
  release(): void {
    this.#running?.life.abort();
    this.#running = this.scene = undefined;
  }

  /** After a loss, frames are waited for, so that the blame for the next one falls where it belongs. */
  checkFrame(scene: Scene): void {
    const { gpu } = scene;
    scene.finish();
    if (gpu.gl.isContextLost() && !culprits.has(gpu)) culprits.set(gpu, this);
  }

  #lose(gpu: Gpu): void {
    if ((culprits.get(gpu) ?? this) === this) this.losses++;
    const final = this.losses >= MAX_LOSSES;
    if (final) this.order = undefined;
    this.onLoss(final ? giveUp() : undefined);
  }
}

const giveUp = (): ShaderError =>
  new ShaderError(
    'context-lost',
    `The graphics context was lost ${MAX_LOSSES} times running, so this shader has been stopped.`,
  );

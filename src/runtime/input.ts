import type { Gpu } from './gl/gpu.js';
import type { Channel, Filter, Wrap } from './pipeline/pipeline.js';

/** Anything that a channel can sample: a pass's buffer or an input. */
export interface Source {
  /** TEXTURE_2D, TEXTURE_CUBE_MAP or TEXTURE_3D. */
  readonly target: GLenum;
  /** Null samples as (0, 0, 0, 1). It may be replaced at any time, along with a new `version`. */
  texture: WebGLTexture | null;
  /** `iChannelResolution`. */
  size: readonly [number, number, number];
  /** Changes whenever the texels do. A pass is drawn again only when something that it reads has changed. */
  version: number;
  /** Sampler options for a channel that sets none. */
  filter: Filter;
  wrap: Wrap;
  /** The channel's own sampler options are ignored. */
  fixedSampler?: boolean;
  /**
   * The `version` that the mip levels were made from. The runtime generates them when a channel needs them (so give
   * `createTexture` no `levels`). A source that fills its own levels keeps this equal to `version`.
   */
  mipVersion?: number;
  /** `iChannelTime`. */
  time?: number;
}

/** Something that starts only when a visitor presses a button for it. */
export interface Consent {
  readonly kind: 'sound' | 'camera' | 'microphone';
  readonly active: boolean;
  /** Called inside the gesture. Rejects with a ShaderError if the browser or the visitor refuses. */
  start(): Promise<void>;
  stop(): void;
}

/** The one interface behind which each kind of input lives. It is freed when the signal it was opened with ends. */
export interface Input extends Source {
  /** True while it changes by itself, so that `update` must be called on every animation frame. */
  live?: boolean;
  consent?: Consent;
  /** Called before the passes of each frame, and of each redraw while paused, with `iTime`. Uploads what is new. */
  update?(time: number, redraw?: boolean): void;
  /** Called after each frame, but not after a redraw while paused. Clears what lasts for one frame. */
  endFrame?(): void;
  /** Inputs start stopped. They run only while the element plays and is visible. */
  setPlaying?(playing: boolean, speed: number): void;
  /** The clock was reset or set. */
  seek?(time: number): void;
}

/** Plays a Sound pass. A channel that reads the pass gets it as an audio texture. */
export interface SoundInput extends Input {
  /** GLSL: the uniforms of a Sound pass (samplers and custom uniforms aside), its output and its `main`. */
  readonly wrapper: string;
  /** Whether any channel reads the pass. Set before `attach`. */
  sampled?: boolean;
  /** Samples for `show` have been asked of the GPU, and not yet fetched. */
  readonly awaited: boolean;
  /**
   * Called before the first frame and after each edit or change of a custom uniform. `bind` puts the program in use
   * with its channels and uniforms, `iSampleOffset` and `iTimeOffset` being those of `firstSample`. `gpu.draw` follows.
   */
  attach(bind: (firstSample: number) => void): void;
  /** Has the GPU start on the samples that `show` will need. Returns whether any are not yet at hand. */
  prefetch(): boolean;
  /** Brings the texture up to the time of the last `update`, even if that means waiting for the GPU. */
  show(): void;
}

export const SAMPLE_RATE = 44100;

/** What the runtime gives to an input that it opens. */
export interface InputContext {
  gpu: Gpu;
  /** The input's lifetime. */
  signal: AbortSignal;
  /**
   * The buffer of `channel.pass`, for a channel that derives its texture from one. Such an input's `update` is called
   * again just before each pass that reads it. The buffer's `texture` is null until first needed.
   */
  pass?: Source;
}

/** Opens inputs for the runtime, which knows nothing of files or of the page. */
export interface InputOpener {
  /** Channels that differ only in index, name and sampler options share one input. */
  open(channel: Channel, context: InputContext): Promise<Input>;
  openSound(context: InputContext): Promise<SoundInput>;
}

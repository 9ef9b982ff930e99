/** Mixes the picture of a playback that is on its way out with that of the one that takes its place. */
import { ShaderError } from '../errors.js';
import { Buffer } from '../gl/buffer.js';
import type { Gpu } from '../gl/gpu.js';
import { GLSL_HEADER, type Program, tryProgram, useWith } from '../gl/program.js';
import { onAbort } from '../lifetime.js';
import type { Playback, Transition } from '../playback/playback.js';
import { createPresenter, type Presenter } from '../render/present.js';

export interface TransitionShader {
  /**
   * A GLSL ES 3.00 fragment shader without its version and precision lines. It has the uniforms `progress`, `ratio`
   * and `shaderCanvas_size`, and the samplers `shaderCanvas_from` and `shaderCanvas_to`, which should be linear. Both
   * pictures and the result have straight alpha. The compiler counts lines as in the author's file.
   */
  code: string;
  /** The default of each parameter, with a number for each component. */
  uniforms: Record<string, number[]>;
}

export interface TransitionTiming {
  /** In milliseconds. */
  duration: number;
  /** How far it has come after so many milliseconds, from 0 to 1. */
  progress(elapsed: number): number;
}

/** `signal` is that of the load which the transition is for. Once it has begun, it lives until it ends. */
export async function createMixer(
  gpu: Gpu,
  effect: TransitionShader,
  timing: TransitionTiming,
  signal: AbortSignal,
): Promise<Transition> {
  const life = new AbortController();
  let mixer: Mixer | undefined = undefined;
  onAbort(signal, () => mixer?.begun || life.abort());
  const [program, present] = await Promise.all([
    tryProgram(gpu, GLSL_HEADER + effect.code, life.signal),
    createPresenter(gpu, true, life.signal),
  ]);
  if (typeof program !== 'string') return (mixer = new Mixer(gpu, { program, present, effect, timing }, life));
  life.abort();
  throw new ShaderError('compile', program.replace(/^ERROR: \d+:(\d+):/, 'line $1:').split('\n')[0]);
}

class Mixer implements Transition {
  begun = false;
  outgoing?: Playback;

  /** What is on screen. */
  readonly #result: Buffer;
  /** Stands in for an outgoing playback that was itself in mid-transition. */
  #still?: Buffer;
  #start?: number;

  constructor(
    private readonly gpu: Gpu,
    private readonly parts: {
      program: Program;
      present: Presenter;
      effect: TransitionShader;
      timing: TransitionTiming;
    },
    private readonly life: AbortController,
  ) {
    this.#result = new Buffer(gpu, gpu.gl.TEXTURE_2D, life.signal);
  }

  get picture(): Buffer {
    return this.#result;
  }

  get done(): boolean {
    return this.#start !== undefined && performance.now() - this.#start >= this.parts.timing.duration;
  }

  begin(outgoing: Playback, incoming: Playback, continues: boolean): void {
    this.begun = true;
    if (continues) carryOn(outgoing, incoming);
    const onScreen = outgoing.transition?.picture;
    if (onScreen?.texture) {
      this.#still = new Buffer(this.gpu, this.gpu.gl.TEXTURE_2D, this.life.signal);
      this.#still.copyFrom(onScreen);
      outgoing.release();
    } else {
      outgoing.endTransition();
      this.outgoing = outgoing;
    }
  }

  mix(to: Buffer): Presenter {
    const { gpu } = this;
    const { program, effect, timing, present } = this.parts;
    const [width, height] = to.size;
    const from = this.#still ?? this.outgoing?.scene?.picture.buffer ?? to;
    const now = performance.now();
    const progress = timing.progress(now - (this.#start ??= now));
    this.#result.fit('rgba8', [width, height]);
    const sampler = gpu.sampler('linear', 'clamp');
    const uniforms = { progress, ratio: width / height, shaderCanvas_size: [width, height] };
    useWith(gpu, program, uniforms, {
      shaderCanvas_from: [from.texture, sampler],
      shaderCanvas_to: [to.texture, sampler],
    });
    for (const { name, held, upload } of program.uniforms) {
      if (!Object.hasOwn(effect.uniforms, name)) continue;
      Object.assign(held, effect.uniforms[name]);
      upload();
    }
    gpu.draw(this.#result.begin()[0], width, height);
    return present;
  }

  end(): void {
    this.outgoing?.release();
    this.outgoing = undefined;
    this.life.abort();
  }
}

/** After an edit both playbacks run, so the new one gets copies of the clock and buffers that it would have taken over. */
function carryOn({ scene, clock }: Playback, incoming: Playback): void {
  Object.assign(incoming.clock, { frames: clock.frames, time: clock.time });
  for (const { pass, buffer } of incoming.scene?.passes ?? []) {
    const twin = scene?.passes.find(
      ({ pass: old }) => old.name === pass.name && old.type === pass.type && old.preset === pass.preset,
    );
    if (twin?.buffer.texture && pass.type !== 'image') buffer.copyFrom(twin.buffer);
  }
}

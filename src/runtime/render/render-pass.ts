import type { Buffer } from '../gl/buffer.js';
import type { Gpu } from '../gl/gpu.js';
import type { ActiveUniform, Program } from '../gl/program.js';
import type { Input, Source } from '../input.js';
import type { Format, Size } from '../pipeline/pipeline.js';
import type { PlannedChannel, PlannedPass } from '../pipeline/plan.js';
import { PassCost } from './cost.js';
import type { Values } from './values.js';

/** A channel with what it reads. */
export interface BoundChannel {
  channel: PlannedChannel;
  source: Source;
  sampler: WebGLSampler;
  /** Takes the place of `sampler` unless the source's sides are powers of two. */
  clampSampler?: WebGLSampler;
  /** Some channel, not always this one, reads the source's mip levels. */
  mips: boolean;
  /** Set when the source is made from a pass, and must catch up with it first. */
  derived?: Input;
}

interface BoundUniform {
  uniform: ActiveUniform;
  custom: number[];
  builtIn?: readonly number[];
  /** Where in `builtIn` its components start. */
  offset: number;
  /** It follows the clock, unless it is given a custom value. */
  ticking: boolean;
  /** Its components as they were last bound. */
  value: number[];
}

/** One custom number stands for all components. */
function component({ custom, builtIn, offset }: BoundUniform, i: number): number {
  return custom.length ? (custom.length > 1 ? (custom[i] ?? 0) : custom[0]) : (builtIn?.[offset + i] ?? 0);
}

const isTicking = ({ ticking, custom }: BoundUniform): boolean => ticking && !custom.length;
const isPowerOfTwo = (n: number): boolean => !(n & (n - 1));

/** A pass's options and channels. Its code is told by its program. */
const describe = (pass: PlannedPass): string =>
  JSON.stringify(pass, (key, value: unknown) => (/^(from|text|code)$/.test(key) ? undefined : value));

/** A compiled pass joined to its uniforms, channels and buffer. It knows whether drawing again would give anything new. */
export class RenderPass {
  /** The uniform components and source versions of the last draw. Empty forces the next one. */
  lastDrawn: number[] = [];
  /** The size that it is prepared to draw at. */
  size: Size = [1, 1];
  /** How many times a draw covers that size: once for each iteration and face. */
  readonly repeats: number;
  /** How many frames in a row it has been drawn. */
  streak = 0;
  readonly cost: PassCost;

  readonly #uniforms: BoundUniform[];
  /** The channel for each texture unit; unbound samplers have none. */
  readonly #units: (BoundChannel | undefined)[];
  readonly #channelSizes: number[] = [];
  readonly #channelTimes: number[] = [];
  readonly #followsClock: boolean;
  /** The values of the uniforms that let it rest, and `iTime` when anything but the clock last changed for it. */
  readonly #restWhen: number[][];
  #stirredAt = 0;

  /** The Image's `buffer` has storage only while the picture goes by way of a texture. */
  constructor(
    private readonly gpu: Gpu,
    private readonly values: Values,
    readonly pass: PlannedPass,
    readonly program: Program,
    private readonly channels: BoundChannel[],
    readonly buffer: Buffer,
    readonly format: Format,
    transparent: boolean,
  ) {
    const image = pass.type === 'image';
    const prefix = pass.layer ? `${pass.layer}.` : '';
    const builtIns = new Map(values.builtIn)
      .set('iChannelResolution', this.#channelSizes)
      .set('iChannelTime', this.#channelTimes)
      .set('shaderCanvas_zoom', image ? values.zoom : [1, 1])
      .set('shaderCanvas_opaque', [Number(!transparent && (image || pass.layerImage === 'bottom'))]);
    const aliases = new Map(Object.entries(pass.aliases ?? {}));
    this.#uniforms = program.uniforms.map((uniform) => {
      const alias = aliases.get(uniform.name) ?? uniform.name;
      const [, name, channel = 0] = /^(iChannelResolution)\[(\d+)]$/.exec(`${alias}`) ?? [];
      const builtIn = typeof alias === 'string' ? builtIns.get(name ?? alias) : alias;
      const custom = values.custom(prefix + uniform.name);
      const ticking = values.ticking.some((value) => value === builtIn);
      return { uniform, custom, builtIn, offset: 3 * Number(channel), ticking, value: [...uniform.held] };
    });
    this.#units = [...program.units.keys()].map(
      (name) =>
        channels.find(({ channel }) => channel.name === name) ??
        channels.find(({ channel }) => `iChannel${channel.index}` === name),
    );
    this.repeats = (pass.iterations ?? 1) * (pass.type === 'cubemap' ? 6 : 1);
    this.cost = new PassCost(program);
    this.#followsClock = !pass.once && this.#uniforms.some(({ ticking }) => ticking);
    this.#restWhen = pass.rest?.when.map((name) => values.custom(prefix + name)) ?? [];
  }

  get pixels(): number {
    return this.size[0] * this.size[1] * this.repeats;
  }

  /** Whether it would draw something new on the next frame even if nothing else changed. */
  get ticks(): boolean {
    const { once, doubled, discards } = this.pass;
    return (
      ((this.#followsClock && this.#uniforms.some(isTicking)) || !!(doubled && discards && !once)) && !this.#resting
    );
  }

  get drawsEveryFrame(): boolean {
    return this.streak > 1 || this.ticks;
  }

  get #resting(): boolean {
    const { rest } = this.pass;
    if (!rest || !this.#restWhen.some((value) => value[0] === 0)) return false;
    return Math.abs(this.values.time[0] - this.#stirredAt) >= (rest.after ?? 0);
  }

  /** Sets the uniforms that differ from pass to pass. `size` stands in for its own. */
  enter(size?: Size, iteration = 0, face = 0): void {
    const { values } = this;
    const resolution = size ?? (this.pass.type === 'image' ? values.canvasSize : this.buffer.size);
    values.resolution[0] = resolution[0];
    values.resolution[1] = resolution[1];
    values.iteration[0] = iteration;
    values.face[0] = face;
  }

  /** Whether the compiled code really reads one of these built-in values. */
  uses(...values: (readonly number[])[]): boolean {
    return this.#uniforms.some(({ builtIn, custom }) => !custom.length && builtIn && values.includes(builtIn));
  }

  /** Whether what it has drawn could not be drawn again exactly. */
  get holdsState(): boolean {
    const { pass, values } = this;
    return !!(pass.stateful || (pass.once && this.uses(values.mouse, ...values.ticking)));
  }

  /** The active uniforms that have no value, named as `setUniform` would. */
  get unsetUniforms(): string[] {
    const { layer } = this.pass;
    const unset = this.#uniforms.filter(({ builtIn, custom }) => !builtIn && !custom.length);
    return unset.map(({ uniform }) => (layer ? `${layer}.` : '') + uniform.name);
  }

  /** The active samplers for which no channel is declared. */
  get unboundSamplers(): string[] {
    const declared = this.pass.channels.flatMap(({ name, index }) => [name, `iChannel${index}`]);
    return [...this.program.units.keys()].filter((name) => !declared.includes(name));
  }

  /** Whether an edit has left this pass as the other was. */
  matches(other: RenderPass): boolean {
    const same = this.buffer === other.buffer && this.program === other.program;
    const sameSources = this.channels.every(({ source }, i) => source === other.channels[i]?.source);
    return same && sameSources && describe(this.pass) === describe(other.pass);
  }

  /** Whether anything that it reads differs from the last draw. With `remember`, the present becomes that draw. */
  changed(remember: boolean): boolean {
    const { lastDrawn } = this;
    const { once } = this.pass;
    let changed = !lastDrawn.length;
    // Changes that a resting pass lets go by: the clock's, and its own.
    let ticked = false;
    let at = 1;
    this.#gather(remember && (changed || !once));
    for (let u = 0; u < this.#uniforms.length; u++) {
      const bound = this.#uniforms[u];
      for (let i = 0; i < bound.uniform.held.length; i++, at++) {
        const value = once && !bound.custom.length ? 0 : component(bound, i);
        if (lastDrawn[at] === value) continue;
        if (isTicking(bound)) ticked = true;
        else changed = true;
        if (remember) lastDrawn[at] = value;
      }
    }
    for (let unit = 0; !once && unit < this.#units.length; unit++, at++) {
      const source = this.#units[unit]?.source;
      const version = source?.version ?? 0;
      if (lastDrawn[at] === version) continue;
      if (source === this.buffer) ticked = true;
      else changed = true;
      if (remember) lastDrawn[at] = version;
    }
    if (remember) lastDrawn[0] = 0;
    if (remember && changed) this.#stirredAt = this.values.time[0];
    return changed || (ticked && !this.#resting);
  }

  /** Puts the program in use, with its uniforms and textures. Only what differs reaches GL. */
  bind(sameValues = false): void {
    const { gpu, program } = this;
    gpu.use(program.handle);
    for (let u = 0; u < this.#uniforms.length; u++) {
      const bound = this.#uniforms[u];
      const { held, upload } = bound.uniform;
      let differs = false;
      for (let i = 0; i < held.length; i++) {
        // All strips of a picture get the values that the first one got.
        if (!sameValues) bound.value[i] = component(bound, i);
        differs ||= held[i] !== bound.value[i];
        held[i] = bound.value[i];
      }
      if (differs) upload();
    }
    for (let unit = 0; unit < this.#units.length; unit++) {
      const bound = this.#units[unit];
      const source = bound?.source;
      if (bound?.mips && source?.texture && source.mipVersion !== source.version) {
        gpu.edit(source.target, source.texture);
        gpu.gl.generateMipmap(source.target);
        source.mipVersion = source.version;
      }
      const sampler = bound?.clampSampler && !source?.size.every(isPowerOfTwo) ? bound.clampSampler : bound?.sampler;
      gpu.bind(unit, source?.target ?? program.targets[unit], source?.texture ?? null, sampler ?? null);
    }
  }

  #gather(catchUp: boolean): void {
    for (let c = 0; c < this.channels.length; c++) {
      const { channel, source, derived } = this.channels[c];
      if (catchUp) derived?.update?.(this.values.time[0], this.values.redraw);
      for (let i = 0; i < 3; i++) this.#channelSizes[channel.index * 3 + i] = source.size[i];
      this.#channelTimes[channel.index] = source.time ?? 0;
    }
  }
}

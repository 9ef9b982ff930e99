import type { Buffer } from '../gl/buffer.js';
import type { Gpu } from '../gl/gpu.js';
import type { ActiveUniform, Program } from '../gl/program.js';
import type { Input, Source } from '../input.js';
import type { Format } from '../pipeline/pipeline.js';
import type { PlannedChannel, PlannedPass } from '../pipeline/plan.js';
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
}

/** One custom number stands for all components. */
function component({ custom, builtIn, offset }: BoundUniform, i: number): number {
  return custom.length ? (custom.length > 1 ? (custom[i] ?? 0) : custom[0]) : (builtIn?.[offset + i] ?? 0);
}

const isPowerOfTwo = (n: number): boolean => !(n & (n - 1));

/** A pass's options and channels. Its code is told by its program. */
const describe = (pass: PlannedPass): string =>
  JSON.stringify(pass, (key, value: unknown) => (/^(from|text|code)$/.test(key) ? undefined : value));

/** A compiled pass joined to its uniforms, channels and buffer. It knows whether drawing again would give anything new. */
export class RenderPass {
  /** The uniform components and source versions of the last draw. Empty forces the next one. */
  lastDrawn: number[] = [];

  readonly #uniforms: BoundUniform[];
  /** The channel for each texture unit; unbound samplers have none. */
  readonly #units: (BoundChannel | undefined)[];
  readonly #channelSizes: number[] = [];
  readonly #channelTimes: number[] = [];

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
      return { uniform, custom: values.custom(prefix + uniform.name), builtIn, offset: 3 * Number(channel) };
    });
    this.#units = [...program.units.keys()].map(
      (name) =>
        channels.find(({ channel }) => channel.name === name) ??
        channels.find(({ channel }) => `iChannel${channel.index}` === name),
    );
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
    let at = 1;
    this.#gather(remember && (changed || !once));
    for (let u = 0; u < this.#uniforms.length; u++) {
      const bound = this.#uniforms[u];
      for (let i = 0; i < bound.uniform.held.length; i++, at++) {
        const value = once && !bound.custom.length ? 0 : component(bound, i);
        changed ||= lastDrawn[at] !== value;
        if (remember) lastDrawn[at] = value;
      }
    }
    for (let unit = 0; !once && unit < this.#units.length; unit++, at++) {
      const version = this.#units[unit]?.source.version ?? 0;
      changed ||= lastDrawn[at] !== version;
      if (remember) lastDrawn[at] = version;
    }
    if (remember) lastDrawn[0] = 0;
    return changed;
  }

  /** Puts the program in use, with its uniforms and textures. Only what differs reaches GL. */
  bind(): void {
    const { gpu, program } = this;
    gpu.use(program.handle);
    for (let u = 0; u < this.#uniforms.length; u++) {
      const bound = this.#uniforms[u];
      const { held, upload } = bound.uniform;
      let differs = false;
      for (let i = 0; i < held.length; i++) {
        const value = component(bound, i);
        differs ||= held[i] !== value;
        held[i] = value;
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

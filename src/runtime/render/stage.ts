import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';
import type { Input, Source } from '../input.js';
import type { PlannedChannel, PlannedPass } from '../pipeline/plan.js';
import type { Compiled, UniformSlot } from '../gl/compile.js';
import type { Values } from './values.js';

/** A channel with what it reads. */
export interface Feed {
  channel: PlannedChannel;
  source: Source;
  sampler: WebGLSampler;
  /** Some channel, not always this one, reads the source's mip levels. */
  mips: boolean;
  /** Set when the source is made from a pass, and must catch up with it first. */
  derived?: Input;
}

interface Binding {
  slot: UniformSlot;
  custom: number[];
  builtIn: number[];
}

/** One number stands for all components. */
function component({ custom, builtIn }: Binding, i: number): number {
  return custom.length ? (custom.length > 1 ? (custom[i] ?? 0) : custom[0]) : (builtIn[i] ?? 0);
}

/** A compiled pass joined to its uniforms and channels. It knows whether drawing again would give anything new. */
export class Stage {
  /** The uniform components and source versions of the last draw. Empty forces the next one. */
  seen: number[] = [];

  readonly #bindings: Binding[];
  /** The feed for each texture unit; unbound channels have none. */
  readonly #units: (Feed | undefined)[];
  readonly #channelSizes: number[] = [];
  readonly #channelTimes: number[] = [];

  constructor(
    private readonly gpu: Gpu,
    private readonly values: Values,
    readonly pass: PlannedPass,
    readonly program: Compiled,
    private readonly feeds: Feed[],
  ) {
    const own = new Map([
      ['iChannelResolution', this.#channelSizes],
      ['iChannelTime', this.#channelTimes],
    ]);
    this.#bindings = program.slots.map((slot) => ({
      slot,
      custom: values.custom(slot.name),
      builtIn: own.get(slot.name) ?? values.builtIn.get(slot.name) ?? [],
    }));
    this.#units = [...program.units.keys()].map(
      (name) =>
        feeds.find(({ channel }) => channel.name === name) ??
        feeds.find(({ channel }) => `iChannel${channel.index}` === name),
    );
  }

  /** Whether the compiled code really reads one of these built-in values. */
  uses(...values: number[][]): boolean {
    return this.#bindings.some(({ builtIn, custom }) => !custom.length && values.includes(builtIn));
  }

  /** Whether what it has drawn could not be drawn again exactly. */
  get holdsState(): boolean {
    const { pass, values } = this;
    return !!(pass.stateful || (pass.once && this.uses(values.mouse, ...values.ticking)));
  }

  /** Whether anything that it reads differs from the last draw. With `remember`, the present becomes that draw. */
  changed(remember: boolean): boolean {
    const { seen } = this;
    const { once } = this.pass;
    let changed = !seen.length;
    let at = 1;
    this.#gather(remember && (changed || !once));
    for (let b = 0; b < this.#bindings.length; b++) {
      const binding = this.#bindings[b];
      for (let i = 0; i < binding.slot.held.length; i++, at++) {
        const value = once && !binding.custom.length ? 0 : component(binding, i);
        changed ||= seen[at] !== value;
        if (remember) seen[at] = value;
      }
    }
    for (let unit = 0; !once && unit < this.#units.length; unit++, at++) {
      const version = this.#units[unit]?.source.version ?? 0;
      changed ||= seen[at] !== version;
      if (remember) seen[at] = version;
    }
    if (remember) seen[0] = 0;
    return changed;
  }

  /** Puts the program in use, with its uniforms and textures. Only what differs reaches GL. */
  bind(): void {
    const { gpu, program } = this;
    gpu.use(program.handle);
    for (let b = 0; b < this.#bindings.length; b++) {
      const binding = this.#bindings[b];
      const { held, upload } = binding.slot;
      let differs = false;
      for (let i = 0; i < held.length; i++) {
        const value = component(binding, i);
        differs ||= held[i] !== value;
        held[i] = value;
      }
      if (differs) upload();
    }
    for (let unit = 0; unit < this.#units.length; unit++) {
      const feed = this.#units[unit];
      const source = feed?.source;
      if (feed?.mips && source?.texture && source.mipVersion !== source.version) {
        gpu.edit(source.target, source.texture);
        gpu.gl.generateMipmap(source.target);
        source.mipVersion = source.version;
      }
      gpu.bind(unit, source?.target ?? GL.TEXTURE_2D, source?.texture ?? null, feed?.sampler ?? null);
    }
  }

  #gather(catchUp: boolean): void {
    for (let f = 0; f < this.feeds.length; f++) {
      const { channel, source, derived } = this.feeds[f];
      if (catchUp) derived?.update?.(this.values.time[0], this.values.redraw);
      for (let i = 0; i < 3; i++) this.#channelSizes[channel.index * 3 + i] = source.size[i];
      this.#channelTimes[channel.index] = source.time ?? 0;
    }
  }
}

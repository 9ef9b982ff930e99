import { toShaderError } from '../errors.js';
import { Buffer } from '../gl/buffer.js';
import type { Gpu } from '../gl/gpu.js';
import { type Program, tryProgram } from '../gl/program.js';
import type { Surface } from '../gl/surface.js';
import type { Input, InputOpener, SoundInput, Source } from '../input.js';
import type { SharedCache } from '../lifetime.js';
import type { Plan, PlannedChannel, PlannedPass } from '../pipeline/plan.js';
import { assemble } from './assemble.js';
import { diagnose } from './diagnose.js';
import { chooseFormat } from './precision.js';
import { createPresenter } from './present.js';
import { type BoundChannel, RenderPass } from './render-pass.js';
import { Scene } from './scene.js';
import type { Values } from './values.js';

export interface BuildOptions {
  gpu: Gpu;
  surface: Surface;
  values: Values;
  /** The element's buffers and inputs. A scene built on the same cache as the last one takes over what it shares. */
  cache: SharedCache<unknown>;
  /** The scene's lifetime. */
  signal: AbortSignal;
  transparent: boolean;
  opener(): Promise<InputOpener>;
  warn(message: string): void;
}

/** What tells one input from another. */
const inputKey = (channel: PlannedChannel): string =>
  channel.from?.type +
  JSON.stringify(channel, (key, value: unknown) =>
    /^(index|name|filter|glFilters|wrap|clampUnlessPowerOfTwo|from)$/.test(key) ? undefined : value,
  );

function wantsMips({ glFilters, filter }: PlannedChannel, source: Source, { gl }: Gpu): boolean {
  if (source.fixedSampler) return source.filter === 'mipmap';
  return glFilters ? glFilters[0] > gl.LINEAR : (filter ?? source.filter) === 'mipmap';
}

/** Compiles all passes and opens all inputs, side by side. Nothing is drawn, and the running scene is not disturbed. */
export async function buildScene(plan: Plan, options: BuildOptions): Promise<Scene> {
  const { gpu, signal, values, transparent } = options;
  const { gl } = gpu;
  const all = plan.sound ? [...plan.passes, plan.sound] : plan.passes;
  const inputs = new Set<Input>();
  const derivedInputs = new Set<Input>();
  const keep = <T>(key: string, create: (life: AbortSignal) => Promise<T>): Promise<T> =>
    options.cache.get(key, signal, create) as Promise<T>;
  const getBuffer = ({ name, type, preset }: PlannedPass): Promise<Buffer> =>
    keep(
      `${[values.id, type, preset, name]}`,
      async (life) => new Buffer(gpu, type === 'cubemap' ? gl.TEXTURE_CUBE_MAP : gl.TEXTURE_2D, life),
    );
  const getSound = (): Promise<SoundInput> =>
    keep('sound', async (life) => (await options.opener()).openSound({ gpu, signal: life }));

  async function getSource(channel: PlannedChannel, pass: PlannedPass): Promise<Source | undefined> {
    const { from, src, faces, type } = channel;
    if (from?.type === 'sound') return getSound();
    const buffer = from && (await getBuffer(from));
    if (buffer ? !channel.prefilter : !(src ?? faces ?? type)) return buffer;
    const input = await keep((buffer ? values.id : '') + inputKey(channel), async (life) =>
      (await options.opener()).open(channel, { gpu, signal: life, pass: buffer }),
    ).catch((cause: unknown) => {
      throw Object.assign(toShaderError(cause), { pass: pass.name });
    });
    (buffer ? derivedInputs : inputs).add(input);
    return input;
  }

  async function compileAll(): Promise<Program[]> {
    const soundWrapper = plan.sound && (await getSound()).wrapper;
    const assemblies = all.map((pass) =>
      assemble(pass, plan, transparent, pass === plan.sound ? soundWrapper : undefined),
    );
    const results = await Promise.all(assemblies.map(({ source }) => tryProgram(gpu, source, signal)));
    const failed = results.findIndex((result) => typeof result === 'string');
    if (failed < 0) return results as Program[];
    throw await diagnose(assemblies[failed], results[failed] as string, gpu, signal);
  }

  const [sources, programs, buffers, soundInput, present] = await Promise.all([
    Promise.all(all.map((pass) => Promise.all(pass.channels.map((channel) => getSource(channel, pass))))),
    compileAll(),
    Promise.all(all.map(getBuffer)),
    plan.sound && getSound(),
    createPresenter(gpu, transparent, signal),
  ]);

  const formats = plan.passes.map((pass) => chooseFormat(pass, plan, gpu, options.warn));
  const mipmapped = new Set(
    all.flatMap((pass, p) => sources[p].filter((source, c) => source && wantsMips(pass.channels[c], source, gpu))),
  );
  const passes = all.map((pass, p) => {
    const channels = pass.channels.flatMap((channel, c): BoundChannel[] => {
      const source = sources[p][c];
      if (!source) return [];
      const asked = source.fixedSampler ? source : channel;
      const unfiltered = !gpu.filtersFloat && formats[buffers.indexOf(source as Buffer)] === 'rgba32f';
      const filter = unfiltered
        ? 'nearest'
        : (asked === channel && channel.glFilters) || (asked.filter ?? source.filter);
      const sampler = gpu.sampler(filter, asked.wrap ?? source.wrap);
      const clampSampler = channel.clampUnlessPowerOfTwo ? gpu.sampler(filter, 'clamp') : undefined;
      const derived = derivedInputs.has(source) ? source : undefined;
      return [{ channel, source, sampler, clampSampler, mips: !unfiltered && mipmapped.has(source), derived }];
    });
    buffers[p].mipmapped = mipmapped.has(buffers[p]);
    return new RenderPass(gpu, values, pass, programs[p], channels, buffers[p], formats[p], transparent);
  });
  if (soundInput) inputs.add(soundInput);

  return new Scene({
    ...options,
    plan,
    passes: passes.slice(0, plan.passes.length),
    inputs: [...inputs],
    derived: [...derivedInputs],
    sound: soundInput && {
      pass: passes[all.length - 1],
      input: soundInput,
      sampled: sources.flat().includes(soundInput),
    },
    present,
  });
}

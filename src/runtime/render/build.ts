import { assemble } from './assemble.js';
import { Buffer } from '../gl/buffer.js';
import { ShaderError, toShaderError } from '../errors.js';
import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';
import type { Input, InputOpener, SoundInput, Source } from '../input.js';
import { askedFormat } from '../pipeline/layout.js';
import type { SharedCache } from '../lifetime.js';
import type { Plan, PlannedChannel, PlannedPass } from '../pipeline/plan.js';
import { type Compiled, tryProgram } from '../gl/compile.js';
import { Scene } from './scene.js';
import { type Feed, Stage } from './stage.js';
import type { Target } from '../gl/target.js';
import type { Values } from './values.js';

export interface BuildOptions {
  gpu: Gpu;
  target: Target;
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
    /^(index|name|filter|glFilters|wrap|from)$/.test(key) ? undefined : value,
  );

const wantsMips = ({ glFilters, filter }: PlannedChannel, source: Source): boolean =>
  source.fixedSampler
    ? source.filter === 'mipmap'
    : glFilters
      ? glFilters[0] > GL.LINEAR
      : (filter ?? source.filter) === 'mipmap';

/** Compiles all passes and opens all inputs, side by side. Nothing is drawn, and the running scene is not disturbed. */
export async function buildScene(plan: Plan, options: BuildOptions): Promise<Scene> {
  const { gpu, signal, values } = options;
  const passes = plan.sound ? [...plan.passes, plan.sound] : plan.passes;
  const inputs = new Set<Input>();
  const derivedInputs = new Set<Input>();
  const keep = <T>(key: string, create: (life: AbortSignal) => Promise<T>): Promise<T> =>
    options.cache.get(key, signal, create) as Promise<T>;
  const getBuffer = ({ name, type }: PlannedPass): Promise<Buffer> =>
    keep(type + name, async (life) => new Buffer(gpu, type === 'cubemap' ? GL.TEXTURE_CUBE_MAP : GL.TEXTURE_2D, life));
  const getSound = (): Promise<SoundInput> =>
    keep('sound', async (life) => (await options.opener()).openSound({ gpu, signal: life }));

  async function getSource(channel: PlannedChannel, pass: PlannedPass): Promise<Source | undefined> {
    const { from, src, faces, type } = channel;
    if (from?.type === 'sound') return getSound();
    const buffer = from && (await getBuffer(from));
    if (buffer ? !channel.prefilter : !(src ?? faces ?? type)) return buffer;
    const input = await keep(inputKey(channel), async (life) =>
      (await options.opener()).open(channel, { gpu, signal: life, pass: buffer }),
    ).catch((cause: unknown) => {
      const error = toShaderError(cause);
      error.pass = pass.name;
      throw error;
    });
    (buffer ? derivedInputs : inputs).add(input);
    return input;
  }

  async function getWrapper({ type }: PlannedPass): Promise<string | undefined> {
    if (type === 'sound') return (await getSound()).wrapper;
    return type === 'cubemap' ? (await import('./cube-wrapper.js')).CUBE_WRAPPER : undefined;
  }

  async function compileAll(): Promise<Compiled[]> {
    const assemblies = await Promise.all(
      passes.map(async (pass) => assemble(pass, plan, options.transparent, await getWrapper(pass))),
    );
    const results = await Promise.all(assemblies.map(({ source }) => tryProgram(gpu, source, signal)));
    const failed = results.findIndex((result) => typeof result === 'string');
    if (failed < 0) return results as Compiled[];
    const log = results[failed] as string;
    const chunk = await import('./diagnose.js').catch(() => undefined);
    const { name } = passes[failed];
    throw (
      (await chunk?.diagnose(assemblies[failed], log, gpu, signal)) ??
      new ShaderError('compile', `Pass "${name}": ${log}`, { pass: name })
    );
  }

  const [sources, programs, buffers, sound, joiner, show, fallback] = await Promise.all([
    Promise.all(passes.map((pass) => Promise.all(pass.channels.map((channel) => getSource(channel, pass))))),
    compileAll(),
    Promise.all(plan.passes.map(getBuffer)),
    plan.sound && getSound(),
    plan.sound && import('./sound-stage.js'),
    options.transparent || options.target.shared
      ? import('./show.js').then(({ compileShow }) => compileShow(gpu, signal))
      : undefined,
    gpu.drawsFloat && gpu.filtersFloat ? undefined : import('./format-fallback.js'),
  ]);

  const formats = plan.passes.map((pass) => fallback?.chooseFormat(pass, plan, gpu, options.warn) ?? askedFormat(pass));
  const mipmapped = new Set(
    passes.flatMap((pass, p) => sources[p].filter((source, c) => source && wantsMips(pass.channels[c], source))),
  );
  const stages = passes.map((pass, p) => {
    const feeds = pass.channels.flatMap((channel, c): Feed[] => {
      const source = sources[p][c];
      if (!source) return [];
      const asked = source.fixedSampler ? source : channel;
      const unfiltered = !gpu.filtersFloat && formats[buffers.indexOf(source as Buffer)] === 'rgba32f';
      const filter = unfiltered
        ? 'nearest'
        : (asked === channel && channel.glFilters) || (asked.filter ?? source.filter);
      const sampler = gpu.sampler(filter, asked.wrap ?? source.wrap);
      const derived = derivedInputs.has(source) ? source : undefined;
      return [{ channel, source, sampler, mips: !unfiltered && mipmapped.has(source), derived }];
    });
    return new Stage(gpu, values, pass, programs[p], feeds);
  });
  for (const buffer of buffers) buffer.mipmapped = mipmapped.has(buffer);
  if (sound) inputs.add(sound);

  return new Scene({
    ...options,
    plan,
    layers: buffers.map((buffer, i) => ({ stage: stages[i], buffer, format: formats[i] })),
    inputs: [...inputs],
    derived: [...derivedInputs],
    sound: sound && joiner?.joinSound(stages[buffers.length], sound, values, sources.flat().includes(sound)),
    show,
  });
}

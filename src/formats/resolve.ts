import { loadPreset } from '../presets/registry.js';
import { ShaderError, toShaderError } from '../runtime/errors.js';
import { checkLimit, MAX_CODE_BYTES, MAX_JSON_BYTES, MAX_PASSES } from '../runtime/pipeline/limits.js';
import { completePasses } from '../runtime/pipeline/pass-defaults.js';
import type { Channel, Pass, Pipeline, Preset } from '../runtime/pipeline/pipeline.js';
import { inferType, isShaderFile } from './channel-type.js';
import { withPicture } from './content.js';
import type { FormatContext, ReadPipeline } from './context.js';
import type { Declaration, LayerDeclaration } from './declaration.js';
import { overrideChannels } from './override.js';
import { isJson, needsReading } from './sniff.js';

const withTypes = (pipeline: Pipeline): Pipeline => ({
  ...pipeline,
  passes: pipeline.passes.map((pass) => ({
    ...pass,
    channels: pass.channels?.map((channel) => ({ ...channel, type: channel.type ?? inferType(channel) })),
  })),
});

async function read(pipeline: Pipeline, context: FormatContext): Promise<ReadPipeline> {
  for (const { code, name, url } of pipeline.passes)
    checkLimit(code.length, MAX_CODE_BYTES, 'bytes of code', { pass: name, url });
  const needed = pipeline.passes.some(({ code, channels }) => needsReading(code) || channels?.some(isShaderFile));
  return needed ? (await import('./dialects/read-code.js')).readCode(pipeline, context) : { pipeline };
}

async function fetchPass(pass: Pass, context: FormatContext): Promise<Pass> {
  try {
    return pass.url ? { ...pass, code: await context.readText(pass.url) } : pass;
  } catch (error) {
    throw error instanceof ShaderError ? Object.assign(error, { pass: pass.name }) : error;
  }
}

/** Fills in the names and types that a hand-written preset may leave out, by the rules for `<shader-pass>`. */
function checkPreset(name: string, preset: Preset): Preset {
  if (!Array.isArray(preset?.passes) || preset.passes.some((pass) => typeof pass?.code !== 'string')) {
    throw new ShaderError('invalid', `Preset "${name}" must be { passes: [{ name, type, code }, ...] }.`);
  }
  return { ...preset, passes: completePasses(preset.passes) };
}

async function readPreset(name: string, context: FormatContext): Promise<Pipeline> {
  const { pipeline, finish } = await read(checkPreset(name, await loadPreset(name)), context);
  return finish?.(pipeline) ?? pipeline;
}

async function readLayer({ name, preset }: LayerDeclaration, context: FormatContext): Promise<Pipeline> {
  try {
    return withTypes(await readPreset(preset, context));
  } catch (cause) {
    const error = toShaderError(cause);
    const { code, url, line, excerpt } = error;
    throw new ShaderError(code, `Layer "${name}": ${error.message}`, { pass: name, url, line, excerpt });
  }
}

async function readBase({ preset, source, passes, idle }: Declaration, context: FormatContext): Promise<ReadPipeline> {
  if (preset) return { pipeline: await readPreset(preset, context) };
  checkLimit(passes.length, MAX_PASSES, 'passes');
  if (!source)
    return read({ ...idle, passes: await Promise.all(passes.map((pass) => fetchPass(pass, context))) }, context);
  const code = source.url ? await context.readText(source.url) : source.code;
  if (!isJson(code)) return read({ passes: [{ name: 'image', type: 'image', code, url: source.url }] }, context);
  checkLimit(code.length, MAX_JSON_BYTES, 'bytes of JSON');
  return { pipeline: (await import('./shadertoy/import.js')).importShadertoy(code, source.url, context) };
}

/** Fetches and reads all that a declaration names, other than its inputs. Its own uniforms are left out. */
export async function resolvePipeline(declaration: Declaration, context: FormatContext): Promise<Pipeline> {
  const { channels, content, layers = [] } = declaration;
  async function applyChannels(pipeline: Pipeline, channels: Channel[]): Promise<Pipeline> {
    if (!channels.length) return pipeline;
    const changed = { ...pipeline, passes: overrideChannels(pipeline, channels) };
    if (!channels.some(isShaderFile)) return withTypes(changed);
    return withTypes(await (await import('./directives/expand.js')).expandDirectives(changed, context));
  }
  const [{ pipeline, finish }, presets, stack] = await Promise.all([
    readBase(declaration, context),
    Promise.all(layers.map((layer) => readLayer(layer, context))),
    layers.length ? import('./stack/stack.js') : undefined,
  ]);
  const base = withTypes(pipeline);
  const whole = await (stack?.resolveStack(declaration, { base, presets, applyChannels, warn: context.warn }) ??
    applyChannels(withPicture(base, content ? { src: content } : undefined), channels));
  return finish?.(whole) ?? whole;
}

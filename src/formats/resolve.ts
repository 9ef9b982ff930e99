import { checkPreset } from '../presets/check.js';
import { loadPreset } from '../presets/registry.js';
import { ShaderError, toShaderError } from '../runtime/errors.js';
import { checkLimit, MAX_CODE_BYTES, MAX_JSON_BYTES, MAX_PASSES } from '../runtime/pipeline/limits.js';
import type { Channel, Pass, Pipeline } from '../runtime/pipeline/pipeline.js';
import { inferType, isShaderFile } from './channel-type.js';
import { withPicture } from './content.js';
import type { FormatContext } from './context.js';
import { type Declaration, isJson, type LayerDeclaration, mayHaveDirectives } from './declaration.js';
import { overrideChannels } from './override.js';

const withTypes = (pipeline: Pipeline): Pipeline => ({
  ...pipeline,
  passes: pipeline.passes.map((pass) => ({
    ...pass,
    channels: pass.channels?.map((channel) => ({ ...channel, type: channel.type ?? inferType(channel) })),
  })),
});

async function expand(pipeline: Pipeline, context: FormatContext): Promise<Pipeline> {
  for (const { code, name, url } of pipeline.passes)
    checkLimit(code.length, MAX_CODE_BYTES, 'bytes of code', { pass: name, url });
  const needed = pipeline.passes.some(({ code, channels }) => mayHaveDirectives(code) || channels?.some(isShaderFile));
  return needed ? (await import('./directives/expand.js')).expandDirectives(pipeline, context) : pipeline;
}

async function fetchPass(pass: Pass, context: FormatContext): Promise<Pass> {
  try {
    return pass.url ? { ...pass, code: await context.readText(pass.url) } : pass;
  } catch (error) {
    throw error instanceof ShaderError ? Object.assign(error, { pass: pass.name }) : error;
  }
}

const readPreset = async (name: string, context: FormatContext): Promise<Pipeline> =>
  expand(checkPreset(name, await loadPreset(name)), context);

async function readLayer({ name, preset }: LayerDeclaration, context: FormatContext): Promise<Pipeline> {
  try {
    return withTypes(await readPreset(preset, context));
  } catch (cause) {
    const error = toShaderError(cause);
    const { code, url, line, excerpt } = error;
    throw new ShaderError(code, `Layer "${name}": ${error.message}`, { pass: name, url, line, excerpt });
  }
}

async function readBase({ preset, source, passes }: Declaration, context: FormatContext): Promise<Pipeline> {
  if (preset) return readPreset(preset, context);
  checkLimit(passes.length, MAX_PASSES, 'passes');
  if (!source) return expand({ passes: await Promise.all(passes.map((pass) => fetchPass(pass, context))) }, context);
  const code = source.url ? await context.readText(source.url) : source.code;
  if (!isJson(code)) return expand({ passes: [{ name: 'image', type: 'image', code, url: source.url }] }, context);
  checkLimit(code.length, MAX_JSON_BYTES, 'bytes of JSON');
  return (await import('./shadertoy/import.js')).importShadertoy(code, source.url, context);
}

/** Fetches and reads all that a declaration names, other than its inputs. Its own uniforms are left out. */
export async function resolvePipeline(declaration: Declaration, context: FormatContext): Promise<Pipeline> {
  const { channels, content, layers = [] } = declaration;
  async function applyChannels(pipeline: Pipeline, channels: Channel[]): Promise<Pipeline> {
    if (!channels.length) return pipeline;
    const changed = { ...pipeline, passes: overrideChannels(pipeline, channels) };
    return withTypes(channels.some(isShaderFile) ? await expand(changed, context) : changed);
  }
  const [base, presets, stack] = await Promise.all([
    readBase(declaration, context).then(withTypes),
    Promise.all(layers.map((layer) => readLayer(layer, context))),
    layers.length ? import('./stack/stack.js') : undefined,
  ]);
  if (stack) return stack.resolveStack(declaration, { base, presets, applyChannels, warn: context.warn });
  return applyChannels(withPicture(base, content ? { src: content } : undefined), channels);
}

import { checkPreset } from '../presets/check.js';
import { loadPreset } from '../presets/registry.js';
import { ShaderError } from '../runtime/errors.js';
import { checkLimit, MAX_CODE_BYTES, MAX_JSON_BYTES, MAX_PASSES } from '../runtime/pipeline/limits.js';
import type { Pass, Pipeline } from '../runtime/pipeline/pipeline.js';
import { inferType, isShaderFile } from './channel-type.js';
import type { FormatContext } from './context.js';
import { type Declaration, isJson, mayHaveDirectives } from './declaration.js';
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

async function readBase({ preset, source, passes }: Declaration, context: FormatContext): Promise<Pipeline> {
  if (preset) return expand(checkPreset(preset, await loadPreset(preset)), context);
  checkLimit(passes.length, MAX_PASSES, 'passes');
  if (!source) return expand({ passes: await Promise.all(passes.map((pass) => fetchPass(pass, context))) }, context);
  const code = source.url ? await context.readText(source.url) : source.code;
  if (!isJson(code)) return expand({ passes: [{ name: 'image', type: 'image', code, url: source.url }] }, context);
  checkLimit(code.length, MAX_JSON_BYTES, 'bytes of JSON');
  return (await import('./shadertoy/import.js')).importShadertoy(code, source.url, context);
}

/** Fetches and reads all that a declaration names, other than its inputs. Its own uniforms are left out. */
export async function resolvePipeline(declaration: Declaration, context: FormatContext): Promise<Pipeline> {
  const { channels } = declaration;
  let pipeline = withTypes(await readBase(declaration, context));
  if (channels.length) {
    pipeline = { ...pipeline, passes: overrideChannels(pipeline, channels) };
    pipeline = withTypes(channels.some(isShaderFile) ? await expand(pipeline, context) : pipeline);
  }
  return pipeline;
}

import type { Pass, Pipeline } from '../../runtime/pipeline/pipeline.js';
import { isShaderFile } from '../channel-type.js';
import type { FormatContext } from '../context.js';
import { blankComments } from '../glsl-text.js';
import { Includer } from './includes.js';

const needsMore = ({ code, channels }: Pass): boolean =>
  /#(?:i[A-Z]|Strict)|#[ \t]*pragma[ \t]+glslify|\bSHADER_TOY\b/.test(blankComments(code)) ||
  !!channels?.some(isShaderFile);

/** Carries out includes and the directives of the VS Code Shader Toy extension, and makes passes of shader files. */
export async function expandDirectives(pipeline: Pipeline, context: FormatContext): Promise<Pipeline> {
  const includer = new Includer(context);
  const inCommon = new Set<string>();
  const include = (pass: Pass): Promise<Pass> => includer.expand(pass, new Set(inCommon));

  const commons = new Map<Pass, Pass>();
  for (const pass of pipeline.passes) {
    if (pass.type === 'common') commons.set(pass, await includer.expand(pass, inCommon));
  }
  const passes = await Promise.all(pipeline.passes.map(async (pass) => commons.get(pass) ?? include(pass)));
  // Presets use includes and nothing else, so they never download the rest.
  if (!passes.some(needsMore)) return { ...pipeline, passes };
  return (await import('./vscode.js')).applyDirectives({ ...pipeline, passes }, context, include);
}

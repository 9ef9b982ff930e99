import type { Pass, Pipeline } from '../../runtime/pipeline/pipeline.js';
import { isShaderFile } from '../channel-type.js';
import type { FormatContext } from '../context.js';
import { blankComments } from '../glsl-text.js';
import { Files } from './files.js';
import { pasteIncludes } from './includes.js';
import { Preprocessor } from './preprocessor.js';
import { applyDirectives } from './vscode.js';

const isForVsCode = ({ code, channels }: Pass): boolean =>
  /#(?:i[A-Z]|Strict)|#[ \t]*pragma[ \t]+glslify|\bSHADER_TOY\b/.test(blankComments(code)) ||
  !!channels?.some(isShaderFile);

/** Carries out includes and the directives of the VS Code Shader Toy extension, and makes passes of shader files. */
export async function expandDirectives(pipeline: Pipeline, context: FormatContext): Promise<Pipeline> {
  const files = new Files(context);
  // Common is expanded once for all passes, so it cannot count on the prelude of any.
  const afterCommon = new Preprocessor();
  for (const { prelude } of pipeline.passes) if (prelude) afterCommon.readPossible(prelude);
  const commons = new Map<Pass, Pass>();
  for (const pass of pipeline.passes) {
    if (pass.type === 'common') commons.set(pass, await pasteIncludes(pass, files, afterCommon));
  }

  const include = (pass: Pass): Promise<Pass> => {
    const preprocessor = new Preprocessor(commons.size && !pass.bare ? afterCommon : undefined);
    preprocessor.read(pass.prelude ?? '');
    return pasteIncludes(pass, files, preprocessor);
  };
  const passes = await Promise.all(pipeline.passes.map(async (pass) => commons.get(pass) ?? include(pass)));
  return passes.some(isForVsCode)
    ? applyDirectives({ ...pipeline, passes }, context, include)
    : { ...pipeline, passes };
}

/** The two steps from a declaration to a scene that is ready to run. */
import type { Declaration } from '../formats/declaration.js';
import { fetchText, type Progress } from '../formats/fetch.js';
import { resolvePipeline } from '../formats/resolve.js';
import { ShaderError, type Warn } from '../runtime/errors.js';
import type { Pipeline } from '../runtime/pipeline/pipeline.js';
import type { BuiltScene, Player, PrepareTransition, SceneRequest } from '../runtime/playback/player.js';
import { baseOf } from './markup/url.js';
import { preload, preloadInputs, preloadReaders } from './preload.js';

/** Each round of repair mends one pass at least, or one more kind of fault in it. */
const MAX_REPAIRS = 128;

/** Fetches and reads all that a declaration names, other than its inputs. */
export async function fetchPipeline(
  declaration: Declaration,
  element: Element,
  { warn, progress }: { warn: Warn; progress: Progress },
  signal: AbortSignal,
): Promise<Pipeline> {
  preload(declaration, signal);
  const { shader, mediaBase } = declaration;
  async function readText(url: string): Promise<string> {
    const text = await fetchText(url, { signal, progress });
    preloadReaders(text);
    return text;
  }
  const pipeline = await resolvePipeline(declaration, { base: baseOf(element), shader, mediaBase, warn, readText });
  preloadInputs(pipeline, signal);
  return pipeline;
}

/** Code is compiled as written. Only what the compiler refuses is taken for damaged text, so valid GLSL is never rewritten. */
export async function buildWithRepairs(
  player: Pick<Player, 'build'>,
  request: SceneRequest,
  prepare?: PrepareTransition,
): Promise<BuiltScene> {
  let { pipeline } = request;
  for (let round = 0; ; round++) {
    request.signal.throwIfAborted();
    try {
      return await player.build({ ...request, pipeline }, prepare);
    } catch (error) {
      if (!(error instanceof ShaderError) || error.code !== 'compile' || round === MAX_REPAIRS) throw error;
      // If the chunk cannot be had, the compiler's error is still the one to show.
      const repair = await import('../formats/repair/repair.js').catch(() => undefined);
      const repaired = repair?.repairPipeline(pipeline, error);
      if (!repaired) throw error;
      pipeline = repaired;
    }
  }
}

/** The part of an element that fetches files. One whose shader is all inline never loads it. */
import { isShaderFile } from '../formats/channel-type.js';
import type { Declaration } from '../formats/declaration.js';
import { fetchText, type Progress } from '../formats/fetch.js';
import { resolvePipeline } from '../formats/resolve.js';
import type { Pass, Pipeline } from '../runtime/pipeline/pipeline.js';
import { ShaderProgressEvent } from './events.js';
import type { Mount } from './mount.js';

/** A load that has been downloading for this long gets an indicator. */
const LONG_LOAD_MS = 500;

/** For each load, by its `ready` promise, the fraction of each file that has arrived. */
const loads = new WeakMap<Promise<void>, { files: Map<string, number>; long?: boolean }>();

/** Reports a mount's downloads: as events, and to the loading indicator once they take long. */
export function progressOf(mount: Mount): Progress {
  const { element, readiness } = mount.host;
  return (url, loaded, total) => {
    const { promise } = readiness;
    const load = loads.get(promise) ?? { files: new Map<string, number>() };
    const show = (): void => {
      const fractions = [...load.files.values()];
      if (!load.long || !readiness.pending || readiness.promise !== promise) return;
      mount.progress = fractions.reduce((sum, fraction) => sum + fraction) / fractions.length;
      mount.renderOverlay();
    };
    if (!loads.has(promise)) {
      loads.set(promise, load);
      setTimeout(() => {
        load.long = true;
        show();
      }, LONG_LOAD_MS);
    }
    load.files.set(url, total ? loaded / total : NaN);
    show();
    element.dispatchEvent(new ShaderProgressEvent(url, loaded, total));
  };
}

/** Left to themselves, these chunks would each wait for the last, and the environment's file for all of them. */
function fetchLightingEarly(owners: Pick<Pass, 'channels'>[]): void {
  for (const { prefilter, src, faces } of owners.flatMap(({ channels }) => channels ?? [])) {
    if (!prefilter) continue;
    const fromFile = faces ?? (src && !src.startsWith('builtin:') && !isShaderFile({ src }));
    // Any failure comes up again where they are needed.
    void Promise.allSettled([
      import('./input-host.js'),
      import('../inputs/environment/prefilter.js'),
      fromFile && import('../inputs/environment/cubemap.js'),
    ]);
  }
}

export async function fetchPipeline(declaration: Declaration, mount: Mount, signal: AbortSignal): Promise<Pipeline> {
  const { element, warn } = mount.host;
  const { shader, mediaBase } = declaration;
  const progress = progressOf(mount);
  const readText = (url: string): Promise<string> => fetchText(url, { signal, progress });
  fetchLightingEarly([declaration, ...declaration.passes]);
  const pipeline = await resolvePipeline(declaration, { base: element.baseURI, shader, mediaBase, warn, readText });
  fetchLightingEarly(pipeline.passes);
  return pipeline;
}

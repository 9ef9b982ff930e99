/** Sets off, side by side, all that a declaration will need. Left to the loader, each would wait for the last. */
import { type Declaration, presetsOf } from '../formats/declaration.js';
import { requestEarly } from '../formats/requests.js';
import { INPUT_MODULES } from '../inputs/open.js';
import { compiledPreset, loadPreset } from '../presets/registry.js';
import type { Channel, Pipeline } from '../runtime/pipeline/pipeline.js';
import { channelFeatures, channelsOf, codeFeatures, featuresOf, typed } from './features.js';

/** A module of each feature's chunk, by the names that dist/manifest.json has. */
const FEATURES: Record<string, () => Promise<unknown>> = {
  ...INPUT_MODULES,
  dialects: () => import('../formats/dialects/read-code.js'),
  library: () => import('../presets/library/noise.glsl'),
  shadertoy: () => import('../formats/shadertoy/import.js'),
  sound: () => import('../runtime/sound/sound-pass.js'),
  stack: () => import('../formats/stack/stack.js'),
};

/** Nothing waits for these. A failure comes up again where the feature is needed. */
const loadFeatures = (names: string[]): void => void Promise.allSettled(names.map((name) => FEATURES[name]()));

/** A video streams through a media element, and which six files a wildcard stands for has to be found out. */
function filesOf(channel: Channel): string[] {
  const { src, faces, type } = typed(channel);
  return faces ?? (src && type !== 'video' && !src.includes('{}') ? [src] : []);
}

/** For what the markup names. */
export function preload(declaration: Declaration, signal: AbortSignal): void {
  const { source, passes, layers = [], content } = declaration;
  const presets = presetsOf(declaration);
  const channels = channelsOf([declaration, ...layers]);
  const texts = source ? [source] : passes;
  loadFeatures([
    ...(layers.length ? ['stack'] : []),
    ...(content ? ['content'] : []),
    ...(/\.json($|[?#])/i.test(source?.url ?? '') ? ['shadertoy'] : []),
    ...texts.flatMap(({ code }) => codeFeatures(code)),
    ...channels.flatMap(channelFeatures),
    ...presets.flatMap((name) => compiledPreset(name)?.features ?? []),
  ]);
  void Promise.allSettled(presets.map(loadPreset));
  for (const url of [...texts.map(({ url }) => url), ...channels.flatMap(filesOf)]) if (url) requestEarly(url, signal);
  preloadInputs({ passes }, signal);
}

/** For what the text of a file turns out to need. */
export const preloadReaders = (text: string): void => loadFeatures(codeFeatures(text));

/** For the inputs that a file, an export or a registered preset turns out to name: their code and their files. */
export function preloadInputs(pipeline: Pipeline, signal: AbortSignal): void {
  loadFeatures(featuresOf(pipeline));
  for (const url of channelsOf(pipeline.passes).flatMap(filesOf)) requestEarly(url, signal);
}

/** Sets off, side by side, all that a declaration will need. Left to the loader, each would wait for the last. */
import { inferType, isShaderFile } from '../formats/channel-type.js';
import { type Declaration, isJson, mayHaveDirectives, plainPipeline } from '../formats/declaration.js';
import { requestEarly } from '../formats/requests.js';
import { compiledPreset, loadPreset } from '../presets/registry.js';
import type { Channel, Pipeline } from '../runtime/pipeline/pipeline.js';

/** A module of each feature's chunk. The names are those of dist/manifest.json. */
const FEATURES: Record<string, () => Promise<unknown>> = {
  common: () => import('../formats/resolve.js'),
  dialects: () => import('../formats/directives/expand.js'),
  shadertoy: () => import('../formats/shadertoy/import.js'),
  sound: () => import('../runtime/sound/sound-pass.js'),
};

const channelFeatures = (channel: Channel): string[] => (isShaderFile(channel) ? ['dialects'] : []);

/** The features that these passes need. The build asks this of each preset, and records the answer in the core. */
export function featuresOf({ passes }: Pipeline): string[] {
  return passes.flatMap(({ type, code, channels = [] }) => [
    ...(type === 'sound' ? ['sound'] : []),
    ...(mayHaveDirectives(code) ? ['dialects'] : []),
    ...channels.flatMap(channelFeatures),
  ]);
}

/** A video streams through a media element, and which six files a wildcard stands for has to be found out. */
const isOneDownload = (channel: Channel): boolean =>
  (channel.type ?? inferType(channel)) !== 'video' && !channel.src?.includes('{}');

/** Starts the downloads and waits for none. A failure comes up again where the thing is needed. */
export function preload(declaration: Declaration, signal: AbortSignal): void {
  const { preset, source, passes, channels } = declaration;
  const presets = preset ? [preset] : [];
  const allChannels = [...channels, ...passes.flatMap((pass) => pass.channels ?? [])];

  const features = [
    ...featuresOf({ passes }),
    ...channels.flatMap(channelFeatures),
    ...presets.flatMap((name) => compiledPreset(name)?.features ?? []),
  ];
  if (!plainPipeline(declaration)) features.push('common');
  if (source && (isJson(source.code) || /\.json($|[?#])/i.test(source.url ?? ''))) features.push('shadertoy');
  void Promise.allSettled([...features.map((name) => FEATURES[name]()), ...presets.map(loadPreset)]);

  const files = [
    source?.url,
    ...passes.map(({ url }) => url),
    ...allChannels.filter(isOneDownload).map(({ src }) => src),
  ];
  for (const url of files) if (url) requestEarly(url, signal);
}

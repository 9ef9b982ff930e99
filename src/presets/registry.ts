import { notFound } from '../runtime/not-found.js';
import type { Preset } from '../runtime/pipeline/pipeline.js';
import { BUILT_IN_PRESETS } from './catalog.js';
import { COMPILED_PRESETS, type CompiledPreset } from './compiled.js';

/** A preset, or a function that fetches it when first used, such as `() => import('./my-preset.js')`. */
export type PresetSource = Preset | (() => Preset | Promise<Preset | { default: Preset }>);

interface Registry {
  presets: Map<string, PresetSource>;
  /** Told of each name that is registered. */
  watchers: Set<(name: string) => void>;
}

const REGISTRY = Symbol.for('shader-canvas.presets');

/** A page may load the package twice. Only one copy defines the elements, so both must fill the same registry. */
const registry = (): Registry =>
  ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= {
    presets: new Map(Object.entries(BUILT_IN_PRESETS)),
    watchers: new Set(),
  });

/** What each source gave, so that it is asked once. */
const loading = new WeakMap<PresetSource, Preset | Promise<Preset | { default: Preset }>>();

export const presetKey = (name: string): string => name.trim().toLowerCase();

/** Makes a pipeline available as `preset="name"`. Elements that already ask for the name switch to it. */
export function registerPreset(name: string, preset: PresetSource): void {
  registry().presets.set(presetKey(name), preset);
  for (const watcher of registry().watchers) watcher(presetKey(name));
}

/** The names of all presets, built in or registered. */
export const presetNames = (): string[] => [...registry().presets.keys()];

/** The pipeline behind a name, as it was written, comments included. Rejects with a ShaderError if there is none. */
export async function getPreset(name: string): Promise<Preset> {
  const source = registry().presets.get(presetKey(name));
  if (!source) throw notFound('preset', name, presetNames());
  const pending = typeof source === 'function' ? (loading.get(source) ?? source()) : source;
  loading.set(source, pending);
  const loaded = await Promise.resolve(pending).catch((error: unknown) => {
    loading.delete(source);
    throw error;
  });
  return loaded && 'default' in loaded ? loaded.default : loaded;
}

/** What the build made of a built-in preset, unless the page has registered another under its name. */
export function compiledPreset(name: string): CompiledPreset | undefined {
  const key = presetKey(name);
  return registry().presets.get(key) === BUILT_IN_PRESETS[key] ? COMPILED_PRESETS[key] : undefined;
}

/** As `getPreset`, for running rather than reading: a built-in preset comes in its smaller, compiled form. */
export const loadPreset = async (name: string): Promise<Preset> =>
  (await compiledPreset(name)?.load())?.default ?? getPreset(name);

export function watchPresets(watcher: (name: string) => void, signal: AbortSignal): void {
  registry().watchers.add(watcher);
  signal.addEventListener('abort', () => registry().watchers.delete(watcher));
}

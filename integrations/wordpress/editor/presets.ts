import type { Layer, Value } from './attributes.js';
import catalog, { type Preset, type Setting } from './catalog.js';

/** Undefined for a preset that this release does not have. */
export const presetOf = (layer?: Layer): Preset | undefined => catalog.find(({ name }) => name === layer?.preset);

const lookValues = (layer: Layer): Record<string, Value> =>
  presetOf(layer)?.looks.find(({ name }) => name === layer.look)?.values ?? {};

/** What a setting holds: the author's value, else the look's, else the preset's. */
export const valueOf = (layer: Layer, { name, value }: Setting): Value =>
  layer.values?.[name] ?? lookValues(layer)[name] ?? value;

/** A look would not show under the author's own values, so those that it sets are dropped. */
export function withLook(layer: Layer, look: string): Layer {
  const next = { ...layer, look: look || undefined };
  const kept = Object.entries(layer.values ?? {}).filter(([name]) => !(name in lookValues(next)));
  return { ...next, values: kept.length ? Object.fromEntries(kept) : undefined };
}

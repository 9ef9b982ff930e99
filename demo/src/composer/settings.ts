/** What each preset lets a visitor set, and what those settings come to in a layer. */
import type { Preset, Uniform } from 'shader-canvas-element';
import { splitColors } from '../../../src/formats/uniforms.js';
import type { ProjectLayer } from '../playground/model/project.js';

interface Settings extends Required<Pick<Preset, 'uniforms' | 'looks'>> {
  takesPicture: boolean;
}

/** JSON of each preset's settings. Set by the build. */
declare const PRESET_SETTINGS: string;

const ALL = new Map(Object.entries(JSON.parse(PRESET_SETTINGS) as Record<string, Settings>));

/** A link may name a preset that this site lacks. The element says so. */
export const settingsOf = (preset: string): Settings =>
  ALL.get(preset) ?? { uniforms: [], looks: {}, takesPicture: true };

/** The layer's uniforms, with the values of its look. */
export function lookOf({ preset, look = '' }: ProjectLayer): Uniform[] {
  const { uniforms, looks } = settingsOf(preset);
  return uniforms.map((uniform) => ({ ...uniform, value: looks[look]?.[uniform.name] ?? uniform.value }));
}

/** The layer's list of colours, if its preset has one. */
export function paletteOf(layer: ProjectLayer): { label: string; colors: string[] } | undefined {
  const uniform = lookOf(layer).find(({ type }) => type === 'colors');
  return uniform && { label: uniform.label ?? 'Colours', colors: splitColors(layer.colors ?? `${uniform.value}`) };
}

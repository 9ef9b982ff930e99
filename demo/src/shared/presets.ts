/** How the site lists the library's presets. */
import type { Family } from 'shader-canvas-element';
import { siteUrl } from './site-url.js';

export interface PresetInfo {
  family: Family;
  title: string;
  description: string;
  looks: string[];
  /** The looks that have a ready-made picture. The empty name is the preset as it comes. */
  pictured: string[];
}

/** JSON of each preset's PresetInfo. Set by the build. */
declare const PRESET_LIST: string;

const ALL = new Map(Object.entries(JSON.parse(PRESET_LIST) as Record<string, PresetInfo>));

export const FAMILIES: readonly (readonly [Family, string])[] = [
  ['backgrounds', 'Backgrounds'],
  ['filters', 'Picture filters'],
  ['logos', 'Logos and text'],
  ['simulations', 'Simulations'],
  ['scenes', 'Scenes'],
  ['interactive', 'Play and sound'],
];

/** The scenes that show how to light with an environment. */
export const LIGHTING = ['ibl', 'sky', 'sdf-skybox'];

/** These lead their families. The others follow in the order of the alphabet. */
const LEADING = [
  ...['mesh', 'aurora', 'silk', 'rays', 'waves', 'caustics'],
  ...['halftone', 'fluted-glass', 'water', 'dither', 'ascii', 'film', 'duotone', 'paper', 'glow', 'melt'],
  ...['liquid-metal', 'neon', 'fluid', 'clouds', 'cinematic', 'terrain', ...LIGHTING],
];

export const presetInfo = (name: string): PresetInfo | undefined => ALL.get(name);

export const presetTitle = (name: string): string => ALL.get(name)?.title ?? name;

export function presetsIn(family: Family): string[] {
  const names = new Set([...LEADING, ...ALL.keys()]);
  return [...names].filter((name) => ALL.get(name)?.family === family);
}

export const orderedPresets = (): string[] => FAMILIES.flatMap(([family]) => presetsIn(family));

export const posterOf = (name: string, look = ''): string | undefined =>
  ALL.get(name)?.pictured.includes(look) ? siteUrl(`docs/presets/${name}${look && `.${look}`}.webp`) : undefined;

/** A keyword as a label: `soft-light` is "Soft light". */
export const inWords = (keyword: string): string =>
  keyword.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());

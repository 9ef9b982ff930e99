/** Turns `look` and `colors` into values for a pipeline's uniforms. */
import { brief, type Warn } from '../runtime/errors.js';
import { MAX_COLORS, type Pipeline, type Uniform } from '../runtime/pipeline/pipeline.js';
import type { Styling } from './declaration.js';
import { splitColors, usesVariables } from './uniforms.js';

/** The values of the look that is named. An unknown one has none. */
export function lookValues({ looks = {} }: Pick<Pipeline, 'looks'>, look: string | undefined, warn: Warn): Uniform[] {
  if (!look) return [];
  const names = Object.keys(looks);
  const found = names.find((name) => name === look) ?? names.find((name) => name.toLowerCase() === look.toLowerCase());
  if (found) return Object.entries(looks[found]).map(([name, value]) => ({ name, value }));
  const reason = names.length ? `it must be one of ${names.join(', ')}` : 'this shader has no looks';
  warn(`look="${brief(look)}" is ignored: ${reason}.`);
  return [];
}

/** The list goes to the first uniform of type `colors`, else one by one to those of type `color`. */
export function colorValues(
  uniforms: Uniform[],
  colors: Styling['colors'],
  warn: Warn,
  substitute: (text: string) => string,
): Uniform[] {
  if (!colors) return [];
  const list = splitColors(colors);
  const palette = uniforms.find(({ type }) => type === 'colors');
  const singles = uniforms.filter(({ type }) => type === 'color');
  const room = palette ? MAX_COLORS : singles.length;
  const bad = list.find((color) => !CSS.supports('color', color));
  const attribute = `colors="${brief(colors)}"`;
  if (bad || !room || !list.length) {
    const reason = room ? `"${brief(bad ?? colors)}" is not a CSS colour` : 'this shader has no colours to set';
    warn(`${attribute} is ignored: ${reason}.${room ? ' Write colours with commas between.' : ''}`);
    return [];
  }
  if (list.length > room) warn(`${attribute} has ${list.length} colours, and this shader takes the first ${room}.`);
  // One custom property may hold several of the colours.
  if (!palette && usesVariables(colors) && splitColors(substitute(colors)).length > list.length) {
    return singles.map(({ name }, listIndex) => ({ name, value: colors, listIndex }));
  }
  const kept = list.slice(0, room);
  return palette
    ? [{ name: palette.name, value: kept.join(', ') }]
    : kept.map((value, i) => ({ name: singles[i].name, value }));
}
